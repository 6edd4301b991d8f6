package fecgen.model.internal.family.bch;

import fecgen.model.field.Field;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The run β^first, β^(first+1), … from which a BCH code over GF(q) takes its roots; β = α^step.
 *
 * @param field holds the roots
 */
public record Roots(int q, Field field, int first, int step) {
  public Roots {
    first = Math.floorMod(first, field.order() - 1);
    step = Math.floorMod(step, field.order() - 1);
  }

  public int beta() {
    return field.power(field.generator(), step);
  }

  /** The order of β: the length of the code before it is shortened. */
  public int period() {
    return field.orderOf(beta());
  }

  /**
   * The designed distance for each number of check symbols that a code can have, up to {@code
   * most}. A root brings its conjugates, which may carry the run further at no cost.
   */
  public NavigableMap<Integer, Integer> distanceByChecks(int most) {
    NavigableMap<Integer, Integer> distances = new TreeMap<>();
    int period = period();
    BitSet taken = new BitSet();
    int checks = 0;
    for (int run = 1; run < period; run++) {
      checks += take((first + run - 1) % period, period, taken).length;
      if (checks > most) {
        break;
      }
      distances.put(checks, run + 1);
    }
    return distances;
  }

  int checksFor(int distance) {
    return conjugates(distance - 1).stream().mapToInt(roots -> roots.length).sum();
  }

  Field alphabet() {
    return field.order() == q ? field : Field.ofOrder(q);
  }

  /** The check symbols of the strongest code whose designed distance is at most this. */
  public int checksUpTo(int distance) {
    return distanceByChecks(period()).entrySet().stream()
        .filter(code -> code.getValue() <= distance)
        .mapToInt(code -> code.getKey())
        .max()
        .orElseThrow();
  }

  /** The roots of each minimal polynomial that a run of {@code count} roots calls for. */
  public List<int[]> conjugates(int count) {
    List<int[]> classes = new ArrayList<>();
    int period = period();
    BitSet taken = new BitSet();
    for (int i = 0; i < count; i++) {
      int[] exponents = take((first + i) % period, period, taken);
      if (exponents.length > 0) {
        classes.add(IntStream.of(exponents).map(e -> field.power(beta(), e)).toArray());
      }
    }
    return classes;
  }

  /** Marks and returns the exponent's cyclotomic coset, unless it is marked already. */
  private int[] take(int exponent, int period, BitSet taken) {
    IntStream.Builder coset = IntStream.builder();
    for (int e = exponent; !taken.get(e); e = (int) ((long) e * q % period)) {
      taken.set(e);
      coset.add(e);
    }
    return coset.build().toArray();
  }
}
