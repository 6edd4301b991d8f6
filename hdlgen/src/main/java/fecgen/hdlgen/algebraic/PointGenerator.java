package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.WordShape;

/** Gives each position of a word its element of a geometric sequence, or 0 at the end. */
public record PointGenerator(WordShape word, int first, int ratio, boolean endsAtZero) {
  public Signal addTo(Pipeline pipeline, Framing framing, int time) {
    return pipeline
        .add("point_generator", "algebraic/point_generator", "Step through the points.", this)
        .unproved()
        .at(time)
        .in("valid", framing.valid())
        .in("last", framing.last())
        .out("point", pipeline.beatBits(), 0);
  }
}
