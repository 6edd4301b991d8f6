package fecgen.hdlgen.rs;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Connects blocks that evaluate a polynomial at each point of a word. They load it at {@code time},
 * and {@code framing} counts out the word.
 */
record Evaluators(
    Pipeline pipeline, Framing framing, Signal start, Solution.@Nullable Turns turns, int time) {
  /** For a polynomial whose coefficients all come at once. */
  Evaluators(Pipeline pipeline, Framing framing, Signal start, int time) {
    this(pipeline, framing, start, null, time);
  }

  /** For geometric points; {@code values} are {@code polynomial}'s. */
  Block stepping(
      String name,
      String purpose,
      Signal coefficients,
      SteppedPolynomial polynomial,
      Map<String, ?> values) {
    Block block =
        loaded(name, "rs/stepping_evaluator", purpose, coefficients)
            .with(values)
            .with("loadsInTurn", turns != null);
    if (polynomial.endsAtZero()) {
      block.at(time + 1).in("last", framing.last());
    }
    return block.at(time + 1);
  }

  /** For any points. It takes a cycle for each degree. */
  Block horner(String name, String purpose, Signal coefficients, int degree, Signal point) {
    return loaded(name, "rs/horner_evaluator", purpose, coefficients)
        .resets(degree > 1)
        .with("degree", degree)
        .at(time + 1)
        .in("point", point);
  }

  /** The points that {@link #horner} needs. */
  Signal points(PointSet points) {
    int length = framing.word().length();
    return new Blocks(pipeline)
        .table("points", "each position's point.", points.given(0, length), framing, time + 1);
  }

  private Block loaded(String name, String template, String purpose, Signal coefficients) {
    Block block = pipeline.add(name, template, purpose);
    if (turns == null) {
      return block.at(time).in("start", start).in("coefficients", coefficients);
    }
    block.looksAhead(true).at(time - 1).in("loading", turns.loading());
    return block.in("ready", turns.ready()).at(time).in("coefficients", coefficients);
  }
}
