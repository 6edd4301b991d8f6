package fecgen.hdlgen.family.ag;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Memories;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.internal.family.ag.CurveCode;

/** The blocks that the encoder and the decoder share. */
record CurveBlocks(Pipeline pipeline, CurveLayout curve) {
  /** For a block that needs only the curve. Templates know that as $c. */
  public record OnCurve(CurveLayout c) {}

  public record NestedCounter(int outer, int inner) {}

  /**
   * A word on its way into a RAM. {@code write} and {@code address} are timed as {@code data} is.
   *
   * @param ends a pulse, which comes with the last write once it is delayed to {@code endTime}
   */
  record Writes(Signal write, Signal address, Signal data, Signal ends, int endTime) {}

  /** Two nested counts. All but {@code ends} are timed by the first cycle. */
  record Loops(Signal outer, Signal inner, Signal opens, Signal closes, Signal ends) {
    /** One result for each inner loop, as its last cycle reaches the time of {@code data}. */
    Writes results(Signal data) {
      return new Writes(closes, outer, data, ends, ends.time() + data.time() - closes.time());
    }
  }

  Block add(String name, String purpose) {
    return pipeline.add(name, "ag/" + name, purpose, new OnCurve(curve)).unproved();
  }

  /** Starts counting on the cycle after a word has been written. */
  Loops loops(String name, String purpose, Writes word, int outer, int inner) {
    Block block =
        pipeline
            .add(name, "ag/loops", purpose, new NestedCounter(outer, inner))
            .unproved()
            .at(word.endTime())
            .in("start", word.ends());
    return new Loops(
        block.out("outer", Syntax.bitsFor(outer - 1), 1),
        block.out("inner", Syntax.bitsFor(inner - 1), 1),
        block.out("opens", 1, 1),
        block.control("closes", 1),
        block.control("ends", outer * inner));
  }

  /**
   * Keeps a word in RAM, and reads it a cycle after each {@code address}. The schedule finishes
   * writing a word before it is read, and reading it before the next is written.
   */
  Signal store(String name, String purpose, Writes word, Signal address) {
    int width = word.data().width();
    return pipeline
        .add(name, purpose, (tools, suffix) -> tools.lib().ram(width, 1 << address.width()))
        .unproved()
        .at(word.data().time())
        .in("write", onTime -> "enable && " + onTime.apply(word.write()))
        .in("write_address", word.address())
        .in("data", word.data())
        .at(address.time())
        .connect("in_read", "enable")
        .in("read_address", address)
        .out("data", width, 1);
  }

  /** The "degree" and "residue" of each message symbol's function, a cycle after its index. */
  Fields function(CurveCode code, Signal index) {
    Fields like =
        Fields.of("residue", Signal.port("residue", curve.getLaneBits()))
            .and("degree", Signal.port("degree", curve.getFibreBits()));
    return new Memories(pipeline)
        .rom("function", Terms.bySymbol(code, curve), index, index.time())
        .out("data", like, 1);
  }

  /** Frames {@code symbols} from the cycle after a word has been written. */
  Framing frame(Writes word, int symbols) {
    WordShape shape = new WordShape(symbols, symbols, 1);
    return new Blocks(pipeline).frame("output_counter", word.ends(), word.endTime(), shape, 1);
  }

  /** Turns a word's fibres into symbols. */
  Stream spread(Writes fibres) {
    Loops points =
        loops(
            "point_counter", "Go through the points.", fibres, curve.getFibres(), curve.getLanes());
    Signal values = store("word_ram", "Keep the word until it is whole.", fibres, points.outer());
    Signal data =
        add("pick", "Pick the point's symbol.")
            .at(values.time())
            .in("lane", points.inner())
            .in("values", values)
            .out("data", pipeline.beatBits(), 1);
    return new Stream(frame(fibres, curve.getPoints()), data);
  }
}
