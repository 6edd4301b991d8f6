package fecgen.hdlgen.concatenated;

import fecgen.hdlgen.CoreOptions;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.WordOutcome;
import fecgen.model.internal.family.concatenated.InnerCode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What both decoders have at their ports: bits in, and a codeword or message out with its status.
 */
final class DecoderEnds {
  private final Pipeline pipeline;
  private final Arrangement code;
  private final CoreOptions options;
  private final Ports ports;
  private final Ports.Input input;

  DecoderEnds(Pipeline pipeline, Arrangement code, CoreOptions options) {
    this.pipeline = pipeline;
    this.code = code;
    this.options = options;
    ports = new Ports(pipeline, false);
    input = ports.input(code.bits(), code.bits().beats(), options.erasures());
  }

  Signal valid() {
    return input.framing().valid();
  }

  Signal data() {
    return input.data();
  }

  @Nullable Signal erased() {
    return options.erasures() ? input.erased() : null;
  }

  /** Whether the word was cut short, from its end until the next word's. */
  Signal holdEarlyTlast() {
    Signal earlyTlast = input.earlyTlast();
    return new Blocks(pipeline)
        .hold(
            "word_early_tlast",
            input.framing().ends(),
            earlyTlast,
            earlyTlast.time(),
            code.period());
  }

  boolean emitsCodeword() {
    return options.output() == CoreOptions.Output.CODEWORD;
  }

  /** Sends the word. Its status appears on the cycle after {@code outcome} is known. */
  void send(Sender.Source source, WordOutcome outcome) {
    Status status = outcome.status();
    Sender sender =
        new Sender(pipeline, code, emitsCodeword(), outcome.known(), status.failed().time() - 1);
    Signal symbols = sender.symbols(source);
    boolean passesThrough = options.onFailure() == CoreOptions.OnFailure.PASSTHROUGH;
    if (passesThrough && !emitsCodeword()) {
      symbols = outcome.passFailuresThrough(pipeline, sender.read(uncorrected()), symbols);
    }
    // Every bit needs the flag, so none of its hold is to spare.
    Signal bits = sender.bits(symbols, passesThrough ? null : status.failed().holding(1));
    boolean restoresBits = passesThrough && emitsCodeword();
    Framing framing = sender.frame(outcome.known(), bits.time() - (restoresBits ? 1 : 0));
    if (restoresBits) {
      int waiting = framing.time() - data().time() + 1;
      Signal received =
          new Blocks(pipeline)
              .queue(
                  "received",
                  "the received bits, in case the word fails.",
                  valid(),
                  data(),
                  framing.valid(),
                  framing.time(),
                  framing.word().beats(),
                  waiting);
      bits = outcome.passFailuresThrough(pipeline, received, bits);
    }
    ports.output(framing, bits, status, false);
  }

  private Store uncorrected() {
    InnerCode inner = code.inner();
    Block reader =
        pipeline
            .add("spelt", "concatenated/reader", "Read each block's symbol with no correction.")
            .resets()
            .with("length", inner.length())
            .with("symbolBits", inner.symbolBits())
            .with("shares", shares(inner))
            .at(data().time())
            .in("valid", valid())
            .in("data", data());
    Signal complete = reader.control("valid", code.period());
    Signal symbol = reader.out("symbol", inner.symbolBits(), code.period());
    return new Store(
            pipeline, "uncorrected", "those symbols, in case the word fails.", code.period())
        .writesUpTo(complete, code.atThePorts(code.outer().length(), inner.length()))
        .keeps("symbol", symbol);
  }

  /** What each bit of a block adds to the symbol that it spells, where that is not 0. */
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
