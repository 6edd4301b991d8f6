package fecgen.model.internal.family.hamming;

import fecgen.model.field.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The columns of a Hamming code's check matrix, each with its lowest digit first.
 *
 * <p>Every column's leading digit is 1, so none is a multiple of another. The check symbols take
 * the all-ones column and those with a single 0. The message takes the others, in rising order. For
 * the binary [7,4] code, that makes column i the number i.
 */
public final class CheckMatrix {
  private CheckMatrix() {}

  /** The fewest rows that have columns enough for k message symbols and their own checks. */
  public static int rowsFor(int k, int q) {
    int rows = 2;
    for (long columns = q + 1L; columns < k + rows; columns = columns * q + 1) {
      rows++;
    }
    return rows;
  }

  static List<int[]> columns(int k, int q) {
    int rows = rowsFor(k, q);
    List<int[]> checks = new ArrayList<>();
    for (int zero = rows - 2; zero >= -1; zero--) {
      int[] column = new int[rows];
      for (int row = 0; row < rows; row++) {
        column[row] = row == zero ? 0 : 1;
      }
      checks.add(column);
    }
    List<int[]> columns = new ArrayList<>();
    long leadingOne = 1;
    for (long number = 1; columns.size() < k; number++) {
      if (number == 2 * leadingOne) {
        leadingOne *= q;
        number = leadingOne;
      }
      int[] column = digits(number, q, rows);
      if (checks.stream().noneMatch(check -> Arrays.equals(check, column))) {
        columns.add(column);
      }
    }
    columns.addAll(checks);
    return columns;
  }

  /** SECDED: one more bit, and one more row, which sums all the bits. */
  static List<int[]> extended(List<int[]> columns) {
    int rows = columns.get(0).length;
    List<int[]> more = new ArrayList<>();
    columns.forEach(column -> more.add(Arrays.copyOf(column, rows + 1)));
    more.add(new int[rows + 1]);
    more.forEach(column -> column[rows] = 1);
    return more;
  }

  /** The check symbols that cancel a message's syndrome, before any extension. */
  static int[] checksFor(Field field, int[] syndrome) {
    int last = syndrome.length - 1;
    int[] checks = new int[syndrome.length];
    // The top row fixes the checks' sum, and each other row leaves out one of them.
    checks[last] = field.negate(syndrome[last]);
    for (int i = 0; i < last; i++) {
      checks[i] = field.subtract(syndrome[last - 1 - i], syndrome[last]);
      checks[last] = field.subtract(checks[last], checks[i]);
    }
    return checks;
  }

  private static int[] digits(long number, int q, int count) {
    int[] digits = new int[count];
    for (int i = 0; i < count; i++, number /= q) {
      digits[i] = (int) (number % q);
    }
    return digits;
  }
}
