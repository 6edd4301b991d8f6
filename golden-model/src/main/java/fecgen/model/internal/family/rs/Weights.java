package fecgen.model.internal.family.rs;

import fecgen.model.field.Field;
import fecgen.model.rs.ReedSolomon;
import java.util.Arrays;

/** The constants that let one decoder serve both forms of Reed-Solomon. */
public final class Weights {
  private Weights() {}

  /** K_i = v_i · Π (x_i - x_l) over the first k positions l ≠ i, for all n positions. */
  public static int[] of(ReedSolomon code) {
    return code.isSystematic()
        ? overCheckWeights(code, code.dimension())
        : Differences.products(code.field(), code.points(), 0, code.dimension());
  }

  /** The v_i of c_i = v_i·f(x_i). */
  public static int[] multipliers(ReedSolomon code) {
    if (code.isSystematic()) {
      return overCheckWeights(code, 0);
    }
    int[] ones = new int[code.length()];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** The power of x_i that is u_i, for a systematic code. */
  public static long checkExponent(ReedSolomon code) {
    int n = code.length();
    return n == code.field().order()
        ? code.dimension() + 1L - n - code.firstRoot()
        : code.firstRoot();
  }

  /** The u_i of a systematic code's parity checks, Σ c_i·u_i·x_i^e = 0 for e below n-k. */
  static int[] ofChecks(ReedSolomon code) {
    Field field = code.field();
    long exponent = checkExponent(code);
    return Arrays.stream(code.points())
        .map(x -> x == 0 ? field.negate(1) : field.power(x, exponent))
        .toArray();
  }

  /** 1 / (u_i · Π (x_i - x_j)) over the positions j ≠ i from {@code start} on. */
  private static int[] overCheckWeights(ReedSolomon code, int start) {
    Field field = code.field();
    int n = code.length();
    int[] u = ofChecks(code);
    int[] weights = Differences.products(field, code.points(), start, n);
    for (int i = 0; i < n; i++) {
      weights[i] = field.inverse(field.multiply(u[i], weights[i]));
    }
    return weights;
  }
}
