package fecgen.hdlgen.concatenated;

import static fecgen.model.internal.family.concatenated.HqcInner.POINTS;
import static fecgen.model.internal.family.concatenated.HqcInner.VARIABLES;

import fecgen.hdlgen.CoreOptions;
import fecgen.hdlgen.muller.HadamardTransform;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Value;
import fecgen.hdlgen.pipeline.WordOutcome;
import fecgen.hdlgen.rs.OuterCode;
import fecgen.hdlgen.verilog.Syntax;

/** Lays out HQC's decoder: each block's nearest byte, and then the outer code, once. */
record HqcDecoder(Pipeline pipeline, Arrangement code, CoreOptions options) {
  /** The byte of each block, timed by the word's last. */
  private record Bytes(Signal valid, Value symbol) {}

  void build() {
    DecoderEnds ends = new DecoderEnds(pipeline, code, options);
    Bytes bytes = nearest(ends);
    int n = code.outer().length();
    Signal whole =
        new Pacing(pipeline)
            .countOff("guessed", "Wait for the word's last byte.", bytes.valid(), n);
    Blocks blocks = new Blocks(pipeline);
    Framing framing = blocks.scan("byte_scan", whole, whole.time(), code.symbols(), 1);
    Signal received =
        new Store(pipeline, "bytes", "the bytes, to turn them highest degree first.", code.period())
            .writesUpTo(bytes.valid(), code.atThePorts(n, code.inner().length()))
            .keeps("symbol", bytes.symbol(), VARIABLES + 1)
            .reads(framing.valid(), framing.time(), code.inOrder(n))
            .column("symbol");
    OuterCode outer = new OuterCode(pipeline, code.outer());
    OuterCode.Decoded decoded =
        outer.decode(
            framing, received, null, ends.holdEarlyTlast(), code.period(), options.optimize());

    Framing result = decoded.framing();
    Signal symbols =
        ends.emitsCodeword() ? outer.complete(result, decoded.message()) : decoded.message();
    int known = symbols.time() + n - 1;
    Status status =
        new Status(
            blocks.hold(
                "word_failed", result.ends(), decoded.status().failed(), known, code.period()),
            blocks.hold(
                "word_errors", result.ends(), decoded.status().errors(), known, code.period()));
    ends.send(
        new Sender.Source(result.valid(), symbols, symbols.time(), code.inOrder(n), null),
        new WordOutcome(status, result.ends()));
  }

  private Bytes nearest(DecoderEnds ends) {
    int copies = code.inner().length() / POINTS;
    int voteBits = Syntax.bitsFor(copies) + 1;
    Block votes =
        pipeline
            .add("votes", "concatenated/votes", "Add up the copies of each bit.")
            .resets()
            .with("copies", copies)
            .with("width", voteBits)
            .with("erasures", options.erasures())
            .at(ends.data().time())
            .in("valid", ends.valid());
    Signal erased = ends.erased();
    if (erased != null) {
      votes.in("erased", erased);
    }
    votes.in("data", ends.data());
    // These are timed by the first sum of the word's last block.
    int latency = code.period() - POINTS + 2;
    Signal summed = votes.control("valid", latency);
    Signal sum = votes.out("sum", voteBits, latency);

    // Bytes b and b + 128 have opposite codewords, so the peak's sign is the top bit.
    HadamardTransform peak = HadamardTransform.of(pipeline, "transform", summed, sum, VARIABLES);
    return new Bytes(
        peak.done(),
        onTime -> "{%s, %s}".formatted(onTime.apply(peak.negative()), onTime.apply(peak.index())));
  }
}
