package fecgen.hdlgen.muller;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Value;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Connects the memories and tables of a core whose words come at least n cycles apart. */
record Stores(Pipeline pipeline, int n) {
  /** An address for each beat, from {@code time} on. */
  record Addresses(Value value, int time) {}

  /** Keeps the beats that {@code in} frames until {@code out} frames them again. */
  Fields beats(String name, String contents, Framing in, Fields fields, Framing out) {
    int depth = out.time() - fields.time() + 1;
    return queue(name, contents, in.valid(), fields, out.valid(), n, depth);
  }

  /** Keeps one entry for each word, from one pulse to a later one. */
  Fields words(String name, String contents, Value write, Fields fields, Signal read) {
    return queue(name, contents, write, fields, read, 1, (read.time() - fields.time()) / n + 1);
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

  private Fields queue(
      String name,
      String contents,
      Value write,
      Fields fields,
      Signal read,
      int perWord,
      int entries) {
    return new Fields(
        new Blocks(pipeline)
            .queue(name, contents, write, fields.signals(), read, perWord, entries));
  }

  /**
   * Reorders words. The cycle before the first read must lie between a word's last write and the
   * next word's first; {@code complete} pulses then or earlier.
   */
  Fields shuffle(
      String name,
      String contents,
      int addressBits,
      Value write,
      Addresses to,
      Fields fields,
      Value complete,
      Addresses from) {
    Block shuffle =
        pipeline
            .add(name, "muller/shuffle", "Put " + contents)
            .resets()
            .with("contents", contents)
            .with("fields", fields.signals())
            .with("width", fields.signals().values().stream().mapToInt(Signal::width).sum())
            .with("addressBits", addressBits)
            .with("depth", 2 << addressBits)
            .at(to.time())
            .in("write", write)
            .in("write_address", to.value());
    fields.signals().forEach(shuffle::in);
    shuffle.at(from.time() - 1).in("swap", complete);
    shuffle.at(from.time()).in("read_address", from.value());
    Map<String, Signal> outputs = new LinkedHashMap<>();
    fields.signals().forEach((port, in) -> outputs.put(port, shuffle.out(port, in.width(), 1)));
    return new Fields(outputs);
  }

  /** A number for each position, at {@code time} or as soon after as it can be read. */
  Signal table(String name, String contents, int[] numbers, Framing framing, int time) {
    List<Integer> entries = Arrays.stream(numbers).boxed().toList();
    // Tables hold field elements, and those of GF(2^b) are just the numbers of b bits.
    Field plainBits = Field.ofOrder(1 << Syntax.bitsFor(Collections.max(entries)));
    return new Blocks(pipeline.over(plainBits, 1))
        .table(name, contents, entries, framing, Math.max(time, framing.time() + 1));
  }
}
