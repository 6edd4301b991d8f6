package fecgen.hdlgen.family.reedmuller;

import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Memories;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.Value;
import fecgen.hdlgen.primitive.Rom;
import fecgen.hdlgen.verilog.Syntax;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Connects the memories and tables of a core whose words come at least n cycles apart. */
record Stores(Pipeline pipeline, int n) {
  /** An address for each beat, from {@code time} on. */
  record Addresses(Value value, int time) {}

  public record ReorderRam(String contents, int width, int addressBits) {}

  /** All that comes with each beat. The mark of an early tlast has a meaning on the last only. */
  static Fields arriving(Stream input) {
    return input
        .beat()
        .and("early_tlast", input.earlyTlast().after(1 - input.framing().word().beats()));
  }

  Fields beats(String name, String contents, Framing in, Fields fields, Framing out) {
    return new Memories(pipeline).keepBeats(name, contents, in, fields, out);
  }

  /** Keeps one entry for each word, from one pulse to a later one. */
  Fields words(String name, String contents, Value write, Fields fields, Signal read) {
    int occupancy = (read.time() - fields.time()) / n + 1;
    return new Memories(pipeline).fifo(name, contents, write, fields, read, 1, occupancy);
  }

  /** Keeps the status that follows a word in {@code from} until that word ends in {@code to}. */
  Status status(String name, Framing from, Status status, Framing to) {
    Fields fields = Fields.of("failed", status.failed()).and("errors", status.errors());
    if (to.ends().time() <= fields.time()) {
      return status;
    }
    Fields kept = words(name, "each word's status.", from.ends(), fields, to.ends());
    return new Status(kept.get("failed"), kept.get("errors"));
  }

  /**
   * Reorders words. The cycle before the first read must lie between a word's last write and the
   * next word's first; {@code complete} pulses then or earlier.
   */
  Fields reorder(
      String name,
      String contents,
      int addressBits,
      Value write,
      Addresses to,
      Fields fields,
      Value complete,
      Addresses from) {
    var values = new ReorderRam(contents, fields.width(), addressBits);
    return pipeline
        .add(name + "_ram", "reedmuller/reorder_ram", "Put " + contents, values)
        .unproved()
        .at(to.time())
        .in("write", write)
        .in("write_address", to.value())
        .in("data", fields)
        .at(from.time() - 1)
        .in("swap", complete)
        .at(from.time())
        .in("read_address", from.value())
        .out("data", fields, 1);
  }

  /** A number for each position, at {@code time} or as soon after as it can be read. */
  Signal table(String name, String contents, int[] numbers, Framing framing, int time) {
    int width = Syntax.bitsFor(Arrays.stream(numbers).max().orElseThrow());
    Signal position = framing.position();
    IntFunction<String> entry = at -> Syntax.number(width, numbers[at]);
    Rom rom = new Rom(contents, position.width(), width, Syntax.upTo(numbers.length), entry);
    return new Memories(pipeline)
        .rom(name, rom, position, Math.max(time - 1, framing.time()))
        .out("data", width, 1);
  }
}
