package fecgen.hdlgen.pipeline;

import fecgen.hdlgen.field.Inverter;
import fecgen.hdlgen.verilog.Syntax;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Connects the counters and arithmetic that any family can use. */
public record Blocks(Pipeline pipeline) {
  /** A counter's value, and a pulse on the step that takes it back to 0. */
  public record Count(Signal value, Signal wraps) {}

  /** Groups of beats, and a pulse as each is complete. */
  public record Groups(Signal valid, Signal data) {}

  public record DistanceCheck(int distance, boolean erasures, int errorBits) {}

  /** Frames {@code codewords} in a row from the cycle after {@code time}. */
  public Framing frame(String name, Value start, int time, WordShape word, int codewords) {
    Block.Source counter =
        (tools, suffix) ->
            Framing.counting(tools.lib().shared("stream/beat_counter"), word)
                .with("CODEWORDS", codewords);
    Block block =
        pipeline.add(name, "Count the beats of a word, from its start pulse.", counter).unproved();
    return Framing.from(block.at(time).in("start", start), word);
  }

  /** Counts steps from 0 to {@code count} - 1. Both results are timed as the step is. */
  public Count count(String name, String purpose, Value step, int time, int count) {
    int bits = Syntax.bitsFor(count - 1);
    Block counter =
        pipeline
            .add(name, purpose, (tools, suffix) -> tools.lib().counter(count))
            .unproved()
            .connect("in_clear", "1'b0")
            .at(time)
            .in("step", step);
    return new Count(counter.out("count", bits, 0), counter.control("wrap", 0));
  }

  /** Puts each {@code count} valid beats side by side, one cycle after the last of them. */
  public Groups deserialise(
      String name, String purpose, Value valid, Signal data, int count, boolean firstIsLeftmost) {
    Block.Source source =
        (tools, suffix) ->
            tools.lib().deserialiser(data.width(), count).with("MSB_FIRST", firstIsLeftmost);
    Block block = pipeline.add(name, purpose, source).unproved().at(data.time());
    block.in("valid", valid).in("data", data);
    return new Groups(
        block.control("valid", count), block.out("data", count * data.width(), count));
  }

  /** Loads {@code count} beats at {@code time}, and sends them from the next cycle on. */
  public Signal serialise(
      String name,
      String purpose,
      Value load,
      Value beats,
      int time,
      int width,
      int count,
      boolean leftmostFirst) {
    Block.Source source =
        (tools, suffix) -> tools.lib().serialiser(width, count).with("MSB_FIRST", leftmostFirst);
    Block block = pipeline.add(name, purpose, source).unproved();
    return block.at(time).in("load", load).in("data", beats).out("data", width, 1);
  }

  /** Multiplies each symbol by the element of a table that belongs to its position. */
  public Signal scaled(
      String name, String contents, List<Integer> factors, Framing framing, Signal data) {
    int time = Math.max(data.time(), framing.time() + 1);
    // A block RAM's output is slow, so it gets a register of its own if there is time for one.
    int lookup = Math.max(time - 1, framing.time() + 1);
    Signal factor = new Memories(pipeline).table(name, contents, factors, framing, lookup);
    return product(name + "_multiplier", "Multiply by that constant.", data, factor);
  }

  public Signal product(String name, String purpose, Signal a, Signal b) {
    return lanewise(name, purpose, "mul_lanes")
        .at(Math.max(a.time(), b.time()))
        .in("a", a)
        .in("b", b)
        .out("product", a.width(), 2);
  }

  public Signal reciprocal(String name, String purpose, Signal data) {
    return lanewise(name, purpose, "inv_lanes")
        .at(data.time())
        .in("data", data)
        .out("data", data.width(), Inverter.latency(pipeline.field()));
  }

  private Block lanewise(String name, String purpose, String unit) {
    Block.Source source =
        (tools, suffix) ->
            tools
                .render(tools.library().unit(pipeline.field(), unit), "field/" + unit, Map.of())
                .with("LANES", pipeline.lanes());
    return pipeline.add(name, purpose, source).unproved();
  }

  /** The symbols, with 0 for each that is erased. Arithmetic reads them only in this form. */
  public Signal masked(String name, Signal data, @Nullable Signal erased) {
    if (erased == null) {
      return data;
    }
    Block.Source mask =
        (tools, suffix) ->
            tools
                .lib()
                .shared("stream/erasure_mask")
                .with("LANES", erased.width())
                .with("WIDTH", data.width() / erased.width());
    Block block = pipeline.add(name, "Read each erased symbol as 0.", mask).unproved();
    return block.at(data.time()).in("erased", erased).in("data", data).out("data", data.width(), 0);
  }

  /** Takes a value at {@code time} and keeps it for the {@code period} that a word lasts. */
  public Signal hold(String name, Value capture, Signal value, int time, int period) {
    return hold(
        name, "Keep " + value.name() + " until the next word's.", capture, value, time, period);
  }

  public Signal hold(
      String name, String purpose, Value capture, Signal value, int time, int period) {
    return sized(name, purpose, "primitive/hold", value.width())
        .at(time)
        .in("capture", capture)
        .in("data", value)
        .out("data", value.width(), 1)
        .holding(period);
  }

  /** Registers {@code chosen} while {@code choice} is high, and otherwise {@code usual}. */
  public Signal select(
      String name, String purpose, Value choice, Value chosen, Signal usual, int time) {
    return sized(name, purpose, "primitive/select", usual.width())
        .at(time)
        .in("select", choice)
        .in("high", chosen)
        .in("low", usual)
        .out("data", usual.width(), 1);
  }

  private Block sized(String name, String purpose, String template, int width) {
    return pipeline
        .add(name, purpose, (tools, suffix) -> tools.lib().shared(template).with("WIDTH", width))
        .unproved();
  }

  /**
   * The exact rule, for one lane: a word is good if its candidate codeword has 2e + s below {@code
   * distance}. The status follows the last beat by two cycles.
   */
  public Status checkDistance(
      Framing framing, Fields received, Signal candidate, Signal earlyTlast, int distance) {
    int time = Math.max(received.time(), candidate.time());
    int errorBits = Syntax.bitsFor((distance - 1) / 2);
    var values = new DistanceCheck(distance, received.find("erased") != null, errorBits);
    Block block =
        pipeline
            .add("failure_check", "stream/distance_check", "Accept a near candidate.", values)
            .unproved()
            .at(time)
            .in("valid", framing.valid())
            .in("last", framing.last())
            .in("received", received.get("data"))
            .in("erased", received.find("erased"))
            .in("candidate", candidate)
            .at(time + framing.word().beats() - 1)
            .in("early_tlast", earlyTlast);
    return new Status(block.out("failed", 1, 2), block.out("errors", errorBits, 2));
  }
}
