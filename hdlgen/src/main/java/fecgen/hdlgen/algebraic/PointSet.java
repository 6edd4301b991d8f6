package fecgen.hdlgen.algebraic;

import fecgen.model.field.Field;
import fecgen.model.internal.family.rs.Differences;
import fecgen.model.internal.family.rs.Weights;
import fecgen.model.rs.ReedSolomon;
import java.util.Arrays;
import java.util.List;

/**
 * A code's points x_i and weights K_i, as the decoder sees them.
 *
 * <p>Scaling every point by one factor leaves the code as it is. So a geometric sequence is made to
 * start at 1, and constant multipliers then step through it. It may end with the point 0.
 */
public final class PointSet {
  private final ReedSolomon code;
  private final int[] points;
  private final int[] weights;
  private final int ratio;

  public PointSet(ReedSolomon code) {
    this.code = code;
    Field field = code.field();
    points = code.points().clone();
    weights = Weights.of(code).clone();
    ratio = commonRatio(field, points, runLength());
    if (isGeometric()) {
      int first = points[0];
      Arrays.setAll(points, i -> field.divide(points[i], first));
      // A message position's weight has one factor fewer than a check position's.
      for (int i = 0; i < code.dimension(); i++) {
        weights[i] = field.multiply(weights[i], first);
      }
    }
  }

  /** The ratio of the first {@code count} values, or 0 if they are not a geometric sequence. */
  static int commonRatio(Field field, int[] values, int count) {
    if (values[0] == 0) {
      return 0;
    }
    int ratio = count > 1 ? field.divide(values[1], values[0]) : 1;
    for (int i = 1; i < count; i++) {
      if (values[i] != field.multiply(values[i - 1], ratio)) {
        return 0;
      }
    }
    return ratio;
  }

  public boolean isGeometric() {
    return ratio != 0;
  }

  public int ratio() {
    return ratio;
  }

  public boolean endsAtZero() {
    return points[points.length - 1] == 0;
  }

  public ReedSolomon code() {
    return code;
  }

  public long checkExponent() {
    return Weights.checkExponent(code);
  }

  /** The number of points before a final 0. */
  int runLength() {
    return points.length - (endsAtZero() ? 1 : 0);
  }

  int point(int position) {
    return points[position];
  }

  int weight(int position) {
    return weights[position];
  }

  /** The code's own points, unscaled. */
  public List<Integer> given(int from, int to) {
    return Arrays.stream(code.points(), from, to).boxed().toList();
  }

  /** For each message position, 1 / (the product of its distances to the others). */
  public List<Integer> lagrangeWeights() {
    Field field = code.field();
    List<Integer> message = given(0, code.dimension());
    return message.stream()
        .map(
            x ->
                message.stream()
                    .filter(other -> !other.equals(x))
                    .map(other -> field.subtract(x, other))
                    .reduce(1, field::multiply))
        .map(field::inverse)
        .toList();
  }

  /**
   * The u_i for which a word is a codeword when the sum of u_i * c_i * x_i^e is 0 for e < n - k.
   */
  int[] checkMultipliers() {
    Field field = code.field();
    int[] multipliers = Differences.products(field, points, code.dimension(), points.length);
    Arrays.setAll(multipliers, i -> field.inverse(field.multiply(weights[i], multipliers[i])));
    return multipliers;
  }
}
