package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import org.jspecify.annotations.Nullable;

/**
 * What a key-equation solver hands on: the error locator E and the error evaluator N.
 *
 * @param done pulses on the cycle before the polynomials appear
 * @param degree the locator's; the evaluator's is one less
 * @param scale coefficient i comes multiplied by this to the power i
 * @param turns set if the evaluator's coefficients come a few at a time
 */
public record Solution(
    Signal done,
    Signal locator,
    Signal evaluator,
    Signal solvable,
    Signal errors,
    int degree,
    int scale,
    @Nullable Turns turns) {
  public record Turns(Signal loadNext, Signal loadMask) {}

  /** Declares a solver's outputs; the latencies count from its start. */
  static Solution of(
      Pipeline pipeline, Block solver, SolverPlan plan, int latency, int solvableLatency) {
    int beats = plan.word().beats();
    return new Solution(
        solver.control("done", latency - 1),
        solver.out("locator", pipeline.elementBits(plan.degree() + 1), latency),
        solver.out("evaluator", pipeline.elementBits(plan.degree()), latency),
        solver.out("solvable", 1, solvableLatency).holding(beats),
        solver.out("errors", plan.errorBits(), solvableLatency + 1).holding(Math.max(1, beats - 1)),
        plan.degree(),
        1,
        null);
  }

  Solution scaledBy(int factor) {
    return new Solution(done, locator, evaluator, solvable, errors, degree, factor, turns);
  }

  Solution inTurns(Signal loadNext, Signal loadMask) {
    Turns some = new Turns(loadNext, loadMask);
    return new Solution(done, locator, evaluator, solvable, errors, degree, scale, some);
  }
}
