package fecgen.hdlgen.family.hamming;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Stream;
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
  public record Shape(int checks, boolean secded) {}

  /** {@code flags} is the stream of the erasure flags. */
  static Filling of(
      Pipeline pipeline, Hamming code, Matrix.User values, Stream flags, Signal syndrome) {
    int beats = values.word().beats();
    Block erasures =
        values.matrix().user(pipeline, "erasures", "Sum up the erasures.", values, flags, 0);
    Signal count = erasures.out("count", Syntax.bitsFor(code.distance()), beats);
    Signal sum = erasures.out("sum", syndrome.width(), beats);
    var shape = new Shape(values.word().checks(), code.isSecded());
    boolean binary = code.field().order() == 2;
    String name = binary ? "flip" : "projection";
    Block solver =
        pipeline
            .add(name, "hamming/" + name, "Solve for the erased symbols.", shape)
            .unproved()
            .at(syndrome.time())
            .in("syndrome", syndrome)
            .in("sum", sum)
            .in("earlier", binary ? null : erasures.out("earlier", syndrome.width(), beats));
    Signal value = binary ? solver.out("value", 1, 1) : quotient(pipeline, solver);
    Block update =
        pipeline
            .add(
                "syndrome_update",
                "hamming/syndrome_update",
                "Take that out of the syndrome.",
                shape)
            .unproved()
            .at(value.time())
            .in("syndrome", syndrome)
            .in("sum", sum)
            .in("value", value);
    return new Filling(value, update.out("syndrome", syndrome.width(), 1), count);
  }

  private static Signal quotient(Pipeline pipeline, Block fraction) {
    Blocks blocks = new Blocks(pipeline);
    Signal numerator = fraction.out("numerator", pipeline.elementBits(1), 1);
    Signal denominator = fraction.out("denominator", pipeline.elementBits(1), 1);
    Signal inverse = blocks.reciprocal("inverter", "Invert the denominator.", denominator);
    return blocks.product("multiplier", "Multiply by the numerator.", numerator, inverse);
  }
}
