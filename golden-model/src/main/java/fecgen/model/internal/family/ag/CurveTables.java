package fecgen.model.internal.family.ag;

import fecgen.model.field.Field;
import java.util.Arrays;
import java.util.List;

/**
 * A curve as the values of its functions, which is all that the encoder and decoder know of it. A
 * function is a word of n values, so that a product of functions is a product symbol by symbol.
 *
 * <p>The x^i·y_j with i below the number of fibres are a basis of all words. Its dual basis
 * factors, as it does, into a part for the fibre and a part for the point.
 */
public final class CurveTables {
  private final Field field;
  private final PoleOrders orders;
  private final int a;
  private final int fibres;
  private final int[][] powers;
  private final int[][] lagrange;
  private final int[][] basis;
  private final int[][] dual;

  CurveTables(Curve curve) {
    field = curve.field();
    orders = curve.poleOrders();
    a = curve.fibreSize();
    fibres = curve.fibres();
    List<List<Integer>> points = curve.points();
    powers = new int[fibres + 1][fibres];
    for (int degree = 0; degree <= fibres; degree++) {
      for (int fibre = 0; fibre < fibres; fibre++) {
        powers[degree][fibre] = field.power(points.get(fibre * a).get(0), degree);
      }
    }
    lagrange = dualOf(powers, 0, fibres);
    basis =
        curve.basis().stream()
            .map(y -> points.stream().mapToInt(point -> y.valueAt(field, point)).toArray())
            .toArray(int[][]::new);
    dual = new int[a][points.size()];
    for (int start = 0; start < points.size(); start += a) {
      int[][] inFibre = dualOf(basis, start, a);
      for (int residue = 0; residue < a; residue++) {
        System.arraycopy(inFibre[residue], 0, dual[residue], start, a);
      }
    }
  }

  /** x^degree on a fibre, for a degree up to the number of fibres. */
  public int power(int degree, int fibre) {
    return powers[degree][fibre];
  }

  /** The weight of a polynomial's value on a fibre in its coefficient of x^degree. */
  public int lagrange(int degree, int fibre) {
    return lagrange[degree][fibre];
  }

  /** y_residue at a point. */
  public int basis(int residue, int point) {
    return basis[residue][point];
  }

  /** The weight of a word's value at a point in its coefficient of y_residue on that fibre. */
  public int dual(int residue, int point) {
    return dual[residue][point];
  }

  /** Adds a multiple of the basis function of this pole order to a word. */
  public void addTerm(int[] word, int coefficient, int order) {
    int[] x = powers[orders.degree(order)];
    int[] y = basis[orders.residue(order)];
    for (int fibre = 0; coefficient != 0 && fibre < fibres; fibre++) {
      int factor = field.multiply(coefficient, x[fibre]);
      for (int point = fibre * a; point < (fibre + 1) * a; point++) {
        word[point] = field.add(word[point], field.multiply(factor, y[point]));
      }
    }
  }

  /** Whether the basis of all words has a function of this pole order. */
  boolean hasTerm(int order) {
    return orders.contains(order) && orders.degree(order) < fibres;
  }

  /** A word's coefficient of the basis function of this pole order. */
  int coefficient(int[] word, int order) {
    int[] ofFibre = lagrange[orders.degree(order)];
    int[] ofPoint = dual[orders.residue(order)];
    int total = 0;
    for (int fibre = 0; fibre < fibres; fibre++) {
      int sum = 0;
      for (int point = fibre * a; point < (fibre + 1) * a; point++) {
        sum = field.add(sum, field.multiply(word[point], ofPoint[point]));
      }
      total = field.add(total, field.multiply(sum, ofFibre[fibre]));
    }
    return total;
  }

  /** The transposed inverse of a square that starts in the first row, by Gauss-Jordan. */
  private int[][] dualOf(int[][] matrix, int firstColumn, int size) {
    int[][] rows = new int[size][2 * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rows[i][j] = matrix[j][firstColumn + i];
      }
      rows[i][size + i] = 1;
    }
    for (int column = 0; column < size; column++) {
      int found = column;
      while (rows[found][column] == 0) {
        found++;
      }
      int[] pivot = rows[found];
      int lead = pivot[column];
      Arrays.setAll(pivot, j -> field.divide(pivot[j], lead));
      rows[found] = rows[column];
      rows[column] = pivot;
      for (int i = 0; i < size; i++) {
        int[] row = rows[i];
        int factor = i == column ? 0 : row[column];
        Arrays.setAll(row, j -> field.subtract(row[j], field.multiply(factor, pivot[j])));
      }
    }
    return Arrays.stream(rows)
        .map(row -> Arrays.copyOfRange(row, size, 2 * size))
        .toArray(int[][]::new);
  }
}
