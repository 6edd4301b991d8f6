package fecgen.hdlgen.family.concatenated;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Value;
import fecgen.hdlgen.verilog.Syntax;
import org.jspecify.annotations.Nullable;

/** Blocks that go between the rate of bits and the slower ones of symbols and words. */
record Pacing(Pipeline pipeline) {
  /** Groups of bits. All are timed by a word's last group. */
  record Groups(Signal valid, Signal data, @Nullable Signal erased) {}

  /** {@code index} counts the pulses from 0, and holds from each to the next. */
  record Pulses(Signal pulse, Signal index) {}

  public record PulseGenerator(int count, int period) {}

  /** Takes the {@code count} groups of a word out of its bits. */
  Groups collect(
      String name,
      String purpose,
      Value valid,
      Fields bits,
      int width,
      int count,
      boolean msbFirst) {
    Blocks blocks = new Blocks(pipeline);
    int later = width * (count - 1);
    Blocks.Groups data =
        blocks.deserialise(name, purpose, valid, bits.get("data"), width, msbFirst);
    Signal erased = bits.find("erased");
    if (erased != null) {
      String likewise = "Likewise their erasure flags.";
      erased = blocks.deserialise(name + "_flags", likewise, valid, erased, width, msbFirst).data();
    }
    return new Groups(
        data.valid().after(later),
        data.data().after(later),
        erased == null ? null : erased.after(later));
  }

  /** Pulses with every {@code count}th pulse. */
  Signal everyNth(String name, String purpose, Signal pulse, int count) {
    return new Blocks(pipeline).count(name, purpose, pulse, pulse.time(), count).wraps();
  }

  /** Pulses {@code count} times, {@code period} cycles apart, from the cycle after {@code time}. */
  Pulses generate(String name, String purpose, Value start, int time, int count, int period) {
    Block block =
        pipeline
            .add(name, "concatenated/pulse_generator", purpose, new PulseGenerator(count, period))
            .unproved()
            .at(time)
            .in("start", start);
    return new Pulses(block.control("pulse", 1), block.out("index", Syntax.bitsFor(count - 1), 1));
  }
}
