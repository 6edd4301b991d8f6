package fecgen.hdlgen.solver;

import fecgen.hdlgen.algebraic.Correction;
import fecgen.hdlgen.algebraic.Errors;
import fecgen.hdlgen.algebraic.PointSet;
import fecgen.hdlgen.algebraic.RootSearch;
import fecgen.hdlgen.algebraic.Solution;
import fecgen.hdlgen.algebraic.Solver;
import fecgen.hdlgen.algebraic.SolverPlan;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.SolverChoice;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.syndrome.KeyEquation;
import fecgen.hdlgen.syndrome.SyndromeDecoding;
import fecgen.hdlgen.syndrome.SyndromePlan;
import fecgen.hdlgen.syndrome.SyndromePlanner;
import java.util.function.BiFunction;

/**
 * Finds the errors in a Reed-Solomon code's words, with either key-equation solver.
 *
 * @param period the least cycles from one word to the next
 */
public record ErrorFinder(int period, BiFunction<Pipeline, Stream, Errors> blocks) {
  /** The cycles between words: at least {@code least}, and at most {@code most}. */
  public record Period(int least, int most) {
    public static Period exactly(int cycles) {
      return new Period(cycles, cycles);
    }

    /** What the options allow. An interleaved word's codewords always follow one another. */
    public static Period of(WordShape word, int depth, CoreOptions options) {
      Integer most = options.maxCycles();
      return new Period(word.beats(), most == null || depth > 1 ? word.beats() : most);
    }
  }

  public static ErrorFinder bySyndromes(KeyEquation equation, Period period, CoreOptions options) {
    SolverChoice.requireSyndromes(equation.code());
    SyndromePlan plan =
        SyndromePlanner.plan(equation, period.least(), period.most(), options.optimize());
    return new ErrorFinder(
        plan.period(), (pipeline, in) -> new SyndromeDecoding(pipeline, plan).find(in));
  }

  public static ErrorFinder byBerlekampWelch(
      PointSet points, WordShape word, boolean erasures, Period period, CoreOptions options) {
    SolverPlan plan =
        SolverPlan.of(points.code().field(), word, erasures, period.most(), options.optimize())
            .hastened(period.least());
    return new ErrorFinder(
        plan.period(),
        (pipeline, in) -> {
          Solution solution = new Solver(pipeline, points, plan).solve(in);
          RootSearch search = RootSearch.of(pipeline, points, word, solution);
          return new Errors(
              solution, search.framing(), search.root(), search.corrections(pipeline));
        });
  }

  /** {@code keepsChecks} is whether the received check symbols are wanted afterwards. */
  public Correction correct(Pipeline pipeline, Stream in, boolean keepsChecks) {
    return Correction.of(pipeline, in, masked -> find(pipeline, masked), keepsChecks, period);
  }

  /** Erased symbols must be 0 by now. */
  public Errors find(Pipeline pipeline, Stream in) {
    return blocks.apply(pipeline, in);
  }
}
