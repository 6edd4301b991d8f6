package fecgen.hdlgen.family.concatenated;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Memories;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordOutcome;
import fecgen.model.internal.family.concatenated.InnerCode;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What both decoders have at their ports: bits in, and a codeword or message out with its status.
 */
final class DecoderEnds {
  /** {@code shares} is what each bit of a block adds to its symbol, where that is not 0. */
  public record SymbolExtractor(int length, int symbolBits, Map<Integer, Integer> shares) {}

  private final Pipeline pipeline;
  private final Arrangement code;
  private final CoreOptions options;
  private final Ports ports;
  private final Stream input;

  DecoderEnds(Pipeline pipeline, Arrangement code, CoreOptions options) {
    this.pipeline = pipeline;
    this.code = code;
    this.options = options;
    ports = new Ports(pipeline, false);
    input = ports.input(code.bits(), code.bits().beats(), options.erasures());
  }

  Stream input() {
    return input;
  }

  /** Whether tlast came early, from the word's end until the next word's. */
  Signal holdEarlyTlast() {
    Signal early = input.earlyTlast();
    return new Blocks(pipeline)
        .hold("early_tlast_hold", input.framing().ends(), early, early.time(), code.period());
  }

  /** Sends the word. Its status appears on the cycle after {@code outcome} is known. */
  void send(Store.Writes codeword, WordOutcome outcome) {
    Status status = outcome.status();
    boolean whole = options.emitsCodeword();
    Sender sender = new Sender(pipeline, code, whole, outcome.known(), status.failed().time() - 1);
    Signal symbols = sender.symbols(codeword);
    if (options.passesThrough() && !whole) {
      symbols = outcome.passFailuresThrough(pipeline, sender.read(uncorrected()), symbols);
    }
    // Every bit needs the flag, so none of its hold is to spare.
    Signal bits = sender.bits(symbols, options.passesThrough() ? null : status.failed().holding(1));
    boolean restoresBits = options.passesThrough() && whole;
    Framing framing = sender.frame(outcome.known(), bits.time() - (restoresBits ? 1 : 0));
    if (restoresBits) {
      Fields received =
          new Memories(pipeline)
              .keepBeats(
                  "received",
                  "the received bits, in case the word fails.",
                  input.framing(),
                  Fields.of("data", input.data()),
                  framing);
      bits = outcome.passFailuresThrough(pipeline, received.get("data"), bits);
    }
    ports.output(framing, bits, status, false);
  }

  private Store uncorrected() {
    InnerCode inner = code.inner();
    var values = new SymbolExtractor(inner.length(), inner.symbolBits(), shares(inner));
    String purpose = "Read each block's symbol with no correction.";
    Block extractor =
        pipeline
            .add("symbol_extractor", "concatenated/symbol_extractor", purpose, values)
            .unproved()
            .at(input.data().time())
            .in("valid", input.framing().valid())
            .in("data", input.data());
    Signal complete = extractor.control("valid", code.period());
    Fields entry = Fields.of("symbol", extractor.out("symbol", inner.symbolBits(), code.period()));
    var writes =
        Store.Writes.upTo(complete, entry, code.atThePorts(code.outer().length(), inner.length()));
    return new Store(
        pipeline, "uncorrected", "those symbols, in case the word fails.", code.period(), writes);
  }

  private static Map<Integer, Integer> shares(InnerCode inner) {
    Map<Integer, Integer> shares = new LinkedHashMap<>();
    for (int position = 0; position < inner.length(); position++) {
      int[] block = new int[inner.length()];
      block[position] = 1;
      int share = inner.spelt(block)[0];
      if (share != 0) {
        shares.put(position, share);
      }
    }
    return shares;
  }
}
