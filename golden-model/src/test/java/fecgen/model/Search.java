package fecgen.model;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.internal.spec.CodeFlags;
import fecgen.model.internal.spec.CodeOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Decodes a small code of any family by trying every codeword. */
public final class Search {
  private static final int MOST_WORDS = 70_000;
  private static final long MOST_COMPARISONS = 40_000_000;

  private final Code code;
  private final int q;
  private final List<int[]> codewords;

  public Search(Code code) {
    this.code = code;
    q = code.field().order();
    codewords =
        IntStream.range(0, (int) Math.pow(q, code.dimension()))
            .mapToObj(i -> code.encode(Words.nth(i, code.dimension(), q)))
            .toList();
  }

  /**
   * Checks a code's distance, flags and decoder: on every word if they are few, else on a sample.
   */
  public static void holdsFor(String flags) {
    Code code = Words.code(flags);
    Search search = new Search(code);
    assertThat(search.minimumDistance()).isGreaterThanOrEqualTo(code.distance());
    assertThat(CodeOptions.parse(CodeFlags.of(code)).toCode()).isEqualTo(code);
    for (int i = 0; i < search.codewords.size(); i++) {
      assertThat(code.messageOf(search.codewords.get(i)))
          .isEqualTo(Words.nth(i, code.dimension(), search.q));
    }
    search.check(code.decoder());
  }

  /** Checks one of the code's decoders: on every word if they are few, else on a sample. */
  public void check(Decoder decoder) {
    for (Received word : trials()) {
      Decoding wanted = decode(word);
      if (!decoder.decode(word).equals(wanted)) {
        assertThat(decoder.decode(word)).as("%s: %s", code, word).isEqualTo(wanted);
      }
    }
  }

  public int minimumDistance() {
    return codewords.stream()
        .skip(1)
        .mapToInt(word -> (int) Arrays.stream(word).filter(symbol -> symbol != 0).count())
        .min()
        .orElseThrow();
  }

  /** The exact rule: the one codeword with 2e + s < d. */
  public Decoding decode(Received received) {
    int[] word = received.symbols();
    int spare = code.distance() - received.erasures();
    for (int index = 0; index < codewords.size(); index++) {
      int[] codeword = codewords.get(index);
      int errors = 0;
      for (int i = 0; i < word.length && 2 * errors < spare; i++) {
        errors += word[i] == codeword[i] || received.isErased(i) ? 0 : 1;
      }
      if (2 * errors < spare) {
        return new Decoding.Corrected(Words.nth(index, code.dimension(), q), codeword, errors);
      }
    }
    return new Decoding.Failed();
  }

  private List<Received> trials() {
    int n = code.length();
    Random random = new Random(1);
    long affordable = Math.min(MOST_WORDS, MOST_COMPARISONS / n / codewords.size());
    if (Math.pow(q + 1, n) > affordable) {
      return IntStream.range(0, (int) Math.max(200, Math.min(3000, affordable)))
          .mapToObj(i -> Words.nearTheLimit(code, random))
          .toList();
    }
    return IntStream.range(0, (int) Math.pow(q + 1, n))
        .mapToObj(i -> erasing(Words.nth(i, n, q + 1), random))
        .toList();
  }

  /** The symbol q stands for an erasure, which hides a random value. */
  private Received erasing(int[] symbols, Random random) {
    boolean[] erased = new boolean[symbols.length];
    for (int i = 0; i < symbols.length; i++) {
      erased[i] = symbols[i] == q;
      symbols[i] = erased[i] ? random.nextInt(q) : symbols[i];
    }
    return Received.of(symbols, erased);
  }
}
