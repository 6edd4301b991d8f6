package fecgen.model.internal.list;

import fecgen.model.field.Field;
import fecgen.model.internal.LongStep;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Kötter's algorithm. It keeps one polynomial for each power of y that can lead, each the lowest
 * that meets the constraints so far, and takes in the constraints one at a time.
 */
final class KoetterInterpolation {
  private static final Comparator<Candidate> LOWEST =
      Comparator.<Candidate>comparingInt(c -> c.degree).thenComparingInt(c -> c.leadingRow);

  private static final class Candidate {
    final Bivariate polynomial;
    final int leadingRow;
    int degree;
    int discrepancy;

    Candidate(Field field, Monomials room, int row) {
      polynomial = new Bivariate(field, room);
      polynomial.set(0, row, 1);
      leadingRow = row;
      degree = row * room.yWeight();
    }
  }

  private final Field field;
  private final Monomials room;
  private final List<Candidate> candidates = new ArrayList<>();

  private KoetterInterpolation(Field field, Monomials room) {
    this.field = field;
    this.room = room;
    for (int row = 0; row <= room.yDegree() && room.rowLength(row) > 0; row++) {
      candidates.add(new Candidate(field, room, row));
    }
  }

  /** A Q ≠ 0 with a zero of this multiplicity at each point. Terms must outnumber constraints. */
  static Bivariate through(Field field, List<Point> points, int multiplicity, Monomials room) {
    KoetterInterpolation interpolation = new KoetterInterpolation(field, room);
    try (var step = LongStep.begin("interpolating for the list", points.size())) {
      for (Point point : points) {
        interpolation.addZero(point, multiplicity);
        step.advance();
      }
    }
    return interpolation.candidates.stream().min(LOWEST).orElseThrow().polynomial;
  }

  /** Order r in x must follow order r-1, since multiplying by x - x_i turns one into the other. */
  private void addZero(Point point, int multiplicity) {
    int[][] inX = hasseDerivatives(point.x(), multiplicity, room.degree());
    int[][] inY = hasseDerivatives(point.y(), multiplicity, room.yDegree());
    for (int s = 0; s < multiplicity; s++) {
      for (int r = 0; r + s < multiplicity; r++) {
        for (Candidate candidate : candidates) {
          candidate.discrepancy =
              candidate.polynomial.weightedSum(inX[r], inY[s], candidate.degree);
        }
        candidates.stream()
            .filter(candidate -> candidate.discrepancy != 0)
            .min(LOWEST)
            .ifPresent(pivot -> cancelDiscrepancies(pivot, point.x()));
      }
    }
  }

  private void cancelDiscrepancies(Candidate pivot, int x) {
    for (Candidate other : candidates) {
      if (other != pivot && other.discrepancy != 0) {
        int factor = field.negate(field.divide(other.discrepancy, pivot.discrepancy));
        other.polynomial.addMultiple(factor, pivot.polynomial, pivot.degree);
      }
    }
    if (pivot.degree == room.degree()) {
      // It can no longer be the answer, and a pivot changes only polynomials above it.
      candidates.remove(pivot);
    } else {
      pivot.polynomial.multiplyByLinear(x);
      pivot.degree++;
    }
  }

  /** Entry [r][e] is C(e,r)·at^(e-r), the coefficient of z^r in (at + z)^e. */
  private int[][] hasseDerivatives(int at, int orders, int highestPower) {
    int[][] table = new int[orders][highestPower + 1];
    table[0][0] = 1;
    for (int r = 0; r < orders; r++) {
      for (int e = 1; e <= highestPower; e++) {
        table[r][e] =
            field.add(field.multiply(at, table[r][e - 1]), r == 0 ? 0 : table[r - 1][e - 1]);
      }
    }
    return table;
  }
}
