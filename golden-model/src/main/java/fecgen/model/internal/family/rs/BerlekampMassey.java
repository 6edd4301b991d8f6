package fecgen.model.internal.family.rs;

import fecgen.model.field.Field;
import fecgen.model.internal.LongStep;
import java.util.Arrays;

/** Finds the shortest LFSR that generates the syndromes and has a root at each erased point. */
final class BerlekampMassey {
  private final Field field;
  private final int[] syndromes;
  private final int erasures;

  /** The connection polynomial, constant first. A root at 0 adds length but no term. */
  private final int[] connection;

  private int length;

  // The connection polynomial before its length last changed, its discrepancy, and the steps since.
  private int[] previous = {1};
  private int previousDiscrepancy = 1;
  private int shift = 1;

  private BerlekampMassey(Field field, int[] syndromes, int erasures) {
    this.field = field;
    this.syndromes = syndromes;
    this.erasures = erasures;
    connection = new int[syndromes.length + 1];
    connection[0] = 1;
  }

  /**
   * The locator of errors and erasures: monic, constant first, and with the LFSR's length as its
   * degree. There must be no more erased points than syndromes.
   */
  static int[] locator(Field field, int[] syndromes, int[] erasedPoints) {
    var solver = new BerlekampMassey(field, syndromes, erasedPoints.length);
    int steps = syndromes.length;
    try (var step =
        LongStep.begin("solving the key equation", steps, steps, LongStep.Cost.RISING)) {
      for (int r = 0; r < steps; r++) {
        if (r < erasedPoints.length) {
          solver.addRoot(erasedPoints[r]);
        } else {
          solver.takeSyndrome(r);
        }
        step.advance();
      }
    }
    int[] locator = new int[solver.length + 1];
    Arrays.setAll(locator, j -> solver.connection[solver.length - j]);
    return locator;
  }

  private void addRoot(int point) {
    subtract(point, previous, 1);
    length++;
    previous = Arrays.copyOf(connection, length + 1);
  }

  private void takeSyndrome(int r) {
    int discrepancy = 0;
    for (int j = 0; j <= length; j++) {
      discrepancy = field.add(discrepancy, field.multiply(connection[j], syndromes[r - j]));
    }
    int factor = field.divide(discrepancy, previousDiscrepancy);
    if (discrepancy == 0 || 2 * length > r + erasures) {
      subtract(factor, previous, shift++);
      return;
    }
    int[] before = Arrays.copyOf(connection, length + 1);
    subtract(factor, previous, shift);
    length = r + 1 + erasures - length;
    previous = before;
    previousDiscrepancy = discrepancy;
    shift = 1;
  }

  /** Takes factor·z^power times the polynomial from the connection polynomial. */
  private void subtract(int factor, int[] polynomial, int power) {
    for (int j = 0; factor != 0 && j < polynomial.length; j++) {
      connection[j + power] =
          field.subtract(connection[j + power], field.multiply(factor, polynomial[j]));
    }
  }
}
