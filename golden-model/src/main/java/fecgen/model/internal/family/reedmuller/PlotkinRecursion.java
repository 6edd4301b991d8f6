package fecgen.model.internal.family.reedmuller;

import fecgen.model.Received;
import fecgen.model.internal.CheckedDecoder;
import fecgen.model.internal.algebra.FastHadamard;
import java.util.Arrays;

/**
 * Guesses a binary message of any order, in n log n steps. A codeword is (u, u + v), where v has a
 * lower order and the same distance. So the two halves give v, and then two looks at u, whose
 * distance is half as large.
 *
 * <p>Bits are soft: positive for 0, negative for 1, and 0 for unknown. If a sure bit has size A,
 * each step keeps the sum of all shortfalls from the truth below A times the distance.
 */
record PlotkinRecursion(ReedMuller code) implements CheckedDecoder.Guesser {
  @Override
  public int[] guess(Received received) {
    int[] signs = nearest(FastHadamard.signs(received), code.order());
    return code.messageOf(Arrays.stream(signs).map(sign -> sign < 0 ? 1 : 0).toArray());
  }

  /** A codeword of the given order, as +1 and -1. */
  private static int[] nearest(int[] soft, int order) {
    int[] signs = new int[soft.length];
    if (order == 0 || soft.length == 1) {
      Arrays.fill(signs, Arrays.stream(soft).sum() < 0 ? -1 : 1);
      return signs;
    }
    int half = soft.length / 2;
    int[] evidence = new int[half];
    Arrays.setAll(evidence, i -> softXor(soft[i], soft[half + i]));
    int[] v = nearest(evidence, order - 1);
    Arrays.setAll(evidence, i -> soft[i] + v[i] * soft[half + i]);
    int[] u = nearest(evidence, order);
    Arrays.setAll(signs, i -> i < half ? u[i] : u[i - half] * v[i - half]);
    return signs;
  }

  /** A sum of two bits is as sure as the less sure of them. */
  private static int softXor(int a, int b) {
    return Integer.signum(a) * Integer.signum(b) * Math.min(Math.abs(a), Math.abs(b));
  }
}
