// Plays a batch of words into a core as source and sink, and records what comes out.
#pragma once
#include <cstring>
#include <vector>

#include "monitor.h"

struct Word {
  WordHeader plan;
  const uint8_t* input;
  OutputHeader seen;
  uint8_t* output;
};

class Bench {
 public:
  Bench(Dut& dut, const BatchHeader& batch, std::vector<Word>& words)
      : core(dut, batch), batch(batch), words(words), state(batch.trafficSeed),
        junk(Dut::inputBeatBytes + 8) {}

  // A reset is as short as the core allows, and the inputs may do anything meanwhile.
  void reset() {
    for (uint32_t i = 0; i < batch.resetCycles; ++i) {
      core.step({false, coin(), coin(), coin(), freshJunk()});
    }
  }

  TraceHeader run() {
    while (core.fault() == kNone && (receiving < words.size() || resetAt != 0)) {
      if (resetAt != 0 && resetAt == core.cycle()) {
        abandonWords();
      } else {
        exchange();
      }
    }
    for (uint32_t i = 0; i < batch.quietCycles && core.fault() == kNone; ++i) {
      if (core.outputValid()) core.report(kStrayOutput);
      core.step({true, false, coin(), coin(), freshJunk()});
    }
    return {core.fault(), static_cast<uint32_t>(receiving), core.cycle(), 0};
  }

 private:
  void abandonWords() {
    reset();
    if (core.fault() != kNone) return;
    sending = receiving = started;
    beat = resetAt = idle = sourceWait = sinkWait = 0;
    offering = false;
  }

  void exchange() {
    if (core.outputValid() && receiving >= started) return core.report(kStrayOutput);

    // Once a beat is on offer, AXI forbids taking it back.
    bool sourceStalls = false;
    if (!offering && mayOffer()) {
      sourceStalls = stalls(words[sending].plan.source, sourceWait);
      offering = !sourceStalls;
    }
    const WordHeader& due = words[receiving < words.size() ? receiving : 0].plan;
    const bool sinkStalls = stalls(due.sink, sinkWait);
    const bool ready = !sinkStalls && (!due.sinkWaitsForValid || core.outputValid());

    const bool sent = offering && core.inputReady();
    const bool received = ready && core.outputValid();
    const Inputs inputs =
        offering ? offer(ready) : Inputs{true, false, coin(), ready, freshJunk()};
    if (sent) noteSent();
    if (received) noteReceived();
    core.step(inputs);

    if (sent || received) {
      idle = 0;
    } else if (!sourceStalls && !sinkStalls && ++idle > batch.patience) {
      core.report(kHang);
    }
  }

  bool mayOffer() const {
    if (sending == words.size()) return false;
    if (beat > 0) return true;
    return resetAt == 0 && (!words[sending].plan.waitsForIdle || receiving == sending);
  }

  Inputs offer(bool ready) const {
    const Word& word = words[sending];
    const bool last = word.plan.marksLast && beat + 1 == word.plan.beats;
    return {true, true, last, ready, word.input + beat * Dut::inputBeatBytes};
  }

  void noteSent() {
    Word& word = words[sending];
    if (beat == 0) {
      word.seen.firstIn = core.cycle();
      started = sending + 1;
      if (word.plan.resetAfter != 0) resetAt = core.cycle() + word.plan.resetAfter;
    }
    offering = false;
    if (++beat == word.plan.beats) {
      beat = 0;
      ++sending;
    }
  }

  void noteReceived() {
    Word& word = words[receiving];
    if (word.seen.beats == 0) word.seen.firstOut = core.cycle();
    word.seen.lastOut = core.cycle();
    std::memcpy(word.output + word.seen.beats * Dut::outputBeatBytes, core.beat(),
                Dut::outputBeatBytes);
    if (++word.seen.beats % batch.beatsOut != 0) return;
    // Bit 1 of tuser, whose low byte is third from a beat's end, promises another packet.
    const bool more = core.beat()[Dut::outputBeatBytes - 3] & 2;
    if (!more || word.seen.beats == batch.packets * batch.beatsOut) ++receiving;
  }

  bool stalls(const Stalls& rule, uint32_t& wait) {
    if (rule.chance == 0) {
      wait = 0;
    } else if (wait == 0 && (random() & 0xffff) < rule.chance) {
      wait = 1 + random() % rule.longest;
    }
    if (wait == 0) return false;
    --wait;
    return true;
  }

  const uint8_t* freshJunk() {
    for (size_t at = 0; at < Dut::inputBeatBytes; at += 8) {
      const uint64_t bits = random();
      std::memcpy(&junk[at], &bits, 8);
    }
    return junk.data();
  }

  bool coin() { return random() & 1; }

  // SplitMix64.
  uint64_t random() {
    uint64_t z = state += 0x9e3779b97f4a7c15;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    return z ^ (z >> 31);
  }

  Monitor core;
  const BatchHeader& batch;
  std::vector<Word>& words;
  uint64_t state;
  std::vector<uint8_t> junk;
  size_t sending = 0, started = 0, receiving = 0;
  uint32_t beat = 0, resetAt = 0, idle = 0, sourceWait = 0, sinkWait = 0;
  bool offering = false;
};
