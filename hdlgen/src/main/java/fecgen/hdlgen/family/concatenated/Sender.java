package fecgen.hdlgen.family.concatenated;

import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Value;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * Reads out an outer codeword and sends it a bit a cycle: all of its blocks, or only its message.
 */
final class Sender {
  public record InnerEncoder(Rows rows, boolean blanks) {}

  private final Pipeline pipeline;
  private final Arrangement code;
  private final boolean whole;
  private final int cycles;
  private final int count;
  private final Signal next;

  /** The word is complete when {@code start} pulses, at {@code time}. */
  Sender(Pipeline pipeline, Arrangement code, boolean whole, Value start, int time) {
    this.pipeline = pipeline;
    this.code = code;
    this.whole = whole;
    cycles = whole ? code.rows().cycles() : code.inner().symbolBits();
    count = whole ? code.outer().length() : code.outer().dimension();
    String purpose = "Call for the symbols to send, one by one.";
    next =
        new Pacing(pipeline).generate("symbol_timer", purpose, start, time, count, cycles).pulse();
  }

  /** Each symbol of an outer codeword in turn, for as long as it takes to send. */
  Signal symbols(Store.Writes codeword) {
    return read(
        new Store(pipeline, "result", "the outer codeword to send.", code.period(), codeword));
  }

  /** The same from another store. */
  Signal read(Store store) {
    return store.read(next, next.time() + 1, code.atThePorts(count, cycles)).get("symbol");
  }

  /** The symbols' bits, or zeros while {@code blank}. */
  Signal bits(Signal symbol, @Nullable Signal blank) {
    if (!whole) {
      Value sent =
          blank == null
              ? symbol
              : onTime ->
                  "%s ? %s : %s"
                      .formatted(
                          onTime.apply(blank), Syntax.number(cycles, 0), onTime.apply(symbol));
      String purpose = "Send each symbol a bit a cycle.";
      return new Blocks(pipeline)
          .serialise(
              "serialiser", purpose, next, sent, symbol.time(), 1, cycles, !code.backwards());
    }
    var values = new InnerEncoder(code.rows(), blank != null);
    return pipeline
        .add("inner_encoder", "concatenated/inner_encoder", "Send each symbol's block.", values)
        .unproved()
        .at(symbol.time() - 2)
        .in("next", next)
        .at(symbol.time())
        .in("blank", blank)
        .in("symbol", symbol)
        .out("data", 1, 1);
  }

  /** Frames the bits from {@code time} on. */
  Framing frame(Value start, int time) {
    int bits = count * cycles;
    return new Blocks(pipeline)
        .frame("bit_counter", start, time - 1, new WordShape(bits, bits, 1), 1);
  }
}
