package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Memories;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import java.util.List;

/** Evaluates a polynomial at any points. It takes a cycle for each degree. */
public record Horner(int degree, boolean findsRoots) {
  /** The points that it needs after a load at {@code time}. */
  public static Signal points(Pipeline pipeline, PointSet points, Framing framing, int time) {
    List<Integer> all = points.given(0, framing.word().length());
    return new Memories(pipeline).table("point", "each position's point.", all, framing, time + 1);
  }

  /** Loads the coefficients on the cycle before the first point. */
  public Block addTo(
      Pipeline pipeline,
      String name,
      String purpose,
      Signal load,
      Signal coefficients,
      Signal point) {
    return pipeline
        .add(name, "algebraic/horner_evaluator", purpose, this)
        .unproved()
        .at(point.time() - 1)
        .in("load", load)
        .in("coefficients", coefficients)
        .at(point.time())
        .in("point", point);
  }
}
