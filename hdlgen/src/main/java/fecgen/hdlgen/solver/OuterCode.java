package fecgen.hdlgen.solver;

import fecgen.hdlgen.algebraic.Correction;
import fecgen.hdlgen.algebraic.PointSet;
import fecgen.hdlgen.algebraic.Reencoder;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.syndrome.KeyEquation;
import fecgen.model.rs.ReedSolomon;

/** A systematic Reed-Solomon code inside another code's pipeline, at one symbol a cycle. */
public final class OuterCode {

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
  public Correction decode(Stream words, int period, CoreOptions options) {
    WordShape word = words.framing().word();
    boolean erasures = words.erased() != null;
    var cycles = ErrorFinder.Period.exactly(period);
    // Syndromes are the smaller, where they can be had.
    boolean byWelch =
        options.solver() == null
            ? !points.code().isSystematic()
            : options.solver() == CoreOptions.Solver.BERLEKAMP_WELCH;
    ErrorFinder finder =
        byWelch
            ? ErrorFinder.byBerlekampWelch(points, word, erasures, cycles, options)
            : ErrorFinder.bySyndromes(
                new KeyEquation(points.code(), word, erasures, false), cycles, options);
    return finder.correct(pipeline, words, false);
  }
}
