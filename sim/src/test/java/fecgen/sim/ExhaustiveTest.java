package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Expected;
import fecgen.model.Received;
import fecgen.sim.Exhaustive.Scope;
import fecgen.sim.Exhaustive.Tally;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every received word of some small codes goes through the RTL. */
class ExhaustiveTest {
  private static final Core TINY = CoreWords.core("--n 4 --k 2 --q 4 --erasures");

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --n 4 --k 2 --q 4 --erasures;                   EVERY_ERASED_VALUE;   4096
          --n 6 --k 2 --q 7 --optimize latency;           NO_ERASURES;        117649
          --n 4 --k 1 --q 9 --erasures --output codeword; EVERY_ERASED_VALUE; 104976
          --n 6 --k 2 --q 8 --solver syndrome;            NO_ERASURES;        262144
          """)
  void aTinyCodeDecodesEveryWordExactly(String words, Scope scope, long count) {
    check(CoreWords.core(words), scope, count);
  }

  @Tag("full")
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --n 7 --k 3 --q 8;                                                        NO_ERASURES;          2097152
          --n 7 --k 3 --q 8 --optimize latency;                                     NO_ERASURES;          2097152
          --n 7 --k 3 --q 8 --erasures;                                             RANDOM_ERASED_VALUES; 4782969
          --n 7 --k 3 --q 8 --erasures --optimize latency --output codeword;        RANDOM_ERASED_VALUES; 4782969
          --n 7 --k 5 --q 8 --erasures --lanes 3 --on-failure passthrough;          RANDOM_ERASED_VALUES; 4782969
          --n 7 --k 1 --q 8 --first-root 1 --lanes 2 --optimize latency;            NO_ERASURES;          2097152
          --n 4 --k 2 --q 4 --erasures --lanes 4 --output codeword;                 EVERY_ERASED_VALUE;      4096
          --n 6 --k 2 --q 7 --erasures;                                             EVERY_ERASED_VALUE;   7529536
          --n 7 --k 3 --q 7 --points 0..6 --erasures --output codeword;             RANDOM_ERASED_VALUES; 2097152
          --n 5 --k 1 --q 5 --erasures --lanes 2 --on-failure passthrough;          EVERY_ERASED_VALUE;    100000
          --n 6 --k 2 --q 9 --optimize latency --output codeword;                   NO_ERASURES;           531441
          --n 6 --k 2 --q 9 --erasures --lanes 2;                                   RANDOM_ERASED_VALUES; 1000000
          --n 7 --k 3 --q 8 --solver syndrome;                                      NO_ERASURES;          2097152
          --n 7 --k 1 --q 8 --solver syndrome --max-cycles 40;                      NO_ERASURES;          2097152
          --n 7 --k 2 --q 8 --solver syndrome --max-cycles 30;                      NO_ERASURES;          2097152
          --n 7 --k 3 --q 8 --solver syndrome --erasures --lanes 3;                 RANDOM_ERASED_VALUES; 4782969
          --n 5 --k 1 --q 5 --solver syndrome --erasures --output codeword;         EVERY_ERASED_VALUE;    100000
          --n 6 --k 2 --q 9 --solver syndrome --optimize latency;                   NO_ERASURES;           531441
          --n 4 --k 1 --q 9 --max-cycles 2000 --erasures;                           EVERY_ERASED_VALUE;    104976
          --n 6 --k 2 --q 7 --max-cycles 2000 --form evaluation;                    NO_ERASURES;           117649
          --n 5 --k 2 --q 9 --form evaluation --erasures --optimize latency;        EVERY_ERASED_VALUE;   1889568
          """)
  void aSmallCodeDecodesEveryWordExactly(String words, Scope scope, long count) {
    check(CoreWords.core(words), scope, count);
  }

  @Tag("full")
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --code repetition --n 8 --k 2 --q 3 --erasures;                          4; EVERY_ERASED_VALUE;   1679616
          --code hamming --n 15 --k 11 --q 2;                                      3; NO_ERASURES;            32768
          --code hamming --n 13 --k 8 --q 2 --lanes 13 --output codeword;          4; NO_ERASURES;             8192
          --code hamming --n 10 --k 7 --q 3;                                       3; NO_ERASURES;            59049
          --code hamming --n 7 --k 4 --q 2 --erasures;                             3; EVERY_ERASED_VALUE;     16384
          --code hamming --n 10 --k 5 --q 2 --erasures --lanes 4;                  4; EVERY_ERASED_VALUE;   1048576
          --code hamming --n 8 --k 4 --q 2 --erasures --lanes 9 --output codeword; 4; EVERY_ERASED_VALUE;     65536
          --code hamming --n 7 --k 4 --q 3 --erasures --output codeword;           3; EVERY_ERASED_VALUE;    279936
          --code hamming --n 5 --k 3 --q 4 --erasures --on-failure passthrough;    3; EVERY_ERASED_VALUE;     32768
          --code bch --n 15 --k 5 --q 2;                                           7; NO_ERASURES;            32768
          --code bch --n 15 --k 5 --q 2 --solver berlekamp-welch;                  7; NO_ERASURES;            32768
          --code bch --n 15 --k 5 --q 2 --max-cycles 200;                          7; NO_ERASURES;            32768
          --code bch --n 15 --k 7 --q 2 --lanes 8 --on-failure passthrough;        5; NO_ERASURES;            32768
          --code bch --n 13 --k 5 --q 2 --erasures;                                5; RANDOM_ERASED_VALUES; 1594323
          --code bch --n 8 --k 4 --q 3 --erasures --output codeword;               4; EVERY_ERASED_VALUE;   1679616
          --code hadamard --n 8 --k 3 --q 2 --erasures;                            4; EVERY_ERASED_VALUE;     65536
          --code reed-muller --n 16 --k 5 --q 2;                                   8; NO_ERASURES;            65536
          --code reed-muller --n 16 --k 11 --q 2 --output codeword;                4; NO_ERASURES;            65536
          --code reed-muller --n 9 --k 3 --q 3 --erasures;                         6; RANDOM_ERASED_VALUES;  262144
          --outer rs:3,1,4 --inner repetition:4,2,2 --erasures;                    6; RANDOM_ERASED_VALUES;  531441
          --outer rs:3,1,4 --inner hamming:5,2,2 --output codeword;                9; NO_ERASURES;            32768
          --code hermitian --n 8 --k 3 --q 4 --erasures;                           5; RANDOM_ERASED_VALUES;  390625
          --code garcia-stichtenoth --n 8 --k 2 --q 4;                             4; NO_ERASURES;            65536
          """)
  void anotherFamilyDecodesEveryWordExactly(String words, int distance, Scope scope, long count) {
    check(CoreWords.core(words), distance, scope, count);
  }

  @Test
  void noWordIsSentTwice() {
    Set<Received> sent = new HashSet<>();
    new Exhaustive(TINY)
        .checkDecoder(
            words -> {
              sent.addAll(words);
              return words.stream().map(ExhaustiveTest::modelled).toList();
            });
    assertThat(sent).hasSize(256 * 16);
  }

  @Test
  void oneWrongWordIsCaught() {
    int[] nearZero = {0, 0, 1, 0};
    int[] farFromAll =
        IntStream.range(0, 256)
            .mapToObj(number -> Spheres.digits(number, 4, 4))
            .filter(word -> modelled(Received.of(word)).failed())
            .findFirst()
            .orElseThrow();
    assertCaught(nearZero, good -> new Expected(new int[] {0, 1}, false, 1));
    assertCaught(nearZero, good -> new Expected(good.symbols(), false, 0));
    assertCaught(nearZero, good -> new Expected(good.symbols(), true, 1));
    assertCaught(farFromAll, bad -> new Expected(bad.symbols(), false, 0));
  }

  private static void assertCaught(int[] symbols, UnaryOperator<Expected> fault) {
    Received rare = Received.of(symbols);
    assertThatThrownBy(
            () -> new Exhaustive(TINY).checkDecoder(words -> withFault(words, rare, fault)))
        .hasMessageStartingWith(rare + ", sent as");
  }

  private static List<Expected> withFault(
      List<Received> words, Received rare, UnaryOperator<Expected> fault) {
    return words.stream()
        .map(word -> word.equals(rare) ? fault.apply(modelled(word)) : modelled(word))
        .toList();
  }

  private static Expected modelled(Received word) {
    return Expected.of(TINY.code(), TINY.options(), word, false);
  }

  private static void check(Core core, Scope scope, long count) {
    check(core, core.code().length() - core.code().dimension() + 1, scope, count);
  }

  private static void check(Core core, int distance, Scope scope, long count) {
    assertThat(Exhaustive.check(core))
        .isEqualTo(new Tally(scope, count, withinReach(core, distance, scope)));
  }

  /** The volume of the spheres, counted by formula. */
  private static long withinReach(Core core, int distance, Scope scope) {
    int n = core.code().length();
    int k = core.code().dimension();
    int q = core.code().field().order();
    long volume = 0;
    for (int s = 0; s < (scope == Scope.NO_ERASURES ? 1 : distance); s++) {
      long hidden = scope == Scope.EVERY_ERASED_VALUE ? Spheres.count(q, s) : 1;
      for (int e = 0; 2 * e + s < distance; e++) {
        volume += choose(n, s) * hidden * choose(n - s, e) * Spheres.count(q - 1, e);
      }
    }
    return volume * Spheres.count(q, k);
  }

  private static long choose(int n, int k) {
    return k == 0 ? 1 : choose(n - 1, k - 1) * n / k;
  }
}
