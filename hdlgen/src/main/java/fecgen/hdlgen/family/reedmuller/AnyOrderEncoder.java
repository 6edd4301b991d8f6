package fecgen.hdlgen.family.reedmuller;

import fecgen.hdlgen.family.reedmuller.Stores.Addresses;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.Value;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.internal.family.reedmuller.ReedMuller;

/** Lays out an encoder: it spreads the message among all n coefficients, and evaluates them. */
final class AnyOrderEncoder {
  private AnyOrderEncoder() {}

  static Pipeline build(ReedMuller code) {
    Pipeline pipeline = new Pipeline(code.field(), 1);
    Ports ports = new Ports(pipeline, false);
    Transforms transforms = new Transforms(pipeline, code);
    WordShape word = new WordShape(code.length(), code.dimension(), 1);
    Stream input = ports.input(word, word.dimension(), false);
    Framing in = input.framing();
    int time = input.data().time();

    Signal complete = messageEnds(in, time);
    Framing framing =
        new Blocks(pipeline).frame("output_counter", complete, complete.time(), word, 1);
    Signal slot = transforms.slots("slot", framing, framing.time());
    // With no checks between two messages, the banks can swap in time only if writes wait a cycle.
    int written = code.hasChecks() ? time : time + 1;
    Signal spread =
        new Stores(pipeline, word.length())
            .reorder(
                "spread",
                "the message in the order of its monomials' numbers.",
                slot.width(),
                in.inMessage(),
                new Addresses(lowBits(in.position(), slot.width()), written),
                Fields.of("data", input.data()),
                complete,
                new Addresses(slot, slot.time()))
            .get("data");
    Signal coefficients =
        code.hasChecks() ? transforms.withoutHighTerms("coefficients", slot, spread) : spread;
    Burst codeword = transforms.evaluate(new Burst(complete, framing, coefficients));
    ports.output(codeword.framing(), codeword.data());
    return pipeline;
  }

  /** A pulse with the last symbol of a message whose first is at {@code time}. */
  private static Signal messageEnds(Framing framing, int time) {
    int last = framing.word().dimension() - 1;
    Signal valid = framing.inMessage().after(last);
    Signal position = framing.position().after(last);
    Value atLast =
        onTime -> onTime.apply(position) + " == " + Syntax.number(position.width(), last);
    return new Signal("message_ends", 1, time + last, 1, true, atLast.and(valid));
  }

  private static Value lowBits(Signal signal, int bits) {
    return bits == signal.width() ? signal : onTime -> Syntax.slice(onTime.apply(signal), 0, bits);
  }
}
