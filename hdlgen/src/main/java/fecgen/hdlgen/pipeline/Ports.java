package fecgen.hdlgen.pipeline;

import fecgen.hdlgen.field.Conversion;
import fecgen.hdlgen.port.Timing;
import fecgen.hdlgen.proof.Obligation;
import fecgen.model.internal.Symbols;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The two ends of a pipeline: from the input stream to field elements, and back. */
public final class Ports {
  /** {@code lanesInLastBeat} is of the packet, which ends early if it {@code dropsChecks}. */
  public record OutputStage(
      WordShape word, boolean dropsChecks, int symbolBits, int errorBits, int lanesInLastBeat) {}

  private final Pipeline pipeline;
  private final boolean dualBasis;
  private final int symbolBits;
  private Map<String, Integer> inputs = Map.of();
  private int cyclesPerWord;

  public Ports(Pipeline pipeline, boolean dualBasis) {
    this.pipeline = pipeline;
    this.dualBasis = dualBasis;
    this.symbolBits = Symbols.bits(pipeline.field());
  }

  /** Takes {@code takenBeats} from the sender for each word, and fills the rest with 0. */
  public Stream input(WordShape word, int takenBeats, boolean erasures) {
    return input(word, takenBeats, erasures, word.beats());
  }

  /**
   * For a core below line rate. The input waits after each word's last beat, so that last beats
   * come at least {@code period} cycles apart.
   */
  public Stream input(WordShape word, int takenBeats, boolean erasures, int period) {
    cyclesPerWord = Math.max(period, word.beats());
    Fields offered =
        Fields.of("data", Signal.port("in_data", symbolBits * word.lanes()))
            .and("erased", erasures ? Signal.port("in_erased", word.lanes()) : null);
    inputs = offered.widths();
    Block.Source source =
        (tools, suffix) ->
            Framing.counting(tools.lib().shared("stream/input_stage"), word)
                .with("INPUT_BEATS", takenBeats)
                .with("IDLE_CYCLES", cyclesPerWord - word.beats())
                .with("WIDTH", offered.width());
    Block input =
        pipeline
            .add("input", "Register the input, and count it into words.", source)
            .unproved()
            .connect("in_valid", "in_valid")
            .connect("in_ready", "in_ready")
            .connect("in_last", "in_last")
            .in("data", offered);
    Stream stream =
        new Stream(
            Framing.from(input, word),
            input.out("data", offered, 1),
            Fields.of("early_tlast", input.out("early_tlast", 1, word.beats())));
    return stream.withData(
        convert("imported", Conversion.inward(pipeline.field(), dualBasis), stream.data()));
  }

  /** Sends whole words. */
  public void output(Framing framing, Signal elements) {
    Signal data = export(elements);
    int time = Math.max(data.time(), framing.time());
    Timing timing = new Timing(time + 1, time + framing.word().beats(), cyclesPerWord, true);
    send(time, framing.valid(), framing.last(), Fields.of("data", data), timing);
  }

  /** Sends words, or only their messages, with their status. */
  public void output(Framing framing, Signal elements, Status status, boolean dropsChecks) {
    WordShape word = framing.word();
    Signal data = export(elements);
    int statusDue = status.failed().time() - (word.beats() - 1);
    int time = Math.max(Math.max(data.time(), framing.time()), statusDue);
    int symbols = dropsChecks ? word.dimension() : word.length();
    int errorBits = status.errors().width();
    int lanesInLastBeat = (symbols - 1) % word.lanes() + 1;
    var values = new OutputStage(word, dropsChecks, symbolBits, errorBits, lanesInLastBeat);
    Block output =
        pipeline
            .add("output", "stream/output_stage", "Put the status on the last beat.", values)
            .unproved()
            .at(time + word.beats() - 1)
            .in("failed", status.failed())
            .in("errors", status.errors())
            .at(time)
            .in("valid", framing.valid())
            .in("is_check", dropsChecks ? framing.check() : null)
            .in("last", framing.last())
            .in("data", data);
    Fields beat =
        Fields.of("data", output.out("data", data.width(), 1))
            .and("failed", output.out("failed", 1, 1))
            .and("errors", output.out("errors", errorBits, 1));
    // A packet's last beat waits for the status, even when it is also the first.
    int last = time + word.beats() + 1;
    Timing timing =
        new Timing(symbols <= word.lanes() ? last : time + 2, last, cyclesPerWord, true);
    send(time + 1, output.control("valid", 1), output.out("last", 1, 1), beat, timing);
  }

  private void send(int time, Signal valid, Signal last, Fields beat, Timing timing) {
    Fields offered = beat.map((name, field) -> Signal.port("out_" + name, field.width()));
    pipeline
        .add(
            "skid_buffer",
            "Offer the output. While it is stalled, drop the clock enable of every block.",
            (tools, suffix) -> tools.lib().skidBuffer(beat.width()))
        .proving(List.of(new Obligation.SkidBuffer("u_skid_buffer", beat.widths())))
        .connect("enable", "enable")
        .connect("enable_next", "enable_next")
        .connect("out_valid", "out_valid")
        .connect("out_ready", "out_ready")
        .connect("out_last", "out_last")
        .connect("out_data", offered.text(Signal::name))
        .at(time)
        .in("valid", valid)
        .in("last", last)
        .in("data", beat);
    pipeline.close(inputs, beat.widths(), timing);
  }

  private Signal export(Signal elements) {
    return convert("exported", Conversion.outward(pipeline.field(), dualBasis), elements);
  }

  /** The converter's proof is named for its side and for {@code property}. */
  private Signal convert(String property, Optional<Conversion> needed, Signal data) {
    if (needed.isEmpty()) {
      return data;
    }
    Conversion conversion = needed.get();
    Block.Source source =
        (tools, suffix) ->
            conversion.addTo(tools.library(), suffix.split("_", 2)[0], property, pipeline.lanes());
    return pipeline
        .add(conversion.operation(), "This " + conversion.purpose(), source)
        .unproved()
        .at(data.time())
        .in("data", data)
        .out("data", pipeline.lanes() * conversion.toBits(), 1);
  }
}
