package fecgen.hdlgen.rs;

import fecgen.hdlgen.CoreOptions;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.model.rs.ReedSolomon;
import org.jspecify.annotations.Nullable;

/** A systematic Reed-Solomon code inside another code's pipeline, at one symbol a cycle. */
public final class OuterCode {
  public static final int MOST_CHECKS = RsDesigner.MOST_CHECKS;

  /** {@code message} is of use in the message positions only. */
  public record Decoded(Framing framing, Signal message, Status status) {}

  private final Pipeline pipeline;
  private final PointSet points;
  private final Reencoder reencoder;

  public OuterCode(Pipeline whole, ReedSolomon code) {
    pipeline = whole.over(code.field(), 1);
    points = new PointSet(code);
    reencoder = new Reencoder(pipeline, points);
  }

  /** The codeword that starts with this message. */
  public Signal complete(Framing framing, Signal message) {
    return reencoder.complete("codeword", framing, message, 1);
  }

  /** Decodes words that have no gaps, and start at least {@code period} cycles apart. */
  public Decoded decode(
      Framing framing,
      Signal data,
      @Nullable Signal erased,
      Signal earlyTlast,
      int period,
      CoreOptions.Optimize optimize) {
    SolverPlan plan =
        optimize == CoreOptions.Optimize.LATENCY
            ? SolverPlan.quickest(framing.word(), erased != null, period)
            : SolverPlan.smallest(framing.word(), erased != null, period);
    Solution solution =
        new Solver(pipeline, points, reencoder, plan).solve(framing, data, erased, earlyTlast);
    Correction.Source source = new Correction.Source(framing, data, erased, false, period);
    Correction correction = Correction.of(pipeline, points, source, solution);
    return new Decoded(correction.framing(), correction.corrected(), correction.status());
  }
}
