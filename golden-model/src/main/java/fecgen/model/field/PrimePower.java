package fecgen.model.field;

import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;

/** The order of a field, q = p^m. */
record PrimePower(int prime, int exponent, int value) {
  static PrimePower of(int q) {
    if (q < 2) {
      throw new Refusal(
          "q = " + q + " is too small: a field has at least 2 elements", Option.Q.set(256));
    }
    if (q > Field.MAX_ORDER) {
      throw new Refusal(
          "q = %s is past the limit of %s".formatted(q, Field.MAX_ORDER), Option.Q.set(65536));
    }
    if (!isPrimePower(q)) {
      throw new Refusal(
          "q = %s is not a power of a prime, so no field has that size".formatted(q),
          Option.Q.set(nearest(q, -1)),
          Option.Q.set(nearest(q, 1)));
    }
    int p = smallestFactor(q);
    int m = 0;
    for (int rest = q; rest > 1; rest /= p) {
      m++;
    }
    return new PrimePower(p, m, q);
  }

  static int smallestFactor(int number) {
    for (int factor = 2; factor * factor <= number; factor++) {
      if (number % factor == 0) {
        return factor;
      }
    }
    return number;
  }

  private static boolean isPrimePower(int q) {
    int p = smallestFactor(q);
    int rest = q;
    while (rest % p == 0) {
      rest /= p;
    }
    return rest == 1;
  }

  private static int nearest(int start, int direction) {
    int q = start;
    while (!isPrimePower(q)) {
      q += direction;
    }
    return q;
  }
}
