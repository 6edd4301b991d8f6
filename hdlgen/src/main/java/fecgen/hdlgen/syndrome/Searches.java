package fecgen.hdlgen.syndrome;

import fecgen.hdlgen.algebraic.ChienSearch;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The constants of the two searches that follow a Berlekamp-Massey solver.
 *
 * <p>At a root x of the locator E, the error is x^e * N(x) / (x * E'(x)), or x^e / (N(x) * x *
 * E'(x)) if N is the last pivot. Each search comes out divided by a power of x, its centre. The
 * centres are chosen to supply the x^e, and the solver's first locator supplies what is left.
 */
record Searches(SyndromePlan plan) {
  private static final int CENTRES_TRIED = 8;

  ChienSearch locator() {
    boolean flips = plan.equation().onlyFlips();
    var kind = flips ? ChienSearch.Kind.ROOT : ChienSearch.Kind.ROOT_AND_DERIVATIVE;
    int centre = flips ? plan.degree() / 2 : locatorCentre();
    return ChienSearch.of(kind, points(), plan.degree(), centre, false);
  }

  ChienSearch evaluator() {
    int centre = evaluatorCentre(locatorCentre());
    return ChienSearch.of(
            ChienSearch.Kind.VALUE, points(), plan.evaluatorTerms() - 1, centre, false)
        .shiftingIn(plan.shiftsEvaluatorOut() ? plan.elements() : 0);
  }

  /** What the pivot's coefficients gain in a step. */
  int stepScale() {
    return field().power(loopScale(), plan.isBinary() ? 2 : 1);
  }

  int firstLocator() {
    Field field = field();
    if (plan.isBinary()) {
      // That makes the first pivot's coefficient 1.
      return field.inverse(loopScale());
    }
    if (plan.usesPivot()) {
      // It scales both polynomials, so this is a square root.
      return field.power(field.power(loopScale(), -exponent() - 1), field.order() / 2);
    }
    return field.negate(field.power(loopScale(), -exponent()));
  }

  private Field field() {
    return plan.equation().field();
  }

  private int loopScale() {
    return plan.scalesInLoop() ? plan.equation().firstPoint() : 1;
  }

  private ChienSearch.Points points() {
    KeyEquation equation = plan.equation();
    int first = field().divide(equation.firstPoint(), loopScale());
    return new ChienSearch.Points(
        field(), equation.word(), first, equation.middleLane(), equation.ratio(), false);
  }

  /** The e above, as near to 0 as it can be. */
  private int exponent() {
    int order = field().orderOf(plan.equation().ratio());
    int exact = plan.steps() + plan.equation().firstRoot() - (plan.usesPivot() ? 2 : 0);
    return Math.floorMod(exact + order / 2, order) - order / 2;
  }

  private int evaluatorCentre(int locatorCentre) {
    return plan.usesPivot() ? exponent() - locatorCentre : locatorCentre - exponent();
  }

  /** Between the one that suits the locator best, and the one that suits the evaluator best. */
  private int locatorCentre() {
    int own = plan.degree() / 2;
    int other = exponent() + (plan.usesPivot() ? -1 : 1) * (plan.evaluatorTerms() / 2);
    return IntStream.rangeClosed(0, CENTRES_TRIED)
        .mapToObj(i -> own + (other - own) * i / CENTRES_TRIED)
        .min(
            Comparator.comparingInt(
                centre ->
                    weight(plan.degree() + 1, centre)
                        + weight(plan.evaluatorTerms(), evaluatorCentre(centre))))
        .orElseThrow();
  }

  /** The ones in the XOR matrices that step a search on by one position. */
  private int weight(int terms, int centre) {
    Field field = field();
    int ones = 0;
    for (int power = 0; power < terms && field.characteristic() == 2; power++) {
      int step = field.power(plan.equation().ratio(), power - centre);
      for (int bit : Syntax.upTo(field.degree())) {
        ones += Integer.bitCount(field.multiply(step, 1 << bit));
      }
    }
    return ones;
  }
}
