package fecgen.hdlgen.curve;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;

/** The blocks that the encoder and the decoder share. */
record CurveBlocks(Pipeline pipeline, CurveLayout curve) {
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

  /** Names x^degree·y_residue. */
  record Function(Signal degree, Signal residue) {}

  /** Symbols with no gap. */
  record Stream(Framing framing, Signal data) {}

  Block add(String name, String template, String purpose) {
    return pipeline.add(name, "curve/" + template, purpose).with("c", curve);
  }

  /** Starts counting on the cycle after a word has been written. */
  Loops loops(String name, String purpose, Writes word, int outer, int inner) {
    Block block =
        add(name, "loops", purpose)
            .resets()
            .with("outer", outer)
            .with("inner", inner)
            .at(word.endTime())
            .in("start", word.ends());
    Signal opens = block.out("opens", 1, 1);
    Signal closes = block.control("closes", 1);
    Signal ends = block.control("ends", outer * inner);
    return new Loops(
        block.out("outer", Syntax.bitsFor(outer - 1), 1),
        block.out("inner", Syntax.bitsFor(inner - 1), 1),
        opens,
        closes,
        ends);
  }

  /** Keeps a word in RAM, and reads it a cycle after each {@code address}. */
  Signal store(String name, String purpose, Writes word, Signal address) {
    int width = word.data().width();
    return add(name, "store", purpose)
        .with("addressBits", address.width())
        .with("size", 1 << address.width())
        .with("width", width)
        .at(word.data().time())
        .in("write", word.write())
        .in("write_address", word.address())
        .in("data", word.data())
        .at(address.time())
        .in("read_address", address)
        .result("data", width, 1);
  }

  /** The function of each message symbol, a cycle after its index. */
  Function function(Terms terms, Signal index) {
    Block block =
        add("function", "terms", "Look up the message symbol's function.")
            .with("terms", terms)
            .at(index.time())
            .in("index", index);
    return new Function(
        block.out("degree", curve.getFibreBits(), 1), block.out("residue", curve.getLaneBits(), 1));
  }

  /** Frames {@code symbols} from the cycle after a word has been written. */
  Framing scan(Writes word, int symbols) {
    WordShape shape = new WordShape(symbols, symbols, 1);
    return new Blocks(pipeline).scan("scan", word.ends(), word.endTime(), shape, 1);
  }

  /** Turns a word's fibres into symbols. */
  Stream spread(Writes fibres) {
    Loops points =
        loops("point", "Go through the points.", fibres, curve.getFibres(), curve.getLanes());
    Signal values = store("word", "Keep the word until it is whole.", fibres, points.outer());
    Signal data =
        add("symbol", "pick", "Pick the point's symbol.")
            .at(values.time())
            .in("lane", points.inner())
            .in("values", values)
            .result("data", pipeline.beatBits(), 1);
    return new Stream(scan(fibres, curve.getPoints()), data);
  }
}
