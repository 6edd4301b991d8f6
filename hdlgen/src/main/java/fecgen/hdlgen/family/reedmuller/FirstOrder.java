package fecgen.hdlgen.family.reedmuller;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordOutcome;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out the cores of a Hadamard code or, with the constant, a binary code of first order. */
public record FirstOrder(int variables, boolean hasConstant) {
  /** The number of each message bit's monomial, which is also the position that reveals it. */
  public List<Integer> terms() {
    return IntStream.range(hasConstant ? -1 : 0, variables)
        .mapToObj(j -> j < 0 ? 0 : 1 << j)
        .toList();
  }

  public WordShape word() {
    return new WordShape(1 << variables, terms().size(), 1);
  }

  public int errorBits() {
    return Syntax.bitsFor((word().length() / 2 - 1) / 2);
  }

  Pipeline encoder() {
    Pipeline pipeline = new Pipeline(Field.ofOrder(2), 1);
    Blocks blocks = new Blocks(pipeline);
    Ports ports = new Ports(pipeline, false);
    int k = word().dimension();
    Stream input = ports.input(word(), k, false);
    Blocks.Groups gathered =
        blocks.deserialise(
            "deserialiser",
            "Gather the message.",
            input.framing().inMessage(),
            input.data(),
            k,
            false);
    Signal start = gathered.valid();
    Signal message =
        blocks.hold("message_hold", start, gathered.data(), start.time(), word().length());
    Framing framing = blocks.frame("output_counter", start, start.time(), word(), 1);
    ports.output(framing, codeword(pipeline, message, framing));
    return pipeline;
  }

  private Signal codeword(Pipeline pipeline, Signal message, Framing framing) {
    List<BinaryMonomial> monomials = terms().stream().map(BinaryMonomial::new).toList();
    return BinaryMonomial.evaluate(pipeline, "evaluator", monomials, message, framing, null);
  }

  Pipeline decoder(CoreOptions options) {
    Pipeline pipeline = new Pipeline(Field.ofOrder(2), 1);
    Ports ports = new Ports(pipeline, false);
    int n = word().length();
    int k = word().dimension();
    boolean whole = options.emitsCodeword();
    boolean passesThrough = options.passesThrough();
    Stream input = ports.input(word(), n, options.erasures());

    Decision decision = decide(pipeline, input, options.erasures(), passesThrough && !whole);
    WordShape sent = whole ? word() : new WordShape(k, k, 1);
    Framing framing =
        new Blocks(pipeline)
            .frame("output_counter", decision.coming(), decision.message().time() - 1, sent, 1);
    Signal data =
        whole
            ? codeword(pipeline, decision.message(), framing)
            : serialised(pipeline, decision, framing);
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

  private static Signal serialised(Pipeline pipeline, Decision decision, Framing framing) {
    Signal message = decision.message();
    return new Blocks(pipeline)
        .serialise(
            "serialiser",
            "Send the message.",
            decision.coming(),
            message,
            framing.time(),
            1,
            message.width(),
            false);
  }

  /** What the blocks on either side of the transform see. */
  public record Correlation(FirstOrder code, boolean erasures, boolean hasReading) {
    /** Half the length, in the low bits that the error count has. */
    public int allPairs() {
      return code.word().length() / 2 % (1 << code.errorBits());
    }
  }

  /** A word's outcome, which holds for a word's time from the cycle after {@code coming}. */
  private record Decision(Signal coming, Signal message, Status status) {}

  /** With {@code hasReading}, a failed word gives the message that it spells; without, zeros. */
  private Decision decide(Pipeline pipeline, Stream input, boolean erasures, boolean hasReading) {
    int n = word().length();
    int k = word().dimension();
    Framing framing = input.framing();
    var values = new Correlation(this, erasures, hasReading);
    boolean keepsNotes = erasures || hasReading;
    Block signs =
        pipeline
            .add("signs", "reedmuller/signs", "Turn bits into signs.", values)
            .unproved()
            .at(framing.time())
            .in("valid", keepsNotes ? framing.valid() : null)
            .in("position", keepsNotes ? framing.position() : null)
            .in("erased", input.erased())
            .in("data", input.data());
    Fields notes =
        Fields.of("early_tlast", input.earlyTlast())
            .and("pairs", erasures ? signs.out("pairs", errorBits(), n) : null)
            .and("reading", hasReading ? signs.out("reading", k, n) : null);

    Signal value = signs.out("value", 2, 1);
    HadamardTransform peak = HadamardTransform.of(pipeline, framing.valid(), value, variables);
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
            .add("decision", "reedmuller/decision", "Accept the peak if it is high enough.", values)
            .unproved()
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
