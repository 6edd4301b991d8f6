package fecgen.model.internal.family.ag;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.field.Field;
import fecgen.model.internal.family.ag.CurveFunction.Monomial;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the curves' points and computed functions against the published formulas. */
class CurveTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 8})
  void hermitianCurvesMatchTheirFormulas(int ell) {
    Curve curve = new Hermitian(Field.ofOrder(ell * ell));
    TreeSet<Integer> orders = new TreeSet<>();
    for (int i = 0; i < ell * ell; i++) {
      for (int j = 0; j < ell * ell; j++) {
        orders.add(i * ell + j * (ell + 1));
      }
    }
    int n = ell * ell * ell;
    check(curve, n, ell * (ell - 1) / 2, List.copyOf(orders.headSet(n)));
  }

  @ParameterizedTest
  @CsvSource({"2,2", "2,3", "2,4", "2,5", "3,2", "3,3", "4,2", "4,3", "5,2"})
  void towersMatchTheirFormulas(int ell, int level) {
    int n = power(ell, level - 1) * (ell * ell - ell);
    int genus = (power(ell, (level + 1) / 2) - 1) * (power(ell, level / 2) - 1);
    check(new Tower(Field.ofOrder(ell * ell), level), n, genus, towerOrders(ell, level, n));
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({"2,6", "3,4", "5,3", "7,2", "8,2"})
  void theLargestTowersMatchTheirFormulas(int ell, int level) {
    towersMatchTheirFormulas(ell, level);
  }

  @Test
  void level2HasTheKnownBasis() {
    // (x^3 + 1)·y^j: the factor cancels the poles of y where x^3 = -1.
    List<CurveFunction> basis = new Tower(Field.ofOrder(16), 2).basis();
    assertThat(basis.get(0).monomials()).containsExactly(new Monomial(1, List.of(0, 0)));
    for (int j = 1; j < 4; j++) {
      assertThat(basis.get(j).monomials())
          .containsExactly(new Monomial(1, List.of(3, j)), new Monomial(1, List.of(0, j)));
    }
  }

  @Test
  void aBasisFunctionHoldsNoLowerOne() {
    Tower tower = new Tower(Field.ofOrder(16), 3);
    for (CurveFunction y : tower.basis()) {
      List<Integer> orders =
          y.monomials().stream()
              .map(Monomial::exponents)
              .map(e -> 16 * e.get(0) + 4 * e.get(1) + e.get(2))
              .toList();
      assertThat(orders.get(0)).isEqualTo(y.poleOrder());
      assertThat(orders.stream().skip(1)).noneMatch(tower.poleOrders()::contains);
    }
  }

  private static List<Integer> towerOrders(int ell, int level, int limit) {
    TreeSet<Integer> orders = new TreeSet<>();
    if (level > 1) {
      towerOrders(ell, level - 1, limit).forEach(order -> orders.add(ell * order));
    }
    IntStream.range(power(ell, level) - power(ell, (level + 1) / 2), limit).forEach(orders::add);
    return List.copyOf(orders.headSet(limit));
  }

  private static void check(Curve curve, int n, int genus, List<Integer> orders) {
    Comparator<List<Integer>> dictionary =
        (u, v) -> Arrays.compare(u.toArray(Integer[]::new), v.toArray(Integer[]::new));
    assertThat(curve.points()).hasSize(n).doesNotHaveDuplicates().isSortedAccordingTo(dictionary);
    assertThat(curve.length()).isEqualTo(n);

    PoleOrders computed =
        new PoleOrders(curve.basis().stream().map(CurveFunction::poleOrder).toList());
    assertThat(computed).isEqualTo(curve.poleOrders());
    assertThat(computed.genus()).isEqualTo(genus);
    assertThat(computed.below(n)).isEqualTo(orders);
    for (int m = Math.max(0, 2 * genus - 1); m < n; m++) {
      assertThat(computed.below(m + 1)).hasSize(m + 1 - genus);
    }
    checkProducts(curve);
  }

  /**
   * A finite pole would deepen in products. So, by their values alone, y_i·y_j must be the basis
   * function of the summed order plus lower ones. Decoding rests on just this.
   */
  private static void checkProducts(Curve curve) {
    CurveTables tables = new CurveTables(curve);
    List<Integer> least = curve.poleOrders().least();
    int end = curve.length() + curve.poleOrders().highestLeast();
    int[] product = new int[curve.length()];
    for (int i = 0; i < least.size(); i++) {
      for (int j = 0; j <= i; j++) {
        for (int point = 0; point < product.length; point++) {
          product[point] = curve.field().multiply(tables.basis(i, point), tables.basis(j, point));
        }
        int sum = least.get(i) + least.get(j);
        for (int order = sum; order < end; order++) {
          if (tables.hasTerm(order)
              && tables.coefficient(product, order) != (order == sum ? 1 : 0)) {
            throw new AssertionError("%s: y_%s·y_%s at order %s".formatted(curve, i, j, order));
          }
        }
      }
    }
  }

  private static int power(int base, int exponent) {
    return (int) Math.pow(base, exponent);
  }
}
