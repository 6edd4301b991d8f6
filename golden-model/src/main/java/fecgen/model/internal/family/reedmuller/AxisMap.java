package fecgen.model.internal.family.reedmuller;

import fecgen.model.field.Field;
import java.util.Arrays;

/**
 * A linear map on the q coefficients or values of a polynomial in one variable. Applied along each
 * variable's axis in turn, it does the same job for a polynomial in several.
 *
 * <p>Newton's form uses the products (x - 0)(x - 1)...(x - (t-1)), which vanish at the elements
 * before t. So its coefficient number i depends on no value after number i.
 */
public enum AxisMap {
  /** From coefficients to values. */
  EVALUATE,
  /** From values to Newton's form. */
  DIFFERENCE,
  /** From Newton's form to coefficients. */
  EXPAND,
  /** From values to coefficients. */
  INTERPOLATE;

  /** Maps a whole word in place. Terms in which an exponent is above {@code order} count as 0. */
  void applyToAll(Field field, int[] word, int order) {
    int q = field.order();
    int[] line = new int[q];
    for (int stride = 1; stride < word.length; stride *= q) {
      for (int block = 0; block < word.length; block += stride * q) {
        for (int first = block; first < block + stride; first++) {
          for (int t = 0; t < q; t++) {
            line[t] = word[first + t * stride];
          }
          apply(field, line, Math.min(q, order + 1));
          for (int t = 0; t < q; t++) {
            word[first + t * stride] = line[t];
          }
        }
      }
    }
  }

  /** The map as a matrix: output t is the sum of [t][u] times input u. */
  public int[][] matrix(Field field, int order) {
    int q = field.order();
    int[][] matrix = new int[q][q];
    for (int u = 0; u < q; u++) {
      int[] line = new int[q];
      line[u] = 1;
      apply(field, line, Math.min(q, order + 1));
      for (int t = 0; t < q; t++) {
        matrix[t][u] = line[t];
      }
    }
    return matrix;
  }

  private void apply(Field field, int[] line, int terms) {
    Arrays.fill(line, terms, line.length, 0);
    switch (this) {
      case EVALUATE -> evaluate(field, line, terms);
      case DIFFERENCE -> difference(field, line, terms);
      case EXPAND -> expand(field, line, terms);
      case INTERPOLATE -> {
        difference(field, line, terms);
        expand(field, line, terms);
      }
    }
  }

  /** Horner's rule. */
  private static void evaluate(Field field, int[] line, int terms) {
    int[] coefficients = Arrays.copyOf(line, terms);
    for (int x = 0; x < line.length; x++) {
      int value = 0;
      for (int t = terms - 1; t >= 0; t--) {
        value = field.add(field.multiply(value, x), coefficients[t]);
      }
      line[x] = value;
    }
  }

  private static void difference(Field field, int[] line, int terms) {
    for (int level = 0; level < terms - 1; level++) {
      for (int t = level + 1; t < terms; t++) {
        line[t] = field.divide(field.subtract(line[t], line[level]), field.subtract(t, level));
      }
    }
  }

  private static void expand(Field field, int[] line, int terms) {
    for (int level = terms - 2; level > 0; level--) {
      for (int t = level; t < terms - 1; t++) {
        line[t] = field.subtract(line[t], field.multiply(level, line[t + 1]));
      }
    }
  }
}
