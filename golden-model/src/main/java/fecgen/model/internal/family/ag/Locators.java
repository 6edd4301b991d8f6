package fecgen.model.internal.family.ag;

import fecgen.model.field.Field;
import java.util.Arrays;

/**
 * The candidates for Berlekamp-Welch's E while one word is decoded, one in each residue of pole
 * order. At step s, each is the least function f of its residue for which f times the rest of the
 * word has the order of f plus s, or less. Its discrepancy is the coefficient at just that order.
 *
 * <p>For each residue of that order there is also a <i>spare</i>: an earlier locator that missed
 * there, with which later discrepancies are cancelled. Functions are kept as their values.
 */
final class Locators {
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Spare(int[] values, int order, int discrepancy) {}

  private final Field field;
  private final CurveTables tables;
  private final PoleOrders poleOrders;
  private final int a;
  private final int n;
  private final int[][] values;
  private final int[] orders;
  private final Spare[] spares;

  Locators(Curve curve, CurveTables tables) {
    this.tables = tables;
    field = curve.field();
    poleOrders = curve.poleOrders();
    a = curve.fibreSize();
    n = curve.length();
    values = new int[a][n];
    orders = new int[a];
    spares = new Spare[a];
    for (int row = 0; row < a; row++) {
      orders[row] = poleOrders.least().get(row);
      tables.addTerm(values[row], 1, orders[row]);
      // A function of order n more vanishes at every point, so it is a product for the locator 0.
      spares[row] = new Spare(new int[n], orders[row] + n, 1);
    }
  }

  /** Makes every locator vanish at a point, by a step of Kötter's interpolation. */
  void erase(int point) {
    int pivot = -1;
    for (int row = 0; row < a; row++) {
      if (values[row][point] != 0 && (pivot < 0 || orders[row] < orders[pivot])) {
        pivot = row;
      }
    }
    int[] least = values[pivot];
    for (int row = 0; row < a; row++) {
      values[row] =
          row == pivot
              ? combine(least, 1, tables.power(1, point / a), least, 0)
              : combine(values[row], 0, field.divide(values[row][point], least[point]), least, 0);
    }
    orders[pivot] += a;
  }

  int[] discrepancies(int[] rest, int s) {
    int[] discrepancies = new int[a];
    int[] product = new int[n];
    for (int row = 0; row < a; row++) {
      if (tables.hasTerm(orders[row] + s)) {
        int[] locator = values[row];
        Arrays.setAll(product, point -> field.multiply(locator[point], rest[point]));
        discrepancies[row] = tables.coefficient(product, orders[row] + s);
      }
    }
    return discrepancies;
  }

  /**
   * Each locator votes for its discrepancy, with the weight by which it would grow if it were
   * wrong. Boyer and Moore's tally finds a value that has a majority, and otherwise any will do.
   */
  int vote(int[] discrepancies, int s) {
    int leader = 0;
    int margin = 0;
    for (int row = 0; row < a; row++) {
      int weight = Math.max(0, lead(row, s));
      margin += discrepancies[row] == leader ? weight : -weight;
      if (margin < 0) {
        leader = discrepancies[row];
        margin = -margin;
      }
    }
    return leader;
  }

  /** How many more locators of any weight voted against the winner than for it. */
  int dissent(int[] discrepancies, int s, int winner) {
    int dissent = 0;
    for (int row = 0; row < a; row++) {
      if (lead(row, s) > 0) {
        dissent += discrepancies[row] == winner ? -1 : 1;
      }
    }
    return dissent;
  }

  /** Cancels each discrepancy, which makes the locators those of step s - 1. */
  void update(int[] discrepancies, int s) {
    for (int row = 0; row < a; row++) {
      int order = orders[row] + s;
      if (discrepancies[row] == 0 || !tables.hasTerm(order)) {
        continue;
      }
      Spare spare = spares[poleOrders.residue(order)];
      int lead = lead(row, s);
      if (lead > 0) {
        spares[poleOrders.residue(order)] = new Spare(values[row], order, discrepancies[row]);
        orders[row] += lead * a;
      }
      int ratio = field.divide(discrepancies[row], spare.discrepancy());
      values[row] =
          combine(values[row], Math.max(0, lead), ratio, spare.values(), Math.max(0, -lead));
    }
  }

  /** By how many powers of x the spare's discrepancy lies above the locator's. */
  private int lead(int row, int s) {
    int order = orders[row] + s;
    return (spares[poleOrders.residue(order)].order() - order) / a;
  }

  /** x^i·f - ratio·x^j·g. */
  private int[] combine(int[] f, int i, int ratio, int[] g, int j) {
    int[] result = new int[n];
    for (int fibre = 0; fibre < n / a; fibre++) {
      int ofF = tables.power(i, fibre);
      int ofG = field.multiply(field.negate(ratio), tables.power(j, fibre));
      for (int point = fibre * a; point < (fibre + 1) * a; point++) {
        result[point] = field.add(field.multiply(ofF, f[point]), field.multiply(ofG, g[point]));
      }
    }
    return result;
  }
}
