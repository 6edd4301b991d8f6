package fecgen.hdlgen.pipeline;

import fecgen.hdlgen.field.Inverter;
import fecgen.hdlgen.field.Rom;
import fecgen.hdlgen.verilog.Syntax;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Blocks that any code family can use. */
public record Blocks(Pipeline pipeline) {
  /** A word that leaves a store with no gap, from the cycle after {@code start}. */
  public record Transposed(Signal start, Signal data, Signal erased) {}

  /** Symbols read back from a buffer. */
  public record Stored(Signal data, Signal erased) {}

  /** Frames {@code codewords} in a row from the cycle after {@code time}. */
  public Framing scan(String name, Value start, int time, WordShape word, int codewords) {
    Block scan =
        pipeline
            .add(name, "stream/scan", "Count out the beats that follow.")
            .resets()
            .with("word", word)
            .with("codewords", codewords)
            .at(time)
            .in("start", start);
    return Framing.from(scan, word, 1);
  }

  /** Gives each beat its share of {@code elements}, from {@code time} on. */
  public Signal table(
      String name, String contents, List<Integer> elements, Framing framing, int time) {
    Rom rom = new Rom(contents, elements, pipeline.lanes(), framing.position().width());
    return pipeline
        .add(name, "stream/rom", "Look up " + contents)
        .with("rom", rom)
        .at(time - 1)
        .in("address", framing.position())
        .result("value", pipeline.beatBits(), 1);
  }

  /** Multiplies each symbol by the element of a table that belongs to its position. */
  public Signal scaled(
      String name, String contents, List<Integer> factors, Framing framing, Signal data) {
    int time = Math.max(data.time(), framing.time() + 1);
    // A block RAM's output is slow, so it gets a register of its own if there is time for one.
    int lookup = Math.max(time - 1, framing.time() + 1);
    Signal factor = table(name + "_factor", contents, factors, framing, lookup);
    return product(name, "Multiply by it.", data, factor);
  }

  public Signal product(String name, String purpose, Signal data, Signal factor) {
    return pipeline
        .add(name, "field/product", purpose)
        .at(Math.max(data.time(), factor.time()))
        .in("data", data)
        .in("factor", factor)
        .result("data", data.width(), 2);
  }

  public Signal reciprocal(String name, String purpose, Signal data) {
    return pipeline
        .add(name, "field/reciprocal", purpose)
        .at(data.time())
        .in("data", data)
        .result("data", data.width(), Inverter.latency(pipeline.field()));
  }

  /** The last {@code count} symbols of a word, side by side, one cycle after its last beat. */
  public Signal gather(String name, String purpose, Framing framing, Signal data, int count) {
    return pipeline
        .add(name, "stream/gather", purpose)
        .with("count", count)
        .at(data.time())
        .in("take", framing.valid())
        .in("data", data)
        .result("data", count * data.width(), 1);
  }

  /** Takes a value at {@code time} and keeps it for the {@code period} that a word lasts. */
  public Signal hold(String name, Value capture, Signal value, int time, int period) {
    return pipeline
        .add(name, "stream/hold", "")
        .parameter("WIDTH", value.width())
        .at(time)
        .in("capture", capture)
        .in("value", value)
        .result("value", value.width(), 1)
        .holding(period);
  }

  /** Turns rows into columns. Each row takes {@code pitch} beats, of which some may be invalid. */
  public Transposed transpose(
      String name,
      String purpose,
      Value valid,
      Signal data,
      @Nullable Signal erased,
      int rows,
      int columns,
      int pitch) {
    Block block =
        pipeline
            .add(name, "stream/transposer", purpose)
            .resets()
            .with("rows", rows)
            .with("columns", columns)
            .with("erasureBits", erased == null ? 0 : 1)
            .at(data.time())
            .in("valid", valid);
    if (erased != null) {
      block.in("erased", erased);
    }
    int span = (rows - 1) * pitch + columns;
    block.in("data", data);
    Signal start = block.control("start", span);
    Signal flags = block.out("erased", 1, span + 1);
    return new Transposed(start, block.out("data", data.width(), span + 1), flags);
  }

  /** Keeps each word framed by {@code in} until {@code out} frames it again at {@code time}. */
  public Stored buffer(
      Framing in,
      Signal data,
      @Nullable Signal erased,
      boolean messageOnly,
      Framing out,
      int time) {
    return buffer(in, data, erased, messageOnly, out, time, in.word().beats());
  }

  /** The same for words that start at least {@code period} cycles apart. */
  public Stored buffer(
      Framing in,
      Signal data,
      @Nullable Signal erased,
      boolean messageOnly,
      Framing out,
      int time,
      int period) {
    WordShape word = in.word();
    int kept = messageOnly ? word.messageBeats() : word.beats();
    int wait = time - 1 - data.time();
    int occupancy = wait / period * kept + Math.min(wait % period, kept) + 1;
    Map<String, Signal> fields = new LinkedHashMap<>();
    if (erased != null) {
      fields.put("erased", erased);
    }
    fields.put("data", data);
    Block block =
        addQueue("buffer", "Keep the word while it is decoded.", fields, kept, occupancy)
            .with("duty", "keeps received symbols until they can be corrected.")
            .with("word", word)
            .at(data.time())
            .in("write", messageOnly ? in.inMessage() : in.valid());
    fields.forEach(block::in);
    block.at(time - 1).in("read", messageOnly ? out.inMessage() : out.valid());
    Signal flags = block.out("erased", word.lanes(), 1);
    return new Stored(block.out("data", data.width(), 1), flags);
  }

  /**
   * A queue of {@code perWord} beats from each word. The result is the oldest entry as it was at
   * {@code time}, when {@code read} may drop it. The caller's schedule must leave at most {@code
   * occupancy} entries waiting.
   */
  public Signal queue(
      String name,
      String contents,
      Value write,
      Signal data,
      Value read,
      int time,
      int perWord,
      int occupancy) {
    return addQueue(name, "Keep " + contents, Map.of("data", data), perWord, occupancy)
        .with("duty", "keeps " + contents)
        .at(data.time())
        .in("write", write)
        .in("data", data)
        .at(time)
        .in("read", read)
        .result("data", data.width(), 1);
  }

  /** The same for entries of several named fields, written when the last of them is ready. */
  public Map<String, Signal> queue(
      String name,
      String contents,
      Value write,
      Map<String, Signal> fields,
      Signal read,
      int perWord,
      int occupancy) {
    Block block =
        addQueue(name, "Keep " + contents, fields, perWord, occupancy)
            .with("duty", "keeps " + contents)
            .at(fields.values().stream().mapToInt(Signal::time).max().orElseThrow())
            .in("write", write);
    fields.forEach(block::in);
    block.at(read.time()).in("read", read);
    Map<String, Signal> oldest = new LinkedHashMap<>();
    fields.forEach((port, field) -> oldest.put(port, block.out(port, field.width(), 1)));
    return oldest;
  }

  private Block addQueue(
      String name, String purpose, Map<String, Signal> fields, int perWord, int occupancy) {
    return pipeline
        .add(name, "stream/buffer", purpose)
        .resets()
        .with("fields", fields)
        .with("kept", perWord)
        .with("width", fields.values().stream().mapToInt(Signal::width).sum())
        .with("occupancy", occupancy)
        .with("depth", 1 << Syntax.bitsFor(occupancy - 1));
  }

  /**
   * The exact rule, for one lane: a word is good if its candidate codeword has 2e + s below {@code
   * distance}. {@code earlyTlast} is read with the last beat, and the status follows that by two
   * cycles.
   */
  public Status verdict(
      Framing framing,
      Signal received,
      @Nullable Signal erased,
      Signal candidate,
      Signal earlyTlast,
      int distance) {
    int time = Math.max(received.time(), candidate.time());
    int errorBits = Syntax.bitsFor((distance - 1) / 2);
    Block block =
        pipeline
            .add("verdict", "stream/verdict", "Accept the candidate if it is within reach.")
            .resets()
            .with("distance", distance)
            .with("erasures", erased != null)
            .with("errorBits", errorBits)
            .at(time)
            .in("valid", framing.valid())
            .in("last", framing.last())
            .in("received", received);
    if (erased != null) {
      block.in("erased", erased);
    }
    block
        .in("candidate", candidate)
        .at(time + framing.word().beats() - 1)
        .in("early_tlast", earlyTlast);
    return new Status(block.out("failed", 1, 2), block.out("errors", errorBits, 2));
  }
}
