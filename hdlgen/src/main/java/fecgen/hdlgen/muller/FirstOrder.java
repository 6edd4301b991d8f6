package fecgen.hdlgen.muller;

import fecgen.hdlgen.CoreOptions;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.WordOutcome;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Lays out the cores of a Hadamard code or, with the constant, a binary code of first order. */
record FirstOrder(int variables, boolean hasConstant) {
  /** The number of each message bit's monomial, which is also the position that reveals it. */
  private List<Integer> terms() {
    return IntStream.range(hasConstant ? -1 : 0, variables)
        .mapToObj(j -> j < 0 ? 0 : 1 << j)
        .toList();
  }

  private WordShape word() {
    return new WordShape(1 << variables, terms().size(), 1);
  }

  private int errorBits() {
    return Syntax.bitsFor((word().length() / 2 - 1) / 2);
  }

  Pipeline encoder() {
    Pipeline pipeline = new Pipeline(Field.ofOrder(2), 1);
    Blocks blocks = new Blocks(pipeline);
    Ports ports = new Ports(pipeline, false);
    int k = word().dimension();
    Ports.Input input = ports.input(word(), k, false);
    Block collector =
        pipeline
            .add("gathered", "rs/collector", "Gather the message.")
            .resets()
            .with("k", k)
            .at(input.data().time())
            .in("valid", input.framing().valid())
            .in("check", input.framing().check())
            .in("data", input.data());
    Signal start = collector.control("start", k);
    Signal gathered = collector.out("coefficients", k, k);
    Signal message = blocks.hold("message", start, gathered, start.time(), word().length());
    Framing framing = blocks.scan("scan", start, start.time(), word(), 1);
    ports.output(framing, codeword(pipeline, message, framing));
    return pipeline;
  }

  private Signal codeword(Pipeline pipeline, Signal message, Framing framing) {
    List<BinaryMonomial> monomials = terms().stream().map(BinaryMonomial::new).toList();
    return BinaryMonomial.evaluate(pipeline, "codeword", monomials, message, framing, null);
  }

  Pipeline decoder(CoreOptions options) {
    Pipeline pipeline = new Pipeline(Field.ofOrder(2), 1);
    Ports ports = new Ports(pipeline, false);
    int n = word().length();
    int k = word().dimension();
    boolean whole = options.output() == CoreOptions.Output.CODEWORD;
    boolean passesThrough = options.onFailure() == CoreOptions.OnFailure.PASSTHROUGH;
    Ports.Input input = ports.input(word(), n, options.erasures());

    Decision decision = decide(pipeline, input, options.erasures(), passesThrough && !whole);
    WordShape sent = whole ? word() : new WordShape(k, k, 1);
    Framing framing =
        new Blocks(pipeline)
            .scan("scan", decision.coming(), decision.message().time() - 1, sent, 1);
    Signal data =
        whole
            ? codeword(pipeline, decision.message(), framing)
            : serialised(pipeline, decision.message(), framing);
    if (whole && passesThrough) {
      Fields arriving = Fields.of("data", input.data());
      Signal received =
          new Stores(pipeline, n)
              .beats("received", "the word, in case it fails.", input.framing(), arriving, framing)
              .get("data");
      data =
          new WordOutcome(decision.status(), decision.coming())
              .passFailuresThrough(pipeline, received, data);
    }
    ports.output(framing, data, decision.status(), false);
    return pipeline;
  }

  private static Signal serialised(Pipeline pipeline, Signal message, Framing framing) {
    return pipeline
        .add("message", "muller/serialiser", "Send the message.")
        .with("k", message.width())
        .with("positionBits", framing.position().width())
        .at(framing.time())
        .in("message", message)
        .in("position", framing.position())
        .result("data", 1, 1);
  }

  /** A word's outcome, which holds for a word's time from the cycle after {@code coming}. */
  private record Decision(Signal coming, Signal message, Status status) {}

  /** With {@code hasReading}, a failed word gives the message that it spells; without, zeros. */
  private Decision decide(
      Pipeline pipeline, Ports.Input input, boolean erasures, boolean hasReading) {
    int n = word().length();
    int k = word().dimension();
    Framing framing = input.framing();
    Map<String, ?> values =
        Map.of(
            "variables", variables,
            "terms", terms(),
            "hasConstant", hasConstant,
            "errorBits", errorBits(),
            "erasures", erasures);
    Block signs =
        pipeline
            .add("signs", "muller/signs", "Turn bits into signs.")
            .with(values)
            .at(framing.time());
    if (erasures || hasReading) {
      signs.in("valid", framing.valid()).in("position", framing.position());
    }
    if (erasures) {
      signs.in("erased", input.erased());
    }
    signs.in("data", input.data());
    Fields notes =
        Fields.of("early_tlast", input.earlyTlast())
            .and("pairs", erasures ? signs.out("pairs", errorBits(), n) : null)
            .and("reading", hasReading ? signs.out("reading", k, n) : null);

    Signal value = signs.out("value", 2, 1);
    HadamardTransform peak =
        HadamardTransform.of(pipeline, "transform", framing.valid(), value, variables);
    notes =
        new Stores(pipeline, n)
            .words(
                "notes",
                "what was noted as each word came in.",
                framing.ends(),
                notes,
                peak.done());
    Block decision =
        pipeline
            .add("decision", "muller/decision", "Accept the peak if it is within reach.")
            .with(values)
            .with("length", n)
            .with("half", n / 2)
            .with("allPairs", n / 2 % (1 << errorBits()))
            .with("magnitudeBits", peak.magnitude().width())
            .with("hasReading", hasReading)
            .at(notes.time())
            .in("done", peak.done())
            .in("index", peak.index())
            .in("negative", peak.negative())
            .in("magnitude", peak.magnitude());
    notes.signals().forEach(decision::in);
    Status status =
        new Status(
            decision.out("failed", 1, 1).holding(n),
            decision.out("errors", errorBits(), 1).holding(n));
    return new Decision(peak.done(), decision.out("message", k, 1).holding(n), status);
  }
}
