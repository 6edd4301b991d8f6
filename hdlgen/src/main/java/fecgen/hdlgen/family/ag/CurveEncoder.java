package fecgen.hdlgen.family.ag;

import fecgen.hdlgen.family.ag.CurveBlocks.Loops;
import fecgen.hdlgen.family.ag.CurveBlocks.Writes;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Stream;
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
    Stream input = ports.input(new WordShape(k, k, 1), k, false, period);
    Framing framing = input.framing();
    Signal data = input.data();
    Writes message =
        new Writes(framing.valid(), framing.position(), data, framing.ends(), data.time() + k - 1);

    Loops loops =
        blocks.loops(
            "loop_counter",
            "For each fibre, go through the message.",
            message,
            curve.getFibres(),
            k);
    Signal coefficient = blocks.store("message_ram", "Keep the message.", message, loops.inner());
    Fields function = blocks.function(code, loops.inner());
    Signal term =
        blocks
            .add("term", "Evaluate the symbol's term on the fibre.")
            .at(coefficient.time())
            .in("coefficient", coefficient)
            .in("degree", function.get("degree"))
            .in("residue", function.get("residue"))
            .in("fibre", loops.outer())
            .out("values", curve.busBits(), CurveLayout.TERM_CYCLES);
    Signal sum =
        blocks
            .add("accumulator", "Add up the terms.")
            .at(term.time())
            .in("first", loops.opens())
            .in("values", term)
            .out("values", curve.busBits(), 1);
    Stream codeword = blocks.spread(loops.results(sum));
    ports.output(codeword.framing(), codeword.data());
  }
}
