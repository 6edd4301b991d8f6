package fecgen.model.internal.algebra;

import fecgen.model.field.Field;
import fecgen.model.internal.LongStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gaussian elimination over a finite field. */
public final class LinearSystem {
  private LinearSystem() {}

  /**
   * A vector x ≠ 0 with A·x = 0, if there is one. It is the one whose last nonzero entry comes
   * earliest, and that entry is 1.
   */
  public static Optional<int[]> nonzeroSolution(Field field, int[][] matrix, int unknowns) {
    List<int[]> rows = new ArrayList<>();
    for (int[] row : matrix) {
      rows.add(row.clone());
    }
    try (var step =
        LongStep.begin(
            "solving a linear system",
            unknowns,
            (long) unknowns * rows.size(),
            LongStep.Cost.FALLING)) {
      for (int column = 0; column < unknowns; column++) {
        int pivot = column;
        while (pivot < rows.size() && rows.get(pivot)[column] == 0) {
          pivot++;
        }
        if (pivot == rows.size()) {
          return Optional.of(withFreeUnknown(field, rows, column, unknowns));
        }
        rows.add(column, rows.remove(pivot));
        eliminate(field, rows, column, column);
        step.advance();
      }
    }
    return Optional.empty();
  }

  /**
   * Leaves a 1 in the pivot row and 0 in the rest of the column, where that row's entries begin.
   */
  static void eliminate(Field field, List<int[]> rows, int pivotRow, int column) {
    int[] pivot = rows.get(pivotRow);
    int inverse = field.inverse(pivot[column]);
    for (int j = column; j < pivot.length; j++) {
      pivot[j] = field.multiply(pivot[j], inverse);
    }
    for (int i = 0; i < rows.size(); i++) {
      int[] row = rows.get(i);
      int factor = i == pivotRow ? 0 : row[column];
      for (int j = column; factor != 0 && j < row.length; j++) {
        row[j] = field.subtract(row[j], field.multiply(factor, pivot[j]));
      }
    }
  }

  private static int[] withFreeUnknown(Field field, List<int[]> rows, int free, int unknowns) {
    int[] solution = new int[unknowns];
    solution[free] = 1;
    for (int i = 0; i < free; i++) {
      solution[i] = field.negate(rows.get(i)[free]);
    }
    return solution;
  }
}
