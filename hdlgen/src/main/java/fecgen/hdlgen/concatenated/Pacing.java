package fecgen.hdlgen.concatenated;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Value;
import fecgen.hdlgen.verilog.Syntax;
import org.jspecify.annotations.Nullable;

/** Blocks that go between the rate of bits and the slower ones of symbols and words. */
record Pacing(Pipeline pipeline) {
  /** Groups of bits. All three are timed by a word's last group. */
  record Groups(Signal valid, Signal data, @Nullable Signal erased) {}

  /** {@code index} counts the ticks from 0, and holds from each to the next. */
  record Ticks(Signal tick, Signal index) {}

  /** Cuts the {@code count} groups of a word out of its bits. */
  Groups collect(
      String name,
      String purpose,
      Value valid,
      Signal data,
      @Nullable Signal erased,
      int width,
      int count,
      boolean firstIsLeftmost) {
    Block block =
        pipeline
            .add(name, "concatenated/collector", purpose)
            .resets()
            .with("width", width)
            .with("firstIsLeftmost", firstIsLeftmost)
            .at(data.time())
            .in("valid", valid);
    if (erased != null) {
      block.in("erased", erased);
    }
    block.in("data", data);
    int latency = width * count;
    Signal complete = block.control("valid", latency);
    Signal flags = erased == null ? null : block.out("erased", width, latency);
    return new Groups(complete, block.out("data", width, latency), flags);
  }

  /** Pulses a cycle after every {@code count}th pulse. */
  Signal countOff(String name, String purpose, Signal pulse, int count) {
    return pipeline
        .add(name, "concatenated/counter", purpose)
        .resets()
        .with("count", count)
        .at(pulse.time())
        .in("pulse", pulse)
        .control("done", 1);
  }

  /** Pulses {@code count} times, {@code period} cycles apart, from the cycle after {@code time}. */
  Ticks tick(String name, String purpose, Value start, int time, int count, int period) {
    Block block =
        pipeline
            .add(name, "concatenated/ticker", purpose)
            .resets()
            .with("count", count)
            .with("period", period)
            .at(time)
            .in("start", start);
    return new Ticks(block.control("tick", 1), block.out("index", Syntax.bitsFor(count - 1), 1));
  }
}
