package fecgen.model.internal.list;

import fecgen.model.field.Field;
import fecgen.model.internal.algebra.LinearSystem;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The first step of the basic list decoder, as the books give it: find Q ≠ 0 with deg_x ≤ L and
 * deg_y ≤ n/L through all n points. It has (L+1)(n/L+1) &gt; n unknowns, so it exists. For a
 * message f, Q(x, f(x)) has degree at most L + (k-1)·n/L, which is least when L is about √(n(k-1)).
 */
final class BasicInterpolation {
  private BasicInterpolation() {}

  static Bivariate through(Field field, List<Point> points, int k) {
    int n = points.size();
    int xDegree = bestXDegree(n, k);
    int columns = xDegree + 1;
    int unknowns = columns * (n / xDegree + 1);

    // Unknown u is the coefficient of x^(u mod columns)·y^(u / columns).
    int[][] equations = new int[n][unknowns];
    for (int i = 0; i < n; i++) {
      Point point = points.get(i);
      for (int u = 0; u < unknowns; u++) {
        equations[i][u] =
            field.multiply(
                field.power(point.x(), u % columns), field.power(point.y(), u / columns));
      }
    }
    int[] solution = LinearSystem.nonzeroSolution(field, equations, unknowns).orElseThrow();

    Bivariate q = new Bivariate(field, monomials(n, k));
    for (int u = 0; u < unknowns; u++) {
      q.set(u % columns, u / columns, solution[u]);
    }
    return q;
  }

  /** A set that holds all of Q's terms. */
  static Monomials monomials(int n, int k) {
    int xDegree = bestXDegree(n, k);
    return new Monomials(k - 1, n / xDegree, (int) weightedDegree(xDegree, n, k));
  }

  private static int bestXDegree(int n, int k) {
    return IntStream.rangeClosed(1, n)
        .boxed()
        .min(Comparator.comparingLong(xDegree -> weightedDegree(xDegree, n, k)))
        .orElseThrow();
  }

  private static long weightedDegree(int xDegree, int n, int k) {
    return xDegree + (k - 1L) * (n / xDegree);
  }
}
