package fecgen.hdlgen.hamming;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.internal.family.hamming.Hamming;

/**
 * A value to take from every erased symbol, which leaves a word within reach with at most one wrong
 * symbol.
 *
 * @param syndrome the word's, after that
 * @param count of the erasures, up to the distance
 */
record Filling(Signal value, Signal syndrome, Signal count) {
  static Filling of(
      Pipeline pipeline, Hamming code, Matrix matrix, Ports.Input input, Signal syndrome) {
    int beats = matrix.word().beats();
    int checks = matrix.word().checks();
    Block erasures =
        matrix
            .user(
                pipeline,
                "erasures",
                "hamming/erasures",
                "Sum up the erasures.",
                input.framing(),
                input.erased(),
                input.data().time())
            .with("distance", code.distance());
    Signal count = erasures.out("count", Syntax.bitsFor(code.distance()), beats);
    Signal sum = erasures.out("sum", syndrome.width(), beats);
    Signal value;
    if (code.field().order() == 2) {
      value =
          weigh(pipeline, "fill", "flip", "Choose the erased bits.", checks, syndrome, sum)
              .with("secded", code.isSecded())
              .result("value", 1, 1);
    } else {
      Signal earlier = erasures.out("earlier", syndrome.width(), beats);
      String purpose = "Solve for the latest erasure.";
      value =
          quotient(
              pipeline,
              weigh(pipeline, "fraction", "projection", purpose, checks, syndrome, sum)
                  .in("earlier", earlier));
    }
    Block residual =
        pipeline
            .add("residual", "hamming/residual", "Take it out of the syndrome.")
            .with("checks", checks)
            .at(value.time())
            .in("syndrome", syndrome)
            .in("sum", sum)
            .in("value", value);
    return new Filling(value, residual.result("syndrome", syndrome.width(), 1), count);
  }

  private static Block weigh(
      Pipeline pipeline,
      String name,
      String template,
      String purpose,
      int checks,
      Signal syndrome,
      Signal sum) {
    return pipeline
        .add(name, "hamming/" + template, purpose)
        .with("checks", checks)
        .at(syndrome.time())
        .in("syndrome", syndrome)
        .in("sum", sum);
  }

  private static Signal quotient(Pipeline pipeline, Block fraction) {
    Blocks blocks = new Blocks(pipeline);
    Signal numerator = fraction.out("numerator", pipeline.elementBits(1), 1);
    Signal denominator = fraction.out("denominator", pipeline.elementBits(1), 1);
    Signal inverse = blocks.reciprocal("inverse", "Invert the denominator.", denominator);
    return blocks.product("fill", "Multiply by the numerator.", numerator, inverse);
  }
}
