package fecgen.model.internal.family.rs;

import fecgen.model.field.Field;
import java.util.Arrays;

/**
 * Finds which of a code's points are roots of a polynomial. Over GF(2^m) a table holds what each
 * half byte of each coefficient adds at every point, so the search is a sum of packed rows.
 */
final class RootFinder {
  /** In longs: 2 MB. A polynomial with more terms than fit is evaluated point by point. */
  private static final int MAX_TABLE = 1 << 18;

  private static final int ROWS_PER_BYTE = 32;

  private final Field field;
  private final int[] points;
  private final Lanes lanes;
  private final int words;
  private final int bytes;
  private final int tabledTerms;
  private final long[][] rows;

  RootFinder(Field field, int[] points, int maxTerms) {
    this.field = field;
    this.points = points;
    lanes = Lanes.of(field);
    words = lanes.words(points.length);
    bytes = lanes.bits() / 8;
    int fitting = MAX_TABLE / (bytes * ROWS_PER_BYTE * words);
    tabledTerms = field.characteristic() == 2 ? Math.min(maxTerms, fitting) : 0;
    rows = new long[tabledTerms * bytes * ROWS_PER_BYTE][words];
    for (int term = 0; term < tabledTerms; term++) {
      fillRows(term);
    }
  }

  private void fillRows(int term) {
    int[] powers = Arrays.stream(points).map(x -> field.power(x, term)).toArray();
    int count = bytes * ROWS_PER_BYTE;
    for (int row = 0; row < count; row++) {
      int coefficient = (row % 16) << (row / 16 * 4);
      if (coefficient < field.order()) {
        lanes.putMultiple(field, coefficient, powers, rows[term * count + row], 0);
      }
    }
  }

  /** The positions, in order, of the roots of a polynomial that is not 0. */
  int[] roots(int[] coefficients, int terms) {
    int[] roots = new int[terms];
    int count =
        terms <= tabledTerms
            ? searchPacked(coefficients, terms, roots)
            : searchPlain(coefficients, terms, roots);
    return Arrays.copyOf(roots, count);
  }

  private int searchPlain(int[] coefficients, int terms, int[] roots) {
    int[] values = Horner.evaluate(field, coefficients, terms, points);
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i] == 0) {
        roots[count++] = i;
      }
    }
    return count;
  }

  private int searchPacked(int[] coefficients, int terms, int[] roots) {
    long[] values = new long[words];
    for (int term = 0; term < terms; term++) {
      for (int b = 0; b < bytes; b++) {
        int part = coefficients[term] >> (8 * b);
        int start = (term * bytes + b) * ROWS_PER_BYTE;
        long[] low = rows[start + (part & 15)];
        long[] high = rows[start + 16 + ((part >> 4) & 15)];
        for (int w = 0; w < values.length; w++) {
          values[w] ^= low[w] ^ high[w];
        }
      }
    }
    int count = 0;
    for (int w = 0; w < words; w++) {
      for (long zeros = lanes.zeros(values[w]); zeros != 0; zeros &= zeros - 1) {
        int position = (64 * w + Long.numberOfTrailingZeros(zeros)) / lanes.bits();
        if (position < points.length) {
          roots[count++] = position;
        }
      }
    }
    return count;
  }
}
