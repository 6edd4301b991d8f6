package fecgen.hdlgen.rs;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import org.jspecify.annotations.Nullable;

/**
 * What a solver hands on.
 *
 * @param finishing pulses on the cycle before the polynomials appear
 * @param degree the locator's; the numerator's is one less
 * @param scale coefficient i comes multiplied by this to the power i
 * @param turns set if the numerator's coefficients come a few at a time
 */
public record Solution(
    Signal finishing,
    Signal locator,
    Signal numerator,
    Signal solvable,
    Signal errors,
    int degree,
    int scale,
    @Nullable Turns turns) {
  public record Turns(Signal loading, Signal ready) {}

  /** Declares a solver's outputs; the latencies count from its start. */
  static Solution of(
      Pipeline pipeline, Block solver, SolverPlan plan, int latency, int verdictLatency) {
    int beats = plan.word().beats();
    return new Solution(
        solver.control("finishing", latency - 1),
        solver.out("locator", pipeline.elementBits(plan.degree() + 1), latency),
        solver.out("numerator", pipeline.elementBits(plan.degree()), latency),
        solver.out("solvable", 1, verdictLatency).holding(beats),
        solver.out("errors", plan.errorBits(), verdictLatency + 1).holding(Math.max(1, beats - 1)),
        plan.degree(),
        1,
        null);
  }

  Solution scaledBy(int factor) {
    return new Solution(finishing, locator, numerator, solvable, errors, degree, factor, turns);
  }

  Solution inTurns(Signal loading, Signal ready) {
    Turns some = new Turns(loading, ready);
    return new Solution(finishing, locator, numerator, solvable, errors, degree, scale, some);
  }
}
