package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Expected;
import fecgen.hdlgen.design.CoreOptions.OnFailure;
import fecgen.hdlgen.design.CoreOptions.Output;
import fecgen.model.Code;
import fecgen.model.Received;
import fecgen.tools.Progress;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Sends every message through a core's encoder and every received word through its decoder, back to
 * back, and holds the decoder to {@link Spheres}. It suits any code whose decoder reaches exactly
 * 2e + s < d, so not an interleaved code or a list decoder.
 */
final class Exhaustive {
  /** Past this many words, an erased position carries one random value and not each in turn. */
  private static final long MOST_WITH_EVERY_VALUE = 8_000_000;

  private static final int WORDS_AT_A_TIME = 4096;

  /** What "every word" covers. */
  enum Scope {
    /** All q^n words, for a core with no erasure input. */
    NO_ERASURES,
    /** All q^n words with all 2^n patterns of erasures. */
    EVERY_ERASED_VALUE,
    /** All (q + 1)^n words of symbols and erasures, with random values under the erasures. */
    RANDOM_ERASED_VALUES
  }

  record Tally(Scope scope, long words, long decoded) {}

  private final Core core;
  private final Code code;
  private final int q;
  private final int n;
  private final Scope scope;
  private final Spheres spheres;
  private final SplittableRandom random = new SplittableRandom(1);

  Exhaustive(Core core) {
    this.core = core;
    code = core.code();
    q = code.field().order();
    n = code.length();
    spheres = new Spheres(code);
    boolean affordable = Spheres.count(2 * q, n) <= MOST_WITH_EVERY_VALUE;
    scope =
        !core.options().erasures()
            ? Scope.NO_ERASURES
            : affordable ? Scope.EVERY_ERASED_VALUE : Scope.RANDOM_ERASED_VALUES;
  }

  /** Checks both tops, and prints the figures. */
  static Tally check(Core core) {
    Exhaustive run = new Exhaustive(core);
    try (RtlEngine rtl = RtlEngine.of(core, Progress.NONE)) {
      run.checkEncoder(rtl::encode);
      Tally tally = run.checkDecoder(rtl::decode);
      System.out.println(String.join(" ", core.flags()) + ": " + tally);
      return tally;
    }
  }

  void checkEncoder(Function<List<int[]>, List<int[]>> encoder) {
    assertThat(encoder.apply(spheres.messages()).toArray(int[][]::new))
        .isDeepEqualTo(spheres.codewords().toArray(int[][]::new));
  }

  Tally checkDecoder(Function<List<Received>, List<Expected>> decoder) {
    int base =
        switch (scope) {
          case NO_ERASURES -> q;
          case EVERY_ERASED_VALUE -> 2 * q;
          case RANDOM_ERASED_VALUES -> q + 1;
        };
    long total = Spheres.count(base, n);
    long stride = strideThrough(total);
    long decoded = 0;
    for (long first = 0; first < total; first += WORDS_AT_A_TIME) {
      List<Received> words = new ArrayList<>();
      for (long i = first; i < Math.min(total, first + WORDS_AT_A_TIME); i++) {
        words.add(word(Spheres.digits(i * stride % total, base, n)));
      }
      List<Expected> results = decoder.apply(words);
      assertThat(results.size()).isEqualTo(words.size());
      for (int i = 0; i < words.size(); i++) {
        compare(words.get(i), results.get(i));
        decoded += results.get(i).failed() ? 0 : 1;
      }
    }
    return new Tally(scope, total, decoded);
  }

  /** Visits each word once, with unlike words side by side, so that state left over would show. */
  private static long strideThrough(long total) {
    long stride = (long) (0.618034 * total);
    while (!BigInteger.valueOf(stride).gcd(BigInteger.valueOf(total)).equals(BigInteger.ONE)) {
      stride++;
    }
    return stride;
  }

  /** A digit of q or more is an erasure. */
  private Received word(int[] digits) {
    boolean[] erased = new boolean[n];
    for (int i = 0; i < n; i++) {
      erased[i] = digits[i] >= q;
      if (erased[i]) {
        digits[i] = scope == Scope.EVERY_ERASED_VALUE ? digits[i] - q : random.nextInt(q);
      }
    }
    return Received.of(digits, erased);
  }

  private void compare(Received word, Expected got) {
    Expected due = due(word, got);
    if (got.failed() != due.failed()
        || got.errors() != due.errors()
        || !Arrays.equals(got.symbols(), due.symbols())) {
      fail(
          "%s, sent as %s, gave %s and not %s"
              .formatted(word, Arrays.toString(word.symbols()), show(got), show(due)));
    }
  }

  /** The rule says nothing of a flagged word's symbols, so those that came out will do. */
  private Expected due(Received word, Expected got) {
    boolean whole = core.options().output() == Output.CODEWORD;
    int[] symbols = word.symbols();
    boolean[] erased = new boolean[n];
    for (int i = 0; i < n; i++) {
      erased[i] = word.isErased(i);
    }
    int owner = spheres.owner(symbols, erased);
    if (owner == Spheres.NONE) {
      boolean flags = core.options().onFailure() == OnFailure.FLAG;
      return new Expected(
          flags ? got.symbols() : whole ? symbols : code.messageOf(symbols), true, 0);
    }
    int[] codeword = spheres.codewords().get(owner);
    int errors = 0;
    for (int i = 0; i < n; i++) {
      errors += !erased[i] && symbols[i] != codeword[i] ? 1 : 0;
    }
    return new Expected(whole ? codeword : spheres.messages().get(owner), false, errors);
  }

  private static String show(Expected result) {
    return "%s (failed %b, errors %d)"
        .formatted(Arrays.toString(result.symbols()), result.failed(), result.errors());
  }
}
