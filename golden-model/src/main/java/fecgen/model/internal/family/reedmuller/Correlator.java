package fecgen.model.internal.family.reedmuller;

import fecgen.model.Received;
import fecgen.model.internal.CheckedDecoder;
import fecgen.model.internal.algebra.FastHadamard;
import java.util.stream.IntStream;

/**
 * Guesses a Hadamard or first-order message from the largest correlation. That of a codeword within
 * reach is n - s - 2e &gt; n/2, and no two magnitudes sum to more than n, so it is the peak.
 */
record Correlator(int variables, boolean hasConstant) implements CheckedDecoder.Guesser {
  @Override
  public int[] guess(Received received) {
    FastHadamard.Peak peak = FastHadamard.peak(FastHadamard.signs(received));
    IntStream slopes = IntStream.range(0, variables).map(j -> peak.index() >> j & 1);
    return hasConstant
        ? IntStream.concat(IntStream.of(peak.negative() ? 1 : 0), slopes).toArray()
        : slopes.toArray();
  }
}
