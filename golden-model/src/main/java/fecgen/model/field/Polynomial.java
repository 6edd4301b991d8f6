package fecgen.model.field;

import fecgen.model.InvalidInputException;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.spec.option.PolynomialText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial over a finite field. */
public final class Polynomial {
  private final Field field;

  /** Lowest degree first, with no leading zeros. */
  private final int[] coefficients;

  private Polynomial(Field field, int[] lowestFirst) {
    int length = lowestFirst.length;
    while (length > 0 && lowestFirst[length - 1] == 0) {
      length--;
    }
    this.field = field;
    this.coefficients = Arrays.copyOf(lowestFirst, length);
  }

  public static Polynomial of(Field field, int... lowestFirst) {
    Symbols.requireElements(field, lowestFirst, "coefficient");
    return new Polynomial(field, lowestFirst);
  }

  /** The product of (x - root) over the roots. */
  public static Polynomial withRoots(Field field, int... roots) {
    Symbols.requireElements(field, roots, "root");
    Polynomial product = of(field, 1);
    for (int root : roots) {
      product = of(field, field.negate(root), 1).multiply(product);
    }
    return product;
  }

  /** Lagrange interpolation: the polynomial of least degree with the values at distinct points. */
  public static Polynomial interpolate(Field field, int[] points, int[] values) {
    if (points.length != values.length) {
      throw new InvalidInputException(
          "%s values for %s points. Give one value a point."
              .formatted(values.length, points.length));
    }
    Symbols.requireDistinctPoints(field, points);
    Symbols.requireElements(field, values, "value");
    Polynomial vanishing = withRoots(field, points);
    Polynomial sum = of(field);
    for (int i = 0; i < points.length; i++) {
      Polynomial basis = vanishing.divide(withRoots(field, points[i])).quotient();
      sum = sum.add(basis.scale(field.divide(values[i], basis.evaluate(points[i]))));
    }
    return sum;
  }

  /** The degree; -1 for the zero polynomial. */
  public int degree() {
    return coefficients.length - 1;
  }

  /** The coefficient of x^i; 0 above the degree. */
  public int coefficient(int i) {
    return i < coefficients.length ? coefficients[i] : 0;
  }

  /** The lowest {@code count} coefficients, constant first. */
  public int[] coefficients(int count) {
    return Arrays.copyOf(coefficients, count);
  }

  public int evaluate(int x) {
    int value = 0;
    for (int i = degree(); i >= 0; i--) {
      value = field.add(field.multiply(value, x), coefficients[i]);
    }
    return value;
  }

  public Polynomial add(Polynomial other) {
    requireSameField(other);
    int[] sum = new int[Math.max(degree(), other.degree()) + 1];
    Arrays.setAll(sum, i -> field.add(coefficient(i), other.coefficient(i)));
    return new Polynomial(field, sum);
  }

  public Polynomial subtract(Polynomial other) {
    return add(other.scale(field.negate(1)));
  }

  /** The product with a field element. */
  public Polynomial scale(int factor) {
    int[] scaled = new int[coefficients.length];
    Arrays.setAll(scaled, i -> field.multiply(coefficients[i], factor));
    return new Polynomial(field, scaled);
  }

  public Polynomial multiply(Polynomial other) {
    requireSameField(other);
    int[] product = new int[coefficients.length + other.coefficients.length];
    for (int i = 0; i <= degree(); i++) {
      for (int j = 0; j <= other.degree(); j++) {
        product[i + j] =
            field.add(product[i + j], field.multiply(coefficients[i], other.coefficients[j]));
      }
    }
    return new Polynomial(field, product);
  }

  /** The result of long division. */
  public record Division(Polynomial quotient, Polynomial remainder) {}

  /** Long division. Throws {@link ArithmeticException} if the divisor is 0. */
  public Division divide(Polynomial divisor) {
    requireSameField(divisor);
    int top = divisor.degree();
    if (top < 0) {
      throw new ArithmeticException("division by the zero polynomial");
    }
    int[] rest = coefficients.clone();
    int[] quotient = new int[rest.length];
    for (int i = degree() - top; i >= 0; i--) {
      quotient[i] = field.divide(rest[i + top], divisor.coefficients[top]);
      for (int j = 0; j <= top; j++) {
        rest[i + j] =
            field.subtract(rest[i + j], field.multiply(quotient[i], divisor.coefficients[j]));
      }
    }
    return new Division(new Polynomial(field, quotient), new Polynomial(field, rest));
  }

  private void requireSameField(Polynomial other) {
    if (field.order() != other.field.order() || field.polynomial() != other.field.polynomial()) {
      throw new InvalidInputException(
          "the polynomials are over different fields. Build both with the same Field.");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that
        && field.equals(that.field)
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    return 31 * field.hashCode() + Arrays.hashCode(coefficients);
  }

  /** Highest degree first, as in {@code x^2 + 3x + 2}. */
  @Override
  public String toString() {
    return PolynomialText.format(coefficients);
  }
}
