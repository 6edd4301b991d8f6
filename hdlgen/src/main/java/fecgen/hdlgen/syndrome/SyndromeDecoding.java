package fecgen.hdlgen.syndrome;

import fecgen.hdlgen.algebraic.ChienSearch;
import fecgen.hdlgen.algebraic.Errors;
import fecgen.hdlgen.algebraic.Solution;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.Value;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;

/** Finds a word's errors from its syndromes: a solver, a Chien search and the error values. */
public record SyndromeDecoding(Pipeline pipeline, SyndromePlan plan) {
  /** Erased symbols must be 0 by now. */
  public Errors find(Stream in) {
    SyndromeSolver.Result solved = new SyndromeSolver(pipeline, plan).solve(in);
    Solution solution = solved.solution();
    WordShape word = plan.equation().word();
    Searches searches = new Searches(plan);
    ChienSearch search = searches.locator();
    Signal done = solution.done();
    int load = solution.locator().time();
    int depth = search.levels().size();
    String purpose =
        "Find the roots of the error locator E%s."
            .formatted(search.findsDerivative() ? ", and its derivative" : "");
    Block locator =
        search.addTo(pipeline, "chien_search", purpose, done, solution.locator(), null, null, load);
    int lag = plan.equation().searchesLastFirst() ? 1 : 0;
    Signal found = locator.out("root", word.lanes(), depth + 1);
    Signal root = found.after(lag);
    Signal change =
        search.findsDerivative()
            ? errorValues(searches, solved, locator.out("derivative", pipeline.beatBits(), depth))
                .after(lag)
            : null;
    Blocks blocks = new Blocks(pipeline);
    Signal lastIsRoot =
        lag == 0
            ? solved.lastIsRoot()
            : blocks.hold(
                "last_root_hold",
                "The search starts one point early, which is the last position's. Keep that result for the last beat.",
                done,
                found,
                found.time(),
                plan.period());

    // The counter starts as late as its first reader allows, so that it needs no delay line.
    boolean masksRoots = word.spareLanes() > 0;
    int counted = (change == null || masksRoots ? root : change).time() - 2;
    Framing framing = blocks.frame("chien_counter", done, counted, word, 1);
    return new Errors(
        solution, framing, lastIsRoot == null ? root : withLast(root, framing, lastIsRoot), change);
  }

  private Signal errorValues(Searches searches, SyndromeSolver.Result solved, Signal derivative) {
    ChienSearch search = searches.evaluator();
    Signal coefficients = solved.solution().evaluator();
    String purpose = "Evaluate the error evaluator N.";
    Signal value =
        search
            .addTo(
                pipeline,
                "evaluator",
                purpose,
                solved.load(),
                coefficients,
                null,
                null,
                coefficients.time())
            .out("value", pipeline.beatBits(), search.levels().size());
    Blocks blocks = new Blocks(pipeline);
    if (plan.usesPivot()) {
      String formula = "N is the solver's last pivot, so the error is 1 / (N * E'). Multiply them.";
      Signal product = blocks.product("forney_multiplier", formula, value, derivative);
      return blocks.reciprocal("forney_inverter", "Invert N * E'.", product);
    }
    Signal inverse =
        blocks.reciprocal("forney_inverter", "Forney's formula is N / E'. Invert E'.", derivative);
    return blocks.product("forney_multiplier", "Multiply N by 1 / E'.", value, inverse);
  }

  /** The roots, with an answer found earlier for the word's last position. */
  private Signal withLast(Signal root, Framing framing, Signal lastIsRoot) {
    WordShape word = framing.word();
    int lane = word.lanesInLastBeat() - 1;
    // It must last until the last beat, so that much of its hold is not to spare.
    Signal flag = lastIsRoot.holding(plan.period() - word.beats() + 1);
    int time = Math.max(root.time(), framing.time());
    Value chosen =
        onTime -> {
          String roots = onTime.apply(root);
          String own = onTime.apply(flag);
          String last = lane == 0 ? own : "{%s, %s}".formatted(own, Syntax.slice(roots, 0, lane));
          return "%s ? %s : %s"
              .formatted(
                  onTime.apply(framing.last()), Syntax.widen(last, lane + 1, word.lanes()), roots);
        };
    return new Signal("roots", root.width(), time, 1, false, chosen);
  }
}
