package fecgen.hdlgen.pipeline;

import fecgen.hdlgen.field.Conversion;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.internal.Symbols;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The two ends of a pipeline: from the input stream to field elements, and back. */
public final class Ports {
  /** The input, cut into whole words. {@code earlyTlast} comes with the last beat. */
  public record Input(Framing framing, Signal data, Signal erased, Signal earlyTlast) {}

  private final Pipeline pipeline;
  private final boolean dualBasis;
  private final int symbolBits;
  private final int dataBits;
  private int cyclesPerWord;

  public Ports(Pipeline pipeline, boolean dualBasis) {
    this.pipeline = pipeline;
    this.dualBasis = dualBasis;
    this.symbolBits = Symbols.bits(pipeline.field());
    this.dataBits = symbolBits * pipeline.lanes();
  }

  /** Takes {@code takenBeats} from the sender for each word, and fills the rest with 0. */
  public Input input(WordShape word, int takenBeats, boolean erasures) {
    return input(word, takenBeats, erasures, word.beats());
  }

  /**
   * For a core below line rate. The input rests after each word's last beat, so that last beats
   * come at least {@code period} cycles apart.
   */
  public Input input(WordShape word, int takenBeats, boolean erasures, int period) {
    cyclesPerWord = Math.max(period, word.beats());
    Block framer =
        pipeline
            .add("framer", "stream/framer", "Cut the input into words.")
            .resets()
            .with("word", word)
            .with("rest", cyclesPerWord - word.beats())
            .with("takenBeats", takenBeats)
            .with("dataBits", dataBits)
            .connect("s_axis_tvalid", "s_axis_tvalid")
            .connect("s_axis_tready", "s_axis_tready")
            .connect("s_axis_tdata", dataOf("s_axis_tdata"))
            .connect("s_axis_tlast", "s_axis_tlast");
    if (erasures) {
      framer.connect("s_axis_tuser", "s_axis_tuser");
    }
    Framing framing = Framing.from(framer, word, 1);
    Signal earlyTlast = framer.out("early_tlast", 1, word.beats());
    Signal erased = framer.out("erased", word.lanes(), 1);
    Signal data = framer.out("data", dataBits, 1);
    Optional<Conversion> inward = Conversion.inward(pipeline.field(), dualBasis);
    return new Input(framing, convert("imported", inward, data), erased, earlyTlast);
  }

  /** Sends whole words. */
  public void output(Framing framing, Signal elements) {
    Signal data = export(elements);
    int time = Math.max(data.time(), framing.time());
    outlet(time, framing.valid(), framing.last(), null, data);
    pipeline.setTiming(new Pipeline.Timing(time + 1, time + framing.word().beats(), cyclesPerWord));
  }

  /** Sends words, or only their messages, with their status. */
  public void output(Framing framing, Signal elements, Status status, boolean dropsChecks) {
    WordShape word = framing.word();
    Signal data = export(elements);
    int statusDue = status.failed().time() - (word.beats() - 1);
    int time = Math.max(Math.max(data.time(), framing.time()), statusDue);
    int symbols = dropsChecks ? word.dimension() : word.length();
    int errorBits = status.errors().width();
    Block packer =
        pipeline
            .add("packer", "stream/packer", "Put the status on the packet's last beat.")
            .resets()
            .with("word", word)
            .with("dropsChecks", dropsChecks)
            .with("symbolBits", symbolBits)
            .with("errorBits", errorBits)
            .with("lanesInLastBeat", (symbols - 1) % word.lanes() + 1)
            .at(time)
            .in("valid", framing.valid());
    if (dropsChecks) {
      packer.in("check", framing.check());
    }
    packer.in("last", framing.last()).at(time + word.beats() - 1);
    packer.in("failed", status.failed()).in("errors", status.errors()).at(time).in("data", data);
    outlet(
        time + 1,
        packer.control("valid", 1),
        packer.out("last", 1, 1),
        packer.out("status", errorBits + 1, 1),
        packer.out("data", dataBits, 1));
    // A packet's last beat waits for the status, even when it is also the first.
    int last = time + word.beats() + 1;
    pipeline.setTiming(
        new Pipeline.Timing(symbols <= word.lanes() ? last : time + 2, last, cyclesPerWord));
  }

  private void outlet(int time, Signal valid, Signal last, @Nullable Signal status, Signal data) {
    Block outlet =
        pipeline
            .add("outlet", "stream/outlet", "Offer the output, and stall the pipeline for it.")
            .resets()
            .looksAhead(pipeline.looksAhead())
            .with("dataBits", dataBits)
            .with("statusBits", status == null ? 0 : status.width())
            .at(time)
            .in("valid", valid)
            .in("last", last);
    if (status != null) {
      outlet.in("status", status);
    }
    outlet
        .in("data", data)
        .connect("m_axis_tvalid", "m_axis_tvalid")
        .connect("m_axis_tready", "m_axis_tready")
        .connect("m_axis_tdata", dataOf("m_axis_tdata"))
        .connect("m_axis_tlast", "m_axis_tlast");
    if (status != null) {
      outlet.connect("m_axis_tuser", "m_axis_tuser");
    }
  }

  private Signal export(Signal elements) {
    return convert("exported", Conversion.outward(pipeline.field(), dualBasis), elements);
  }

  private Signal convert(String name, Optional<Conversion> needed, Signal data) {
    if (needed.isEmpty()) {
      return data;
    }
    Conversion conversion = needed.get();
    return pipeline
        .add(name, "field/converter", "This " + conversion.purpose())
        .with(conversion.values())
        .with("purpose", conversion.purpose())
        .with("fromBits", conversion.fromBits())
        .with("toBits", conversion.toBits())
        .at(data.time())
        .in("data", data)
        .result("data", pipeline.lanes() * conversion.toBits(), 1);
  }

  private String dataOf(String bus) {
    return dataBits % Byte.SIZE == 0 ? bus : Syntax.slice(bus, 0, dataBits);
  }
}
