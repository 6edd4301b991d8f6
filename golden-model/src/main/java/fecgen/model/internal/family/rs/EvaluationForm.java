package fecgen.model.internal.family.rs;

import fecgen.model.field.Field;
import fecgen.model.internal.LongStep;
import java.util.Arrays;

/** The message is a polynomial, and the codeword is its values at the points. */
public final class EvaluationForm implements Form {
  private final Field field;
  private final int[] points;
  private final int k;

  public EvaluationForm(Field field, int[] points, int k) {
    this.field = field;
    this.points = points;
    this.k = k;
  }

  /** The default points: the first n powers of α, the last replaced by 0 if n = q. */
  public static int[] powers(Field field, int alpha, int n) {
    int[] points = new int[n];
    Arrays.setAll(points, i -> i == field.order() - 1 ? 0 : field.power(alpha, i));
    return points;
  }

  @Override
  public int[] points() {
    return points;
  }

  @Override
  public int[] encode(int[] message) {
    return Horner.evaluate(field, message, k, points);
  }

  /** Expands Newton's form from the innermost bracket outwards. */
  @Override
  public int[] messageOf(int[] word) {
    int[] f = dividedDifferences(word);
    try (var step =
        LongStep.begin("expanding the message polynomial", k, k, LongStep.Cost.RISING)) {
      for (int level = k - 2; level >= 0; level--) {
        int factor = field.negate(points[level]);
        for (int i = level; i < k - 1; i++) {
          f[i] = field.add(f[i], field.multiply(factor, f[i + 1]));
        }
        step.advance();
      }
    }
    return f;
  }

  @Override
  public int[] reencode(int[] word) {
    return Horner.evaluate(field, messageOf(word), k, Arrays.copyOfRange(points, k, points.length));
  }

  private int[] dividedDifferences(int[] word) {
    int[] f = Arrays.copyOf(word, k);
    try (var step = LongStep.begin("interpolating the message", k, k, LongStep.Cost.FALLING)) {
      for (int level = 0; level < k - 1; level++) {
        for (int i = level + 1; i < k; i++) {
          f[i] =
              field.divide(
                  field.subtract(f[i], f[level]), field.subtract(points[i], points[level]));
        }
        step.advance();
      }
    }
    return f;
  }
}
