package fecgen.model.internal.family.rs;

import fecgen.model.field.Field;
import java.util.OptionalInt;

/**
 * The Berlekamp-Welch equations, solved one at a time. Two pairs (N, E) of polynomials satisfy all
 * equations so far, and every other solution is a combination of them. A pair's rank is the larger
 * of 2·deg E and 2·deg N + 1, so the ranks are never equal.
 */
public final class Interpolation {
  /** One solution. Its coefficients run from the constant up. */
  static final class Pair {
    final int[] numerator;
    final int[] locator;
    int rank;

    private Pair(int rank, int equations) {
      this.numerator = new int[equations + 1];
      this.locator = new int[equations + 1];
      this.rank = rank;
    }

    /** How many coefficients of each polynomial can be nonzero. */
    int terms() {
      return rank / 2 + 1;
    }
  }

  private final Field field;
  private final Pair even;
  private final Pair odd;

  public Interpolation(Field field, int equations) {
    this.field = field;
    even = new Pair(0, equations);
    even.locator[0] = 1;
    odd = new Pair(1, equations);
    odd.numerator[0] = 1;
  }

  /** Demands E(x) = 0. */
  public void requireRoot(int x) {
    step(x, locatorAt(even, x), locatorAt(odd, x));
  }

  /** Demands N(x) = ratio·E(x). */
  public void requireRatio(int x, int ratio) {
    step(x, discrepancy(even, x, ratio), discrepancy(odd, x, ratio));
  }

  /** The ratio that would give one pair no discrepancy at x. There is none where its E is 0. */
  public OptionalInt ratioThatFits(boolean ofEven, int x) {
    Pair pair = ofEven ? even : odd;
    int locator = locatorAt(pair, x);
    return locator == 0
        ? OptionalInt.empty()
        : OptionalInt.of(field.divide(discrepancy(pair, x, 0), locator));
  }

  /** The pair of even rank, whose E has degree rank/2. */
  Pair solution() {
    return even;
  }

  /** Whether that pair is the lesser, as it is whenever a codeword lies within reach. */
  public boolean isMinimal() {
    return even.rank < odd.rank;
  }

  private int locatorAt(Pair pair, int x) {
    return Horner.evaluate(field, pair.locator, pair.terms(), x);
  }

  /** N(x) - ratio·E(x). One loop serves both, so that the processor overlaps them. */
  private int discrepancy(Pair pair, int x, int ratio) {
    int numerator = 0;
    int locator = 0;
    for (int i = pair.terms() - 1; i >= 0; i--) {
      numerator = field.add(field.multiply(numerator, x), pair.numerator[i]);
      locator = field.add(field.multiply(locator, x), pair.locator[i]);
    }
    return field.subtract(numerator, field.multiply(ratio, locator));
  }

  private void step(int x, int evenDiscrepancy, int oddDiscrepancy) {
    if (evenDiscrepancy != 0 && (oddDiscrepancy == 0 || even.rank < odd.rank)) {
      update(even, odd, field.divide(oddDiscrepancy, evenDiscrepancy), x);
    } else {
      update(odd, even, field.divide(evenDiscrepancy, oddDiscrepancy), x);
    }
  }

  /** Takes a multiple of the pivot from the other pair, then multiplies the pivot by (z - x). */
  private void update(Pair pivot, Pair other, int multiple, int x) {
    int terms = pivot.terms();
    update(pivot.numerator, other.numerator, terms, field.negate(multiple), field.negate(x));
    update(pivot.locator, other.locator, terms, field.negate(multiple), field.negate(x));
    pivot.rank += 2;
  }

  private void update(int[] pivot, int[] other, int terms, int multiple, int constant) {
    int below = 0;
    for (int i = 0; i < terms; i++) {
      int coefficient = pivot[i];
      other[i] = field.add(other[i], field.multiply(multiple, coefficient));
      pivot[i] = field.add(below, field.multiply(constant, coefficient));
      below = coefficient;
    }
    pivot[terms] = below;
  }
}
