package fecgen.model.internal.family.ag;

import fecgen.model.field.Field;
import fecgen.model.internal.family.ag.CurveFunction.Monomial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The curve y^l + y = x^(l+1), on which x and y have poles of order l and l + 1. */
public record Hermitian(Field field) implements Curve {
  @Override
  public String equation() {
    return "y^%s + y = x^%s".formatted(ell(), ell() + 1);
  }

  @Override
  public int fibreSize() {
    return ell();
  }

  @Override
  public int fibres() {
    return field.order();
  }

  @Override
  public PoleOrders poleOrders() {
    return new PoleOrders(basis().stream().map(CurveFunction::poleOrder).toList());
  }

  @Override
  public List<List<Integer>> points() {
    List<List<Integer>> points = new ArrayList<>();
    for (int x = 0; x < field.order(); x++) {
      for (int y = 0; y < field.order(); y++) {
        if (field.add(field.power(y, ell()), y) == field.power(x, ell() + 1L)) {
          points.add(List.of(x, y));
        }
      }
    }
    return points;
  }

  @Override
  public List<CurveFunction> basis() {
    return IntStream.range(0, ell())
        .mapToObj(j -> new CurveFunction(j * (ell() + 1), List.of(new Monomial(1, List.of(0, j)))))
        .toList();
  }
}
