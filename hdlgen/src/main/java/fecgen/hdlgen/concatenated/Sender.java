package fecgen.hdlgen.concatenated;

import fecgen.hdlgen.concatenated.Store.Walk;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Value;
import fecgen.hdlgen.pipeline.WordShape;
import org.jspecify.annotations.Nullable;

/** Stores an outer codeword and sends it a bit a cycle: all of its blocks, or only its message. */
final class Sender {
  /**
   * An outer codeword, to be stored from {@code time} on.
   *
   * @param walk its passes, of which the store keeps the last that is not {@code locked}
   */
  record Source(Value valid, Signal symbol, int time, Walk walk, @Nullable Signal locked) {}

  private final Pipeline pipeline;
  private final Arrangement code;
  private final boolean whole;
  private final int cycles;
  private final int count;
  private final Signal tick;

  /** The word is complete when {@code start} pulses, at {@code time}. */
  Sender(Pipeline pipeline, Arrangement code, boolean whole, Value start, int time) {
    this.pipeline = pipeline;
    this.code = code;
    this.whole = whole;
    cycles = whole ? code.rows().cycles() : code.inner().symbolBits();
    count = whole ? code.outer().length() : code.outer().dimension();
    String purpose = "Call for the symbols to send, one by one.";
    tick = new Pacing(pipeline).tick("next", purpose, start, time, count, cycles).tick();
  }

  /** Each symbol in turn, for as long as it takes to send. */
  Signal symbols(Source source) {
    Store store = new Store(pipeline, "result", "the outer codeword to send.", code.period());
    store.writes(source.valid(), source.time(), source.walk(), source.locked());
    return read(store.keeps("symbol", source.symbol()));
  }

  /** The same from another store. */
  Signal read(Store store) {
    return store.reads(tick, tick.time() + 1, code.atThePorts(count, cycles)).column("symbol");
  }

  /** The symbols' bits, or zeros while {@code blank}. */
  Signal bits(Signal symbol, @Nullable Signal blank) {
    Block block = whole ? speller(symbol.time()) : serializer(symbol.time());
    block.with("blanks", blank != null).at(symbol.time());
    if (blank != null) {
      block.in("blank", blank);
    }
    return block.in("symbol", symbol).result("data", 1, 1);
  }

  private Block speller(int time) {
    return pipeline
        .add("bits", "concatenated/speller", "Send each symbol's block a bit a cycle.")
        .with("rows", code.rows())
        .at(time - 2)
        .in("next", tick);
  }

  private Block serializer(int time) {
    Block block =
        pipeline
            .add("bits", "concatenated/serializer", "Send each symbol a bit a cycle.")
            .with("m", cycles)
            .with("highestFirst", !code.backwards());
    return cycles == 1 ? block : block.at(time - 1).in("next", tick);
  }

  /** Frames the bits from {@code time} on. */
  Framing frame(Value start, int time) {
    int bits = count * cycles;
    return new Blocks(pipeline).scan("bit_scan", start, time - 1, new WordShape(bits, bits, 1), 1);
  }
}
