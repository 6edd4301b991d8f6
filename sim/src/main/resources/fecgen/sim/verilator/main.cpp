// Serves batches from standard input until it closes. Usage: simulator [WAVEFORM.vcd | COVERAGE.dat]
#include <fcntl.h>
#include <signal.h>
#include <sys/time.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <memory>

#include "bench.h"

double sc_time_stamp() { return 0; }

namespace {

using Bytes = std::vector<uint8_t>;

// A loop in the Verilog can keep one clock cycle from ever ending, which counting cycles cannot
// see. The timer runs on processor time, so a busy machine does not set it off.
void limitProcessorTime(long seconds) {
  signal(SIGVTALRM, [](int) {
    static const char message[] = "error: the simulation is stuck; is there an endless loop?\n";
    _exit(write(STDERR_FILENO, message, sizeof message - 1) < 0 ? 2 : 1);
  });
  const itimerval timer = {{0, 0}, {seconds, 0}};
  setitimer(ITIMER_VIRTUAL, &timer, nullptr);
}

template <typename Header>
Header take(const uint8_t*& at) {
  Header header;
  std::memcpy(&header, at, sizeof header);
  at += sizeof header;
  return header;
}

void serve(const Bytes& request, Bytes& reply, const char* file) {
  const uint8_t* at = request.data();
  const BatchHeader batch = take<BatchHeader>(at);
  const size_t mostBeats = size_t{batch.packets} * batch.beatsOut;
  const size_t room = sizeof(OutputHeader) + mostBeats * Dut::outputBeatBytes;
  reply.assign(sizeof(TraceHeader) + batch.words * room, 0);

  std::vector<Word> words(batch.words);
  for (size_t i = 0; i < words.size(); ++i) {
    words[i].plan = take<WordHeader>(at);
    words[i].input = at;
    words[i].output = reply.data() + sizeof(TraceHeader) + i * room + sizeof(OutputHeader);
    at += words[i].plan.beats * Dut::inputBeatBytes;
  }

  // Far more than the slowest core needs: a minute, 10 ms a beat, and 0.1 ms a cycle of thinking.
  limitProcessorTime(60 + long{batch.words} * (batch.beatsOut + batch.thinking / 100) / 100);
  const std::unique_ptr<Dut> dut(Dut::powerUp(batch.powerUpSeed));
  if (file != nullptr && batch.waveformUntil != 0) dut->openWaveform(file);
  if (file != nullptr && batch.words == 0) return dut->saveCoverage(file);
  Bench bench(*dut, batch, words);
  bench.reset();

  TraceHeader trace = {};
  const auto start = std::chrono::steady_clock::now();
  if (batch.bare) {
    for (const Word& word : words) dut->feedBare(word.input, word.plan.beats, word.plan.marksLast);
  } else {
    trace = bench.run();
  }
  trace.microseconds = (std::chrono::steady_clock::now() - start) / std::chrono::microseconds(1);

  std::memcpy(reply.data(), &trace, sizeof trace);
  for (const Word& word : words) {
    std::memcpy(word.output - sizeof word.seen, &word.seen, sizeof word.seen);
  }
}

}  // namespace

int main(int argc, char** argv) {
  // A $display in the core goes to the log, not into the replies.
  FILE* replies = fdopen(dup(STDOUT_FILENO), "wb");
  dup2(STDERR_FILENO, STDOUT_FILENO);
#ifdef F_SETPIPE_SZ
  // With room for whole batches, the core need not wait for Java's threads. A refusal is harmless.
  for (int pipe : {STDIN_FILENO, fileno(replies)}) fcntl(pipe, F_SETPIPE_SZ, 1 << 19);
#endif

  Bytes request, reply;
  for (uint32_t size; std::fread(&size, sizeof size, 1, stdin) == 1;) {
    request.resize(size);
    if (std::fread(request.data(), size, 1, stdin) != 1) return 1;
    serve(request, reply, argc > 1 ? argv[1] : nullptr);
    size = reply.size();
    std::fwrite(&size, sizeof size, 1, replies);
    std::fwrite(reply.data(), size, 1, replies);
    if (std::fflush(replies) != 0) return 1;
  }
  return 0;
}
