package fecgen.model.internal.family.ag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The functions that are sums of x^i·b_j, for one generator b_j in each residue of pole order. So
 * it has at most one such term of each order.
 */
final class Lattice {
  /** A function, and what is left of its p-th power, whose first term is {@code lead}. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Misfit(Series function, int[] remainder, int lead) {}

  private final int p;
  private final Series x;
  private final List<Series> generators;
  private final Map<Integer, Series> terms = new HashMap<>();

  /** Generator j has the residue j. */
  Lattice(int p, Series x, List<Series> generators) {
    this.p = p;
    this.x = x;
    this.generators = List.copyOf(generators);
  }

  List<Series> generators() {
    return generators;
  }

  List<Integer> orders() {
    return generators.stream().map(Series::order).toList();
  }

  /** The coefficients of a member's terms, by falling order, down to the order {@code lowest}. */
  int[] coefficients(Series member, int lowest) {
    int top = member.order();
    int[] rest = new int[top - lowest + 1];
    member.addTo(rest, top, 1);
    int[] coefficients = new int[rest.length];
    for (int i = 0; i < rest.length; i++) {
      coefficients[i] = Math.floorMod(rest[i], p);
      if (coefficients[i] != 0) {
        term(top - i).addTo(rest, top, -coefficients[i]);
      }
    }
    return coefficients;
  }

  /**
   * The members whose p-th powers are members too. Taking that power is linear, so Gaussian
   * elimination over the terms, by rising order, finds the first such member of each residue.
   *
   * @param highest no generator of the result has a higher order
   * @param lowest a difference of members and their powers is 0 if it has no term down to here
   */
  Lattice stableUnderPowers(int highest, int lowest) {
    Map<Integer, Series> found = new HashMap<>();
    Map<Integer, Misfit> misfits = new HashMap<>();
    int top = p * highest;
    int first = orders().stream().mapToInt(order -> order).min().orElseThrow();
    for (int order = first; order <= highest; order++) {
      if (!has(order) || found.containsKey(residue(order))) {
        continue;
      }
      int[] remainder = new int[top - lowest + 1];
      term(order).frobenius(p).addTo(remainder, top, 1);
      Series function = reduce(term(order), remainder, top, misfits);
      if (Arrays.stream(remainder).allMatch(term -> term % p == 0)) {
        found.put(residue(order), function);
      }
    }
    List<Series> next = new ArrayList<>();
    for (int residue = 0; residue < generators.size(); residue++) {
      next.add(Objects.requireNonNull(found.get(residue), "a residue has no generator"));
    }
    return new Lattice(p, x, next);
  }

  /** Cancels the remainder's terms. At one that will not go, the function becomes a misfit. */
  private Series reduce(Series start, int[] remainder, int top, Map<Integer, Misfit> misfits) {
    Series function = start;
    for (int i = 0; i < remainder.length; i++) {
      int lead = Math.floorMod(remainder[i], p);
      if (lead == 0) {
        continue;
      }
      Misfit earlier = misfits.get(i);
      if (has(top - i)) {
        term(top - i).addTo(remainder, top, -lead);
      } else if (earlier == null) {
        Arrays.setAll(remainder, j -> Math.floorMod(remainder[j], p));
        misfits.put(i, new Misfit(function, remainder, lead));
        break;
      } else {
        int factor = 1;
        while ((lead + factor * earlier.lead()) % p != 0) {
          factor++;
        }
        function = function.plus(factor, earlier.function());
        int[] other = earlier.remainder();
        for (int j = i; j < remainder.length; j++) {
          remainder[j] += factor * other[j];
        }
      }
    }
    return function;
  }

  private int residue(int order) {
    return Math.floorMod(order, generators.size());
  }

  private boolean has(int order) {
    return order >= generators.get(residue(order)).order();
  }

  private Series term(int order) {
    Series generator = generators.get(residue(order));
    if (order < generator.order()) {
      throw new IllegalStateException("no term has the order " + order);
    }
    Series term = order == generator.order() ? generator : terms.get(order);
    if (term == null) {
      term = x.times(term(order - x.order()));
      terms.put(order, term);
    }
    return term;
  }
}
