package fecgen.hdlgen.bch;

import fecgen.hdlgen.field.SumTree;
import fecgen.hdlgen.field.Term;
import fecgen.hdlgen.pipeline.Lanes;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.rs.Solution;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * The search for the locator's roots, where no error value is wanted.
 *
 * @param ratio of each position's point to the one before
 * @param padding the zeros that the solver saw after the word. Its first point is that of this
 *     lane, so terms that stand at this lane load with no multiplier.
 */
record BitSearch(Pipeline pipeline, int ratio, Solution solution, int padding) {
  /** A flag for each lane. */
  Signal connect() {
    Field field = pipeline.field();
    int depth = SumTree.depth(field, solution.degree() + 1);
    List<SumTree.Node> sums = new ArrayList<>();
    Lanes lanes = new Lanes(pipeline.lanes(), 0);
    for (int lane : lanes.all()) {
      List<Integer> factors = powersOf(field.power(ratio, lane - padding));
      List<Term> terms =
          Syntax.upTo(factors.size()).stream()
              .map(i -> new Term(factors.get(i), "term_" + i))
              .toList();
      sums.addAll(SumTree.of(lanes.name("value", lane), terms, depth));
    }
    return pipeline
        .add("locator", "bch/bit_search", "Look for the roots of E.")
        .with("firsts", powersOf(field.inverse(solution.scale())))
        .with("steps", powersOf(field.power(ratio, lanes.count())))
        .with("centre", centre())
        .with("lane", padding)
        .with("sums", sums)
        .at(solution.locator().time())
        .in("start", solution.finishing())
        .in("coefficients", solution.locator())
        .out("root", lanes.count(), depth + 2);
  }

  private int centre() {
    return solution.degree() / 2;
  }

  /** What each term gains when its point gains this factor. */
  private List<Integer> powersOf(int factor) {
    return Syntax.upTo(solution.degree() + 1).stream()
        .map(i -> pipeline.field().power(factor, i - centre()))
        .toList();
  }
}
