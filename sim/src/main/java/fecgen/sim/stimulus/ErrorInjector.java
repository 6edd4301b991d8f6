package fecgen.sim.stimulus;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random places in a word of n symbols, and random damage to put there. */
final class ErrorInjector {
  private final SplittableRandom random;
  private final int n;
  private final int q;
  private final int[] positions;

  ErrorInjector(int n, int q, SplittableRandom random) {
    this.random = random;
    this.n = n;
    this.q = q;
    positions = IntStream.range(0, n).toArray();
  }

  void corrupt(Draft word, int[] places) {
    for (int i : places) {
      word.symbols[i] = other(word.symbols[i]);
    }
  }

  /** Neighbouring positions, as often at an end of the word as not. */
  int[] run(int wanted) {
    int length = Math.max(1, Math.min(n, wanted));
    int start =
        random.nextBoolean() ? random.nextInt(n - length + 1) : random.nextInt(2) * (n - length);
    return IntStream.range(start, start + length).toArray();
  }

  /** The positions before {@code split}, or else those from it on. */
  int[] part(int split) {
    return (random.nextBoolean() ? IntStream.range(0, split) : IntStream.range(split, n)).toArray();
  }

  int[] choose(int count) {
    return choose(positions, count);
  }

  /** Distinct members of the pool, which is left shuffled. */
  int[] choose(int[] pool, int wanted) {
    int count = Math.min(wanted, pool.length);
    for (int i = 0; i < count; i++) {
      int pick = random.nextInt(i, pool.length);
      int chosen = pool[pick];
      pool[pick] = pool[i];
      pool[i] = chosen;
    }
    return Arrays.copyOf(pool, count);
  }

  /** The count itself half the time, or else one to either side. */
  int near(int count) {
    return Math.max(0, count + random.nextInt(2) - random.nextInt(2));
  }

  int other(int symbol) {
    return (symbol + 1 + random.nextInt(q - 1)) % q;
  }

  /** The symbol with one bit changed. Clearing a set bit always stays below q. */
  int oneBitFrom(int symbol) {
    int flipped =
        symbol ^ (1 << random.nextInt(Integer.SIZE - Integer.numberOfLeadingZeros(q - 1)));
    return flipped < q ? flipped : symbol ^ Integer.highestOneBit(symbol);
  }
}
