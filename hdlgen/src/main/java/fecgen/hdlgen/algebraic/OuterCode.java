package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.model.rs.ReedSolomon;

/** A systematic Reed-Solomon code inside another code's pipeline, at one symbol a cycle. */
public final class OuterCode {
  public static final int MOST_CHECKS = 512;

  private final Pipeline pipeline;
  private final PointSet points;

  public OuterCode(Pipeline whole, ReedSolomon code) {
    pipeline = whole.over(code.field(), 1);
    points = new PointSet(code);
  }

  /** The codeword that starts with this message. */
  public Signal complete(Framing framing, Signal message) {
    return new Reencoder(pipeline, points).complete(framing, message, 1);
  }

  /** Decodes words that have no gaps, and start at least {@code period} cycles apart. */
  public Correction decode(Stream words, int period, CoreOptions.Optimize optimize) {
    return Correction.of(pipeline, points, words, false, period, optimize);
  }
}
