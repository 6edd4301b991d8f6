package fecgen.model.internal.family.ag;

import fecgen.model.field.Field;
import java.util.List;

/** A sum of monomials in a curve's coordinates, highest pole order first. */
public record CurveFunction(int poleOrder, List<Monomial> monomials) {
  /** The coefficient lies in the prime field. The first exponent may be negative. */
  public record Monomial(int coefficient, List<Integer> exponents) {}

  int valueAt(Field field, List<Integer> point) {
    int sum = 0;
    for (Monomial monomial : monomials) {
      int product = monomial.coefficient();
      for (int i = 0; i < point.size(); i++) {
        product = field.multiply(product, field.power(point.get(i), monomial.exponents().get(i)));
      }
      sum = field.add(sum, product);
    }
    return sum;
  }
}
