package fecgen.model.internal.algebra;

import fecgen.model.Received;
import java.util.Arrays;

/** The fast Hadamard transform: a word's correlation with every linear function at once. */
public final class FastHadamard {
  /** The first of the correlations with the largest magnitude. */
  public record Peak(int index, boolean negative, int magnitude) {}

  private FastHadamard() {}

  /** +1 for a 0, -1 for a 1, and 0 for an erasure. */
  public static int[] signs(Received bits) {
    int[] word = bits.symbols();
    Arrays.setAll(word, i -> bits.isErased(i) ? 0 : 1 - 2 * word[i]);
    return word;
  }

  /** Entry u is the sum of (-1)^&lt;u, j&gt; times value j. There must be 2^m values. */
  public static int[] transform(int[] values) {
    int[] sums = values.clone();
    for (int stride = 1; stride < sums.length; stride *= 2) {
      for (int block = 0; block < sums.length; block += 2 * stride) {
        for (int i = block; i < block + stride; i++) {
          int later = sums[i + stride];
          sums[i + stride] = sums[i] - later;
          sums[i] += later;
        }
      }
    }
    return sums;
  }

  public static Peak peak(int[] values) {
    int[] sums = transform(values);
    int best = 0;
    for (int u = 1; u < sums.length; u++) {
      best = Math.abs(sums[u]) > Math.abs(sums[best]) ? u : best;
    }
    return new Peak(best, sums[best] < 0, Math.abs(sums[best]));
  }
}
