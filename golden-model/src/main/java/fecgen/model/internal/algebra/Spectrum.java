package fecgen.model.internal.algebra;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import fecgen.model.Code;
import fecgen.model.field.Field;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How many codewords a code has of each weight, from 0 to n. */
public record Spectrum(List<BigInteger> counts) {
  /** In symbols visited. It keeps {@code info} under about a second. */
  private static final double MOST_WORK = 1 << 25;

  private static final int LONGEST_BY_DUAL = 1024;

  /** Lists the code or its dual, whichever is smaller, if that is small enough. */
  public static Optional<Spectrum> of(Code code) {
    int n = code.length();
    int k = code.dimension();
    Field field = code.field();
    boolean byDual = n - k < k;
    if (Math.pow(field.order(), Math.min(k, n - k)) * n > MOST_WORK
        || (byDual && n > LONGEST_BY_DUAL)) {
      return Optional.empty();
    }
    List<int[]> rows = new ArrayList<>();
    for (int i = 0; i < k; i++) {
      int[] unit = new int[k];
      unit[i] = 1;
      rows.add(code.encode(unit));
    }
    return Optional.of(
        new Spectrum(
            byDual
                ? macWilliams(count(field, dual(field, rows), n), field.order(), n - k)
                : Arrays.stream(count(field, rows, n)).mapToObj(BigInteger::valueOf).toList()));
  }

  public int minimumDistance() {
    return IntStream.range(1, counts.size())
        .filter(weight -> counts.get(weight).signum() > 0)
        .findFirst()
        .orElseThrow();
  }

  /** Walks the rows' span in a Gray code over the prime field: one addition a codeword. */
  private static long[] count(Field field, List<int[]> rows, int n) {
    int p = field.characteristic();
    List<int[]> steps = new ArrayList<>();
    for (int[] row : rows) {
      for (long element = 1; element < field.order(); element *= p) {
        int factor = (int) element;
        steps.add(Arrays.stream(row).map(symbol -> field.multiply(symbol, factor)).toArray());
      }
    }
    long[] counts = new long[n + 1];
    counts[0] = 1;
    int[] word = new int[n];
    int words = (int) Math.pow(p, steps.size());
    for (int index = 1; index < words; index++) {
      int digit = 0;
      for (int rest = index; rest % p == 0; rest /= p) {
        digit++;
      }
      int[] step = steps.get(digit);
      int weight = 0;
      for (int i = 0; i < n; i++) {
        word[i] = field.add(word[i], step[i]);
        weight += word[i] == 0 ? 0 : 1;
      }
      counts[weight]++;
    }
    return counts;
  }

  /** A basis of the words orthogonal to these independent rows, which it reduces in place. */
  private static List<int[]> dual(Field field, List<int[]> rows) {
    int n = rows.get(0).length;
    List<Integer> pivots = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      int[] row = rows.get(i);
      int pivot = IntStream.range(0, n).filter(j -> row[j] != 0).findFirst().orElseThrow();
      pivots.add(pivot);
      LinearSystem.eliminate(field, rows, i, pivot);
    }
    List<int[]> basis = new ArrayList<>();
    for (int free = 0; free < n; free++) {
      if (!pivots.contains(free)) {
        int[] word = new int[n];
        word[free] = 1;
        for (int i = 0; i < rows.size(); i++) {
          word[pivots.get(i)] = field.negate(rows.get(i)[free]);
        }
        basis.add(word);
      }
    }
    return basis;
  }

  /** A_w = Σ B_j·K_w(j) / |dual|, with Krawtchouk's K_w by its three-term recurrence. */
  private static List<BigInteger> macWilliams(long[] dual, int q, int dualDimension) {
    int n = dual.length - 1;
    BigInteger[] sums = new BigInteger[n + 1];
    Arrays.fill(sums, ZERO);
    for (int j = 0; j <= n; j++) {
      BigInteger before = ZERO;
      BigInteger now = ONE;
      for (int w = 0; w <= n && dual[j] > 0; w++) {
        sums[w] = sums[w].add(times(now, dual[j]));
        BigInteger next =
            times(now, (n - w) * (q - 1L) + w - (long) q * j)
                .subtract(times(before, (q - 1L) * (n - w + 1)))
                .divide(BigInteger.valueOf(w + 1L));
        before = now;
        now = next;
      }
    }
    BigInteger size = BigInteger.valueOf(q).pow(dualDimension);
    return Arrays.stream(sums).map(sum -> sum.divide(size)).toList();
  }

  private static BigInteger times(BigInteger a, long b) {
    return a.multiply(BigInteger.valueOf(b));
  }
}
