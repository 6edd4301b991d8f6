package fecgen.model.internal.family.rs;

import fecgen.model.field.Field;
import fecgen.model.internal.LongStep;
import java.util.Arrays;

/** Products of differences between distinct points, which Lagrange's formula is made of. */
public final class Differences {
  private Differences() {}

  /** For each i, Π (x_i - x_j) over the j ≠ i with from ≤ j &lt; to. */
  public static int[] products(Field field, int[] x, int from, int to) {
    int run = geometricRun(field, x);
    int[] products = new int[x.length];
    Arrays.fill(products, 1);
    int known = Math.min(run, to);
    if (from < known) {
      fillGeometric(field, x, run, from, known, products);
    }
    try (var step = LongStep.begin("weighting the points", x.length, to - from)) {
      for (int i = 0; i < x.length; i++) {
        for (int j = i < run ? Math.max(from, known) : from; j < to; j++) {
          if (j != i) {
            products[i] = field.multiply(products[i], field.subtract(x[i], x[j]));
          }
        }
        step.advance();
      }
    }
    return products;
  }

  /** How many points from the first on have a constant ratio. */
  private static int geometricRun(Field field, int[] x) {
    if (x[0] == 0 || x[1] == 0) {
      return 0;
    }
    int ratio = field.divide(x[1], x[0]);
    int run = 2;
    while (run < x.length && x[run] == field.multiply(x[run - 1], ratio)) {
      run++;
    }
    return run;
  }

  /**
   * Within a run of ratio ρ, x_i - x_j = x_i·(1 - ρ^(j-i)), so each product is a quotient of two
   * running products, and all of them together take linear time.
   */
  private static void fillGeometric(
      Field field, int[] x, int run, int from, int to, int[] products) {
    int ratio = field.divide(x[1], x[0]);
    int[] before = new int[2 * run]; // Π (1 - ρ^d) over -run < d ≤ index - run, d ≠ 0
    before[0] = 1;
    for (int d = 1 - run; d < run; d++) {
      int factor = d == 0 ? 1 : field.subtract(1, field.power(ratio, d));
      before[d + run] = field.multiply(before[d + run - 1], factor);
    }
    for (int i = 0; i < run; i++) {
      int factors = to - from - (from <= i && i < to ? 1 : 0);
      int window = field.divide(before[to - 1 - i + run], before[from - 1 - i + run]);
      products[i] = field.multiply(field.power(x[i], factors), window);
    }
  }
}
