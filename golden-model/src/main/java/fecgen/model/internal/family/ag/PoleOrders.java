package fecgen.model.internal.family.ag;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The orders of the functions whose only pole is at infinity: the Weierstrass semigroup.
 *
 * @param least for each residue modulo the order of x, the least order with that residue
 */
public record PoleOrders(List<Integer> least) {
  public PoleOrders {
    least = List.copyOf(least);
  }

  public int residue(int order) {
    return Math.floorMod(order, least.size());
  }

  /** The i for which x^i·y_j has this order. It is negative if no function has. */
  public int degree(int order) {
    return (order - least.get(residue(order))) / least.size();
  }

  public boolean contains(int order) {
    return degree(order) >= 0;
  }

  /** In rising order. */
  public List<Integer> below(int limit) {
    return IntStream.range(0, limit).filter(this::contains).boxed().toList();
  }

  /** The number of orders that no function has. */
  public int genus() {
    return least.stream().mapToInt(order -> order / least.size()).sum();
  }

  /** The order of the last y_j. */
  public int highestLeast() {
    return least.stream().mapToInt(order -> order).max().orElseThrow();
  }
}
