// Clocks a core and holds it to the stream rules that do not depend on the data.
#pragma once
#include <vector>

#include "dut.h"
#include "protocol.h"

class Monitor {
 public:
  Monitor(Dut& dut, const BatchHeader& batch)
      : dut(dut), batch(batch), size(Dut::outputBeatBytes), now(size + 2) {}

  // The outputs since the last rising edge.
  const uint8_t* beat() const { return now.data(); }
  bool outputValid() const { return now[size]; }
  bool inputReady() const { return now[size + 1]; }

  uint32_t cycle() const { return cycles; }
  Fault fault() const { return firstFault; }

  void report(Fault fault) {
    if (firstFault == kNone) firstFault = fault;
  }

  void step(const Inputs& inputs) {
    if (firstFault != kNone) return;
    const bool dumping = cycles >= batch.waveformFrom && cycles < batch.waveformUntil;

    // Inputs change while the clock is low, so an output that moves now follows one of them.
    const Changes early = dut.lowerClock(inputs, now.data());
    if (dumping) dut.dump(10ull * cycles);
    if (cycles > 0 && (early.offer || early.ready)) return report(kCombinational);

    const bool mustHold = inputs.resetn && outputValid() && !inputs.ready;
    const Changes clocked = dut.raiseClock(now.data());
    if (dumping) dut.dump(10ull * cycles + 5);
    if (mustHold && clocked.offer) report(kNotHeld);
    if (!inputs.resetn && (outputValid() || inputReady())) report(kNotQuiet);
    ++cycles;
  }

 private:
  Dut& dut;
  const BatchHeader& batch;
  const size_t size;
  std::vector<uint8_t> now;
  uint32_t cycles = 0;
  Fault firstFault = kNone;
};
