package fecgen.hdlgen.pipeline;

import fecgen.hdlgen.field.Digits;
import fecgen.hdlgen.primitive.Rom;
import fecgen.hdlgen.proof.Obligation;
import fecgen.hdlgen.verilog.Syntax;
import java.util.List;

/** Connects ROMs and FIFOs. */
public record Memories(Pipeline pipeline) {
  /** A ROM, called {@code name}_rom, that reads its address at {@code time}. */
  public Block rom(String name, Rom rom, Value address, int time) {
    Block.Source source = (tools, suffix) -> tools.library().add(suffix, "primitive/rom", rom);
    Block block = pipeline.add(name + "_rom", "Look up " + rom.contents(), source).unproved();
    return block.at(time).in("address", address);
  }

  /** Gives each beat its share of {@code elements}, from {@code time} on. */
  public Signal table(
      String name, String contents, List<Integer> elements, Framing framing, int time) {
    Signal position = framing.position();
    Rom rom =
        Digits.in(pipeline.field()).rom(contents, elements, pipeline.lanes(), position.width());
    return rom(name, rom, position, time - 1).out("data", rom.width(), 1);
  }

  /**
   * Keeps each word of {@code in} until {@code out} frames it again at {@code time}. Words start at
   * least {@code period} cycles apart.
   */
  public Fields keepWord(Stream in, boolean messageOnly, Framing out, int time, int period) {
    Framing framing = in.framing();
    int kept = messageOnly ? framing.word().messageBeats() : framing.word().beats();
    int wait = time - 1 - in.data().time();
    int occupancy = wait / period * kept + Math.min(wait % period, kept) + 1;
    var fifo = new Obligation.Fifo("buffer", "u_data_fifo", depthFor(occupancy), kept, true);
    String contents =
        "the received " + (messageOnly ? "message" : "word") + " while it is decoded.";
    return fifo("data_fifo", contents, fifo, occupancy, in.beat())
        .at(in.data().time())
        .in("write", messageOnly ? framing.inMessage() : framing.valid())
        .in("data", in.beat())
        .at(time - 1)
        .in("read", messageOnly ? out.inMessage() : out.valid())
        .out("data", in.beat(), 1);
  }

  /**
   * A FIFO, called {@code name}_fifo, of {@code perWord} entries from each word. It is written when
   * the last field is ready. The result is the oldest entry as it was when {@code read} could drop
   * it. The caller's schedule must leave at most {@code occupancy} entries waiting.
   */
  public Fields fifo(
      String name,
      String contents,
      Value write,
      Fields fields,
      Signal read,
      int perWord,
      int occupancy) {
    var fifo = new Obligation.Fifo(name, "u_" + name + "_fifo", depthFor(occupancy), perWord, true);
    return fifo(name + "_fifo", contents, fifo, occupancy, fields)
        .at(fields.time())
        .in("write", write)
        .in("data", fields)
        .at(read.time())
        .in("read", read)
        .out("data", fields, 1);
  }

  /** Keeps the beats that {@code in} frames until {@code out} frames them again. */
  public Fields keepBeats(String name, String contents, Framing in, Fields fields, Framing out) {
    int occupancy = out.time() - fields.time() + 1;
    return fifo(name, contents, in.valid(), fields, out.valid(), in.word().beats(), occupancy);
  }

  private Block fifo(
      String name, String contents, Obligation.Fifo fifo, int occupancy, Fields fields) {
    String purpose =
        "Keep %s The schedule fills at most %s."
            .formatted(contents, occupancy + (occupancy == 1 ? " entry" : " entries"));
    return pipeline
        .add(name, purpose, (tools, suffix) -> tools.lib().fifo(fields.width(), fifo.depth()))
        .proving(List.of(fifo));
  }

  private static int depthFor(int occupancy) {
    return 1 << Syntax.bitsFor(occupancy - 1);
  }
}
