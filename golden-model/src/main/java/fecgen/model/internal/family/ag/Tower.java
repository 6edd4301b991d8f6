package fecgen.model.internal.family.ag;

import fecgen.model.field.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * One level of the Garcia-Stichtenoth tower: coordinates x_1 to x_level, with x_(i+1)^l + x_(i+1) =
 * x_i^l / (x_i^(l-1) + 1). It uses the points with x_1^l + x_1 ≠ 0, whose fibres are whole.
 */
public record Tower(Field field, int level) implements Curve {
  /** By l and level. A basis can take a second to find, and the limits allow only a few. */
  private static final Map<List<Integer>, List<CurveFunction>> BASES = new ConcurrentHashMap<>();

  @Override
  public String equation() {
    String power = ell() == 2 ? "" : "^" + (ell() - 1);
    return "x_(i+1)^%s + x_(i+1) = x_i^%1$s / (x_i%s + 1)".formatted(ell(), power);
  }

  @Override
  public int fibreSize() {
    return ellTo(level - 1);
  }

  @Override
  public int fibres() {
    return field.order() - ell();
  }

  @Override
  public PoleOrders poleOrders() {
    int a = fibreSize();
    return new PoleOrders(
        IntStream.range(0, a)
            .mapToObj(
                residue ->
                    IntStream.iterate(residue, order -> order + a)
                        .filter(order -> isPoleOrder(order, level))
                        .findFirst()
                        .orElseThrow())
            .toList());
  }

  /** Pellikaan, Stichtenoth and Torres's formula. */
  private boolean isPoleOrder(int order, int atLevel) {
    return order >= ellTo(atLevel) - ellTo((atLevel + 1) / 2)
        || (order % ell() == 0 && isPoleOrder(order / ell(), atLevel - 1));
  }

  @Override
  public List<List<Integer>> points() {
    List<List<Integer>> points = new ArrayList<>();
    for (int x = 0; x < field.order(); x++) {
      if (trace(x) != 0) {
        addPointsAbove(List.of(x), points);
      }
    }
    return points;
  }

  private void addPointsAbove(List<Integer> point, List<List<Integer>> points) {
    if (point.size() == level) {
      points.add(List.copyOf(point));
      return;
    }
    int x = point.get(point.size() - 1);
    int wanted = field.divide(field.power(x, ell()), field.add(field.power(x, ell() - 1L), 1));
    for (int next = 0; next < field.order(); next++) {
      if (trace(next) == wanted) {
        List<Integer> higher = new ArrayList<>(point);
        higher.add(next);
        addPointsAbove(higher, points);
      }
    }
  }

  @Override
  public List<CurveFunction> basis() {
    return BASES.computeIfAbsent(
        List.of(ell(), level),
        key -> new TowerBasis(field.characteristic(), ell(), level).functions());
  }

  private int trace(int x) {
    return field.add(field.power(x, ell()), x);
  }

  private int ellTo(int exponent) {
    return (int) Math.pow(ell(), exponent);
  }
}
