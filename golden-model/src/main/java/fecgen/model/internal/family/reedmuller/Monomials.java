package fecgen.model.internal.family.reedmuller;

import java.util.Comparator;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * The monomials in some variables over GF(q). Each has a number, whose base-q digit j is the
 * exponent of x_j, so that monomials are numbered just as points are.
 */
public record Monomials(int q, int variables) {
  public int count() {
    return stride(variables);
  }

  /** The place value of a variable's digit. */
  public int stride(int variable) {
    return (int) Math.pow(q, variable);
  }

  public int degree(int number) {
    int sum = 0;
    for (int rest = number; rest > 0; rest /= q) {
      sum += rest % q;
    }
    return sum;
  }

  /** Those up to a degree, in the order of a message: by degree, then by number. */
  public int[] upTo(int order) {
    return IntStream.range(0, count())
        .filter(number -> degree(number) <= order)
        .boxed()
        .sorted(Comparator.comparingInt(this::degree))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The dimension of each order's code. */
  public int[] dimensions() {
    int[] counts = new int[variables * (q - 1) + 1];
    for (int number = 0; number < count(); number++) {
      counts[degree(number)]++;
    }
    for (int order = 1; order < counts.length; order++) {
      counts[order] += counts[order - 1];
    }
    return counts;
  }

  /** The true distance of an order's code. With r = a(q-1) + b and b &lt; q-1, (q-b)·q^(m-1-a). */
  public int distance(int order) {
    return (int) ((long) (q - order % (q - 1)) * stride(variables - order / (q - 1)) / q);
  }

  /** Such as "x0^2 x3". */
  public String name(int number) {
    StringJoiner factors = new StringJoiner("*").setEmptyValue("1");
    for (int variable = 0; variable < variables; variable++) {
      int exponent = number / stride(variable) % q;
      if (exponent > 0) {
        factors.add("x" + variable + (exponent > 1 ? "^" + exponent : ""));
      }
    }
    return factors.toString();
  }
}
