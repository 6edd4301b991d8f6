package fecgen.model.field;

import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.PolynomialText;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.spec.option.Sizes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The finite field GF(q), q = p^m. An element is the integer whose base-p digits are its
 * coefficients, so the elements are 0 to q-1. For speed the arithmetic does not check that.
 */
public final class Field {
  static final int MAX_ORDER = Sizes.LARGEST_FIELD;

  private final PrimePower size;
  private final int characteristic;
  private final int order;
  private final int polynomial;
  private final int generator;

  /** log[0] lies so far out that any sum with it lands in exp's tail of zeros. */
  private final int[] log;

  private final int[] exp;

  private Field(PrimePower size, int polynomial, int generator) {
    this.size = size;
    this.characteristic = size.prime();
    this.order = size.value();
    this.polynomial = polynomial;
    this.generator = generator;
    int period = order - 1;
    log = new int[order];
    exp = new int[4 * period + 1];
    log[0] = 2 * period;
    Residues residues = new Residues(size, polynomial);
    int element = 1;
    for (int e = 0; e < period; e++) {
      exp[e] = element;
      exp[e + period] = element;
      log[element] = e;
      element = residues.multiply(element, generator);
    }
  }

  /** GF(q) with the smallest primitive polynomial and the smallest primitive element. */
  public static Field ofOrder(int q) {
    PrimePower size = PrimePower.of(q);
    return of(size, defaultPolynomial(size));
  }

  /**
   * GF(q) with any irreducible polynomial, and the smallest primitive element.
   *
   * @param polynomial the integer whose base-p digits are its coefficients, such as 0x11d
   */
  public static Field of(int q, int polynomial) {
    PrimePower size = PrimePower.of(q);
    int p = size.prime();
    String name = "the field polynomial " + PolynomialText.describe(polynomial, p);
    if (polynomial < q || polynomial / q >= p) {
      throw badPolynomial(
          "%s does not have degree %s, as q = %s needs".formatted(name, size.exponent(), q), size);
    }
    if (size.exponent() == 1) {
      return ofOrder(q); // Every polynomial of degree 1 gives the integers modulo p.
    }
    Residues digits = new Residues(size, q);
    int monic = polynomial;
    for (int scalar = 2; monic / q != 1; scalar++) {
      monic = digits.addMultiple(0, scalar, polynomial);
    }
    int factor = new Residues(size, monic).smallestFactor();
    if (factor != monic) {
      throw badPolynomial(
          "%s is not irreducible: %s divides it".formatted(name, PolynomialText.format(factor, p)),
          size);
    }
    return of(size, monic);
  }

  private static Field of(PrimePower size, int irreducible) {
    Residues residues = new Residues(size, irreducible);
    int generator = 1;
    while (!residues.isPrimitive(generator)) {
      generator++;
    }
    return new Field(size, irreducible, generator);
  }

  private static int defaultPolynomial(PrimePower size) {
    int candidate = size.value();
    while (size.exponent() > 1 && !new Residues(size, candidate).isPrimitive(size.prime())) {
      candidate++;
    }
    return candidate;
  }

  private static Refusal badPolynomial(String fault, PrimePower size) {
    return size.exponent() == 1
        ? new Refusal(fault, "A prime field needs none: leave out %s.".formatted(Option.FIELD_POLY))
        : new Refusal(
            fault,
            Option.FIELD_POLY.set(PolynomialText.number(defaultPolynomial(size), size.prime())));
  }

  /** The same field with another primitive element as α. */
  public Field withGenerator(int element) {
    if (element < 1 || element >= order || orderOf(element) != order - 1) {
      throw new Refusal(
          "the generator %s is not a primitive element of %s".formatted(element, this),
          Option.GENERATOR.set(generator));
    }
    return element == generator ? this : new Field(size, polynomial, element);
  }

  /** The number of elements, q. */
  public int order() {
    return order;
  }

  /** The prime p. */
  public int characteristic() {
    return characteristic;
  }

  /** The exponent m. */
  public int degree() {
    return size.exponent();
  }

  /** The monic field polynomial as base-p digits. For a prime field it is x, the integer p. */
  public int polynomial() {
    return polynomial;
  }

  /** The primitive element α. */
  public int generator() {
    return generator;
  }

  public int add(int a, int b) {
    return characteristic == 2 ? a ^ b : addOdd(a, b);
  }

  private int addOdd(int a, int b) {
    if (order == characteristic) {
      int excess = a + b - order;
      return excess + (order & (excess >> 31));
    }
    if (a == 0) {
      return b;
    }
    // a + b = a·(1 + b/a), and adding 1 touches only the lowest digit.
    int next = divide(b, a) + 1;
    return multiply(a, next % characteristic == 0 ? next - characteristic : next);
  }

  public int subtract(int a, int b) {
    return add(a, negate(b));
  }

  public int negate(int a) {
    return characteristic == 2 ? a : multiply(a, characteristic - 1);
  }

  public int multiply(int a, int b) {
    return exp[log[a] + log[b]];
  }

  /** a / b. Throws {@link ArithmeticException} if b is 0. */
  public int divide(int a, int b) {
    return exp[log[a] + order - 1 - logarithm(b)];
  }

  /** 1 / a. Throws {@link ArithmeticException} if a is 0. */
  public int inverse(int a) {
    return divide(1, a);
  }

  /** a^e, where e may be negative and 0^0 is 1. */
  public int power(int a, long e) {
    if (a == 0 && e >= 0) {
      return e == 0 ? 1 : 0;
    }
    return exp[(int) ((long) logarithm(a) * Math.floorMod(e, order - 1) % (order - 1))];
  }

  /** The e from 0 to q-2 with α^e = a. Throws {@link ArithmeticException} if a is 0. */
  public int logarithm(int a) {
    if (a == 0) {
      throw new ArithmeticException("0 has no inverse and no logarithm");
    }
    return log[a];
  }

  /** The least e &gt; 0 with a^e = 1. Throws {@link ArithmeticException} if a is 0. */
  public int orderOf(int a) {
    int divisor = order - 1;
    for (int rest = logarithm(a); rest != 0; ) {
      int next = divisor % rest;
      divisor = rest;
      rest = next;
    }
    return (order - 1) / divisor;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Field that
        && order == that.order
        && polynomial == that.polynomial
        && generator == that.generator;
  }

  @Override
  public int hashCode() {
    return Objects.hash(order, polynomial, generator);
  }

  @Override
  public String toString() {
    return "GF(" + order + ")";
  }
}
