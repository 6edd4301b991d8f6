package fecgen.hdlgen.rs;

import fecgen.hdlgen.field.SumTree;
import fecgen.hdlgen.field.Term;
import fecgen.hdlgen.pipeline.Lanes;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * The constants and sums that evaluate a polynomial along a geometric run.
 *
 * @param first the first point
 * @param centre every value comes out divided by its point to this power
 * @param endsAtZero whether the word's last point is 0 instead
 */
record SteppedPolynomial(
    Field field, WordShape word, int degree, int first, int ratio, int centre, boolean endsAtZero) {

  /** The template's values, for one that gives the value in {@code depth} cycles. */
  Map<String, ?> forValue(int depth) {
    return values(sums("value", i -> 1, depth));
  }

  /** The template's values, for one that finds roots and gives the derivative. */
  Map<String, ?> forRoots(int depth) {
    List<SumTree.Node> sums =
        field.characteristic() == 2
            ? sums("even", i -> 1 - i % 2, depth)
            : sums("value", i -> 1, depth);
    sums.addAll(sums("derivative", i -> i % field.characteristic(), depth));
    return values(sums);
  }

  private Map<String, ?> values(List<SumTree.Node> sums) {
    List<Integer> powers = Syntax.between(-centre, degree + 1 - centre);
    return Map.of(
        "firsts", powers.stream().map(power -> field.power(first, power)).toList(),
        "steps", powers.stream().map(power -> stride(power, word.lanes())).toList(),
        "centre", centre,
        "endsAtZero", endsAtZero,
        "sums", sums);
  }

  private List<SumTree.Node> sums(String stem, IntUnaryOperator factorOfTerm, int depth) {
    Lanes lanes = new Lanes(word.lanes(), 0);
    List<SumTree.Node> nodes = new ArrayList<>();
    for (int lane : lanes.all()) {
      boolean meetsZero = endsAtZero && lane == word.lanesInLastBeat() - 1;
      List<Term> terms = new ArrayList<>();
      for (int i = 0; i <= degree; i++) {
        int factor = field.multiply(factorOfTerm.applyAsInt(i), stride(i - centre, lane));
        if (factor != 0) {
          terms.add(new Term(factor, (meetsZero && i > 0 ? "unless_zero_" : "term_") + i));
        }
      }
      nodes.addAll(SumTree.of(lanes.name(stem, lane), terms, depth));
    }
    return nodes;
  }

  /** What a term of this power gains over {@code positions}. */
  private int stride(int power, int positions) {
    return field.power(ratio, (long) power * positions);
  }
}
