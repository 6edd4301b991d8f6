package fecgen.model.internal.stimulus;

import fecgen.model.Code;
import fecgen.model.Decoding.Corrected;
import fecgen.model.Received;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Builds words with several codewords nearby, which random errors almost never give. */
public record CrowdedWords(Code code, Random random) {
  /**
   * A word within the radius of up to {@code wanted} codewords: as many as fit. The first takes n -
   * radius positions. Each later one passes through up to k-1 symbols that are already set, and
   * takes free positions for the rest of its agreement.
   */
  public int[] between(int wanted, int radius) {
    int n = code.length();
    int k = code.dimension();
    int q = code.field().order();
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(order, random);
    int[] word = new int[n];
    Arrays.setAll(word, i -> random.nextInt(q));

    int taken = 0;
    for (int placed = 0; placed < wanted; placed++) {
      int shared = Math.min(taken, k - 1);
      int end = taken + n - radius - shared;
      if (end > n) {
        break;
      }
      Collections.shuffle(order.subList(0, taken), random);
      int[] codeword = through(word, order.subList(taken - shared, taken - shared + k));
      order.subList(taken, end).forEach(i -> word[i] = codeword[i]);
      taken = end;
    }
    return word;
  }

  /** The one codeword that agrees with the word at k positions. */
  private int[] through(int[] word, List<Integer> positions) {
    boolean[] erased = new boolean[word.length];
    Arrays.fill(erased, true);
    positions.forEach(i -> erased[i] = false);
    return ((Corrected) code.decoder().decode(Received.of(word, erased))).codeword();
  }
}
