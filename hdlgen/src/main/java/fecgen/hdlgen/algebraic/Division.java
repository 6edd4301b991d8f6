package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.field.LinearMap;
import fecgen.model.field.Field;
import fecgen.model.field.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The LFSR that finds the check symbols of a code on geometric points.
 *
 * <p>If the check multipliers are geometric too, as in every systematic code, the codewords are the
 * multiples of a polynomial. If not, they become so once each symbol is scaled by its multiplier.
 */
public final class Division {
  private final Field field;
  private final int checks;
  private final boolean extended;
  private final List<Integer> scale;
  private final int extensionRoot;
  private final List<Integer> feedback = new ArrayList<>();
  private final List<int[]> impulseResponse = new ArrayList<>();

  public Division(PointSet points) {
    field = points.code().field();
    checks = points.code().length() - points.code().dimension();
    extended = points.endsAtZero();
    int run = points.runLength();
    int[] multipliers = points.checkMultipliers();
    boolean needsScale = PointSet.commonRatio(field, multipliers, run) == 0;
    scale = needsScale ? Arrays.stream(multipliers).boxed().toList() : List.of();
    if (needsScale) {
      Arrays.fill(multipliers, 1);
    }
    extensionRoot = field.inverse(PointSet.commonRatio(field, multipliers, run));

    int[] roots = new int[taps()];
    int skipped = checks - taps();
    Arrays.setAll(
        roots, i -> field.multiply(extensionRoot, field.power(points.ratio(), -(i + skipped))));
    Polynomial generator = Polynomial.withRoots(field, roots);
    for (int power = taps() - 1; power >= 0; power--) {
      feedback.add(generator.coefficient(power));
    }
    if (extended) {
      // The others are quotient * generator, so their value at the root follows from the quotient.
      int factor = field.negate(field.divide(multipliers[run - 1], multipliers[run]));
      feedback.add(field.multiply(factor, generator.evaluate(extensionRoot)));
    }
  }

  /** For a code whose words are the multiples of this monic polynomial. */
  public Division(Field field, Polynomial generator) {
    this.field = field;
    checks = generator.degree();
    extended = false;
    scale = List.of();
    extensionRoot = 0;
    for (int power = checks - 1; power >= 0; power--) {
      feedback.add(generator.coefficient(power));
    }
  }

  /** What each symbol must be multiplied by first; empty if nothing. */
  public List<Integer> scale() {
    return scale;
  }

  Field field() {
    return field;
  }

  public int checks() {
    return checks;
  }

  /** The degree of the generator polynomial. */
  public int taps() {
    return extended ? checks - 1 : checks;
  }

  public boolean isExtended() {
    return extended;
  }

  public int extensionRoot() {
    return extensionRoot;
  }

  /** What each register gains for a quotient symbol of 1. */
  public List<Integer> feedback() {
    return feedback;
  }

  /** What each register gains from each lane of a beat. */
  public LinearMap feedbackMatrix(int lanes) {
    return LinearMap.of(
        field, checks, lanes, (register, lane) -> afterImpulse(lanes - 1 - lane)[register]);
  }

  /** The registers after a symbol of 1 and then {@code zeros} symbols of 0. */
  private int[] afterImpulse(int zeros) {
    while (impulseResponse.size() <= zeros) {
      int known = impulseResponse.size();
      impulseResponse.add(
          known == 0 ? step(new int[checks], 1) : step(impulseResponse.get(known - 1), 0));
    }
    return impulseResponse.get(zeros);
  }

  private int[] step(int[] state, int symbol) {
    int quotient = taps() > 0 ? field.subtract(symbol, state[0]) : symbol;
    int[] next = new int[checks];
    for (int i = 0; i < checks; i++) {
      int kept = i + 1 < taps() ? state[i + 1] : 0;
      kept = i == taps() ? field.multiply(extensionRoot, state[i]) : kept;
      next[i] = field.add(kept, field.multiply(feedback.get(i), quotient));
    }
    return next;
  }
}
