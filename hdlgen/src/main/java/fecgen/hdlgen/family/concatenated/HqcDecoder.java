package fecgen.hdlgen.family.concatenated;

import static fecgen.model.internal.family.concatenated.HqcInner.POINTS;
import static fecgen.model.internal.family.concatenated.HqcInner.VARIABLES;

import fecgen.hdlgen.algebraic.Correction;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.family.reedmuller.HadamardTransform;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordOutcome;
import fecgen.hdlgen.solver.OuterCode;
import fecgen.hdlgen.verilog.Syntax;

/** Lays out HQC's decoder: each block's nearest byte, and then the outer code, once. */
record HqcDecoder(Pipeline pipeline, Arrangement code, CoreOptions options) {
  public record Accumulator(int copies, int width, boolean erasures) {}

  void build() {
    DecoderEnds ends = new DecoderEnds(pipeline, code, options);
    HadamardTransform peak = nearest(ends.input());
    int n = code.outer().length();
    Signal whole =
        new Pacing(pipeline).everyNth("byte_counter", "Wait for the last byte.", peak.done(), n);
    Framing framing =
        new Blocks(pipeline).frame("outer_counter", whole, whole.time() + 1, code.symbols(), 1);
    // Bytes b and b + 128 have opposite codewords, so the peak's sign is the top bit.
    Signal nearest =
        Signal.joined("nearest_byte", Fields.of("low", peak.index()).and("high", peak.negative()));
    var writes =
        Store.Writes.upTo(
            peak.done(), Fields.of("data", nearest), code.atThePorts(n, code.inner().length()));
    Fields bytes =
        new Store(
                pipeline,
                "byte",
                "the bytes, to put the highest degree first.",
                code.period(),
                writes)
            .read(framing.valid(), framing.time(), code.inOrder(n));

    OuterCode outer = new OuterCode(pipeline, code.outer());
    Stream received = new Stream(framing, bytes, Fields.of("early_tlast", ends.holdEarlyTlast()));
    Correction decoded = outer.decode(received, code.period(), options);
    Framing result = decoded.framing();
    Signal symbols =
        options.emitsCodeword() ? outer.complete(result, decoded.corrected()) : decoded.corrected();
    WordOutcome outcome =
        WordOutcome.held(pipeline, result, decoded.status(), symbols.time() + n - 1, code.period());
    Fields entry = Fields.of("symbol", symbols);
    ends.send(
        Store.Writes.from(result.valid(), entry, symbols.time(), code.inOrder(n), null), outcome);
  }

  /** The byte of each block, timed by the word's last. */
  private HadamardTransform nearest(Stream in) {
    int copies = code.inner().length() / POINTS;
    var values = new Accumulator(copies, Syntax.bitsFor(copies) + 1, options.erasures());
    Block votes =
        pipeline
            .add(
                "accumulator", "concatenated/accumulator", "Add up the copies of each bit.", values)
            .unproved()
            .at(in.data().time())
            .in("valid", in.framing().valid())
            .in("erased", in.erased())
            .in("data", in.data());
    // These are timed by the first sum of the word's last block.
    int latency = code.period() - POINTS + 2;
    Signal sum = votes.out("sum", values.width(), latency);
    return HadamardTransform.of(pipeline, votes.control("valid", latency), sum, VARIABLES);
  }
}
