package fecgen.hdlgen.curve;

import fecgen.hdlgen.curve.CurveBlocks.Loops;
import fecgen.hdlgen.curve.CurveBlocks.Writes;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.model.internal.family.ag.CurveCode;

/** Lays out the encoder: for each fibre, it adds up one term of the function a cycle. */
record CurveEncoder(CurveBlocks blocks, CurveCode code) {
  void build() {
    CurveLayout curve = blocks.curve();
    int k = code.dimension();
    Ports ports = new Ports(blocks.pipeline(), false);
    // Neither RAM is written while it is being read.
    int period = curve.getFibres() * k + code.length();
    Ports.Input input = ports.input(new WordShape(k, k, 1), k, false, period);
    Framing framing = input.framing();
    Signal data = input.data();
    Writes message =
        new Writes(framing.valid(), framing.position(), data, framing.ends(), data.time() + k - 1);

    Loops loops =
        blocks.loops(
            "loops", "For each fibre, go through the message.", message, curve.getFibres(), k);
    Signal coefficient = blocks.store("message", "Keep the message.", message, loops.inner());
    CurveBlocks.Function function = blocks.function(Terms.bySymbol(code), loops.inner());
    Signal term =
        blocks
            .add("term", "term", "Evaluate the symbol's term on the fibre.")
            .at(coefficient.time())
            .in("coefficient", coefficient)
            .in("degree", function.degree())
            .in("residue", function.residue())
            .in("fibre", loops.outer())
            .result("values", curve.busBits(), CurveLayout.TERM_CYCLES);
    Signal sum =
        blocks
            .add("sum", "sum", "Add up the terms.")
            .at(term.time())
            .in("first", loops.opens())
            .in("values", term)
            .result("values", curve.busBits(), 1);
    CurveBlocks.Stream codeword = blocks.spread(loops.results(sum));
    ports.output(codeword.framing(), codeword.data());
  }
}
