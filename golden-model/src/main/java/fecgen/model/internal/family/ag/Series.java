package fecgen.model.internal.family.ag;

/**
 * The first terms of a nonzero function's expansion at infinity, over the integers modulo p. Term i
 * has the pole order {@code order() - i}, and term 0 is 1. Every operation keeps the number of
 * terms. Immutable.
 */
final class Series {
  private final int p;
  private final int order;
  private final int[] terms;

  private Series(int p, int order, int[] terms) {
    this.p = p;
    this.order = order;
    this.terms = terms;
    for (int i = 0; i < terms.length; i++) {
      terms[i] = Math.floorMod(terms[i], p);
    }
  }

  /** A power of the local parameter. */
  static Series monomial(int p, int order, int length) {
    int[] terms = new int[length];
    terms[0] = 1;
    return new Series(p, order, terms);
  }

  int order() {
    return order;
  }

  /** This plus a multiple of a function of lower order. */
  Series plus(int factor, Series lower) {
    int[] sum = terms.clone();
    lower.addTo(sum, order, factor);
    return new Series(p, order, sum);
  }

  /** Adds a multiple, not reduced modulo p, to terms that start at the order {@code top}. */
  void addTo(int[] sum, int top, int factor) {
    int shift = top - order;
    int count = Math.min(terms.length, sum.length - shift);
    for (int i = 0; i < count; i++) {
      sum[shift + i] += factor * terms[i];
    }
  }

  /** Quickest if this is the sparser of the two. */
  Series times(Series other) {
    int[] product = new int[terms.length];
    for (int i = 0; i < terms.length; i++) {
      if (terms[i] != 0) {
        other.addTo(product, other.order + i, terms[i]);
      }
    }
    return new Series(p, order + other.order, product);
  }

  Series power(int exponent) {
    Series base = exponent < 0 ? inverse() : this;
    Series power = monomial(p, 0, terms.length);
    for (int i = 0; i < Math.abs(exponent); i++) {
      power = base.times(power);
    }
    return power;
  }

  /** The power by a power of p, which only spreads the terms out. */
  Series frobenius(int exponent) {
    int[] spread = new int[terms.length];
    for (int i = 0; i * exponent < terms.length; i++) {
      spread[i * exponent] = terms[i];
    }
    return new Series(p, order * exponent, spread);
  }

  Series inverse() {
    int[] quotient = new int[terms.length];
    int[] remainder = new int[terms.length];
    remainder[0] = 1;
    for (int i = 0; i < terms.length; i++) {
      quotient[i] = Math.floorMod(remainder[i], p);
      if (quotient[i] != 0) {
        addTo(remainder, order + i, -quotient[i]);
      }
    }
    return new Series(p, -order, quotient);
  }
}
