package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.Code;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The rule of decoding, by brute force and with no decoder: around every codeword, it marks every
 * word with e errors and s erasures where 2e + s < d. A word that is left unmarked must fail.
 */
final class Spheres {
  static final int NONE = -1;

  private final int q;
  private final List<int[]> messages = new ArrayList<>();
  private final List<int[]> codewords = new ArrayList<>();

  /** Indexed by a word's symbols as digits in base q + 1, where the digit q is an erasure. */
  private final int[] owners;

  Spheres(Code code) {
    q = code.field().order();
    owners = new int[Math.toIntExact(count(q + 1, code.length()))];
    Arrays.fill(owners, NONE);
    for (int number = 0; number < count(q, code.dimension()); number++) {
      int[] message = digits(number, q, code.dimension());
      messages.add(message);
      codewords.add(code.encode(message));
      mark(number, 0, 0, code.distance() - 1);
    }
  }

  List<int[]> messages() {
    return messages;
  }

  List<int[]> codewords() {
    return codewords;
  }

  /** The number of the one codeword within reach, or {@link #NONE}. */
  int owner(int[] symbols, boolean[] erased) {
    int index = 0;
    for (int i = 0; i < symbols.length; i++) {
      index = index * (q + 1) + (erased[i] ? q : symbols[i]);
    }
    return owners[index];
  }

  private void mark(int number, int position, int index, int slack) {
    int[] codeword = codewords.get(number);
    if (position == codeword.length) {
      if (owners[index] != NONE) {
        assertThat(number).as("two codewords closer than the distance").isEqualTo(owners[index]);
      }
      owners[index] = number;
      return;
    }
    for (int digit = 0; digit <= q; digit++) {
      int cost = digit == codeword[position] ? 0 : digit == q ? 1 : 2;
      if (cost <= slack) {
        mark(number, position + 1, index * (q + 1) + digit, slack - cost);
      }
    }
  }

  /** How many strings of that length there are over that many digits. */
  static long count(int base, int length) {
    long count = 1;
    for (int i = 0; i < length; i++) {
      count = Math.multiplyExact(count, base);
    }
    return count;
  }

  static int[] digits(long number, int base, int length) {
    int[] digits = new int[length];
    long rest = number;
    for (int i = 0; i < length; i++, rest /= base) {
      digits[i] = (int) (rest % base);
    }
    return digits;
  }
}
