package fecgen.model.internal.family.ag;

import fecgen.model.internal.family.ag.CurveFunction.Monomial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the tower's functions whose only pole is at infinity, by Leonard's method: start from a
 * lattice that holds them all, and keep the members whose p-th powers stay inside until none
 * leaves. A function with a finite pole must leave, since its powers have ever deeper ones.
 *
 * <p>The tower is defined over GF(p), so all the work is there. x_i has a pole of order l^(level-i)
 * at infinity, so each integer is the order of just one monomial with the exponents of x_2 onward
 * below l.
 */
final class TowerBasis {
  private final int p;
  private final int ell;
  private final int level;
  private final int a;

  /**
   * The deepest power of 1/x_1 that is needed. A monomial's coefficient is the trace of the
   * function times a dual monomial, whose poles are shallower than those of x_1^-(l^(level-2)).
   */
  private final int depth;

  TowerBasis(int p, int ell, int level) {
    this.p = p;
    this.ell = ell;
    this.level = level;
    a = (int) Math.pow(ell, level - 1);
    depth = a / ell - 1;
  }

  /** y_j is the monomial of its order plus only monomials whose orders no function has. */
  List<CurveFunction> functions() {
    // A function has no more zeros at infinity than poles elsewhere, and each x_i has a poles.
    int lowest = -p * a * (depth + (level - 1) * (ell - 1));
    int highest = a * ell + a;
    Lattice monomials = monomials(p * highest - lowest + 1);
    Lattice before;
    Lattice after = monomials;
    do {
      before = after;
      after = before.stableUnderPowers(highest, lowest);
    } while (!after.orders().equals(before.orders()));

    PoleOrders orders = new PoleOrders(after.orders());
    List<int[]> expansions =
        after.generators().stream().map(y -> monomials.coefficients(y, -a * depth)).toList();
    return IntStream.range(0, a).mapToObj(j -> reduced(j, expansions, orders)).toList();
  }

  private Lattice monomials(int length) {
    List<Series> coordinates = new ArrayList<>(List.of(Series.monomial(p, 1, length)));
    while (coordinates.size() < level) {
      coordinates.add(0, coordinateBelow(coordinates.get(0), length));
    }
    List<Series> generators = new ArrayList<>(List.of(coordinates.get(0).power(-depth)));
    for (int i = level - 1; i > 0; i--) {
      int known = generators.size();
      for (int j = known; j < known * ell; j++) {
        generators.add(coordinates.get(i).times(generators.get(j - known)));
      }
    }
    return new Lattice(p, coordinates.get(0), generators);
  }

  /** With z = 1/x_i, the tower's equation is z = 1/(x_(i+1)^l + x_(i+1)) - z^l. */
  private Series coordinateBelow(Series above, int length) {
    Series first = above.frobenius(ell).plus(1, above).inverse();
    Series z = first;
    for (int known = 1; known < length; known *= ell) {
      z = first.plus(-1, z.frobenius(ell));
    }
    return z.inverse();
  }

  /** Takes every lower function out of y_j, so that the result owes nothing to the method. */
  private CurveFunction reduced(int residue, List<int[]> expansions, PoleOrders orders) {
    int top = orders.least().get(residue);
    int[] coefficients = expansions.get(residue).clone();
    List<Monomial> monomials = new ArrayList<>();
    for (int i = 0; i < coefficients.length; i++) {
      int coefficient = Math.floorMod(coefficients[i], p);
      if (i > 0 && orders.contains(top - i)) {
        int[] lower = expansions.get(orders.residue(top - i));
        for (int j = 0; j < lower.length; j++) {
          coefficients[i + j] -= coefficient * lower[j];
        }
      } else if (coefficient != 0) {
        monomials.add(new Monomial(coefficient, exponents(top - i)));
      }
    }
    return new CurveFunction(top, monomials);
  }

  private List<Integer> exponents(int order) {
    List<Integer> exponents = new ArrayList<>(List.of(Math.floorDiv(order, a)));
    for (int place = a / ell; place > 0; place /= ell) {
      exponents.add(Math.floorMod(order, a) / place % ell);
    }
    return List.copyOf(exponents);
  }
}
