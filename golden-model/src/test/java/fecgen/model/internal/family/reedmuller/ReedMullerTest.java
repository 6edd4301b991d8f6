package fecgen.model.internal.family.reedmuller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import fecgen.model.Code;
import fecgen.model.Decoding;
import fecgen.model.InvalidInputException;
import fecgen.model.Received;
import fecgen.model.Search;
import fecgen.model.Words;
import fecgen.model.field.Field;
import fecgen.model.internal.algebra.FastHadamard;
import fecgen.model.internal.stimulus.RareWord;
import fecgen.model.internal.stimulus.RareWords;
import fecgen.model.rs.ReedSolomon;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReedMullerTest {
  private static String flags(int n, int k, int q) {
    return "--code reed-muller --n %s --k %s --q %s".formatted(n, k, q);
  }

  @ParameterizedTest
  @CsvSource({
    "2,1,2", "4,3,2", "8,1,2", "8,4,2", "8,7,2", "16,5,2", "16,11,2", "32,6,2", "3,2,3", "9,3,3",
    "9,6,3", "9,8,3", "27,4,3", "16,3,4", "16,6,4", "25,6,5", "64,3,8", "81,3,9", "2,2,2", "8,8,2",
    "3,3,3"
  })
  void agreesWithExhaustiveSearch(int n, int k, int q) {
    Search.holdsFor(flags(n, k, q));
    Code code = Words.code(flags(n, k, q));
    assertThat(new Search(code).minimumDistance()).isEqualTo(code.distance());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 6})
  void hadamardAgreesWithExhaustiveSearch(int k) {
    Search.holdsFor("--code hadamard --n %s --k %s".formatted(1 << k, k));
  }

  @Test
  void keepsItsSymbolOrder() {
    // x1 + x0 x2, from 1, x0, x1, x2, x0 x1, x0 x2, x1 x2.
    assertThat(Words.code(flags(8, 7, 2)).encode(Words.symbols("0 0 1 0 0 1 0")))
        .isEqualTo(Words.symbols("0 0 1 1 0 1 1 0"));
    // 1 + 2 x0^2 + x0 x1, from 1, x0, x1, x0^2, x0 x1, x1^2.
    assertThat(Words.code(flags(9, 6, 3)).encode(Words.symbols("1 0 0 2 1 0")))
        .isEqualTo(Words.symbols("1 0 0 1 1 2 1 2 1"));
    assertThat(Words.code("--code hadamard --n 8 --k 3").encode(Words.symbols("1 1 0")))
        .isEqualTo(Words.symbols("0 1 1 0 0 1 1 0"));
  }

  @ParameterizedTest
  @CsvSource({"128,64,2", "27,23,3", "64,32,4", "25,19,5", "64,49,8", "81,10,9", "7,3,7"})
  void evaluatesThePolynomialTermByTerm(int n, int k, int q) {
    Code code = Words.code(flags(n, k, q));
    Field field = code.field();
    int m = (int) Math.round(Math.log(n) / Math.log(q));
    int[] message = Words.message(code, new Random(n));
    int[] values = new int[n];
    for (int degree = 0, used = 0; used < k; degree++) {
      for (int number = 0; number < n; number++) {
        int[] exponents = digits(number, m, q);
        if (Arrays.stream(exponents).sum() != degree) {
          continue;
        }
        for (int point = 0; point < n; point++) {
          int term = message[used];
          for (int j = 0; j < m; j++) {
            term = field.multiply(term, field.power(digits(point, m, q)[j], exponents[j]));
          }
          values[point] = field.add(values[point], term);
        }
        used++;
      }
    }
    assertThat(code.encode(message)).isEqualTo(values);
  }

  private static int[] digits(int number, int count, int base) {
    int[] digits = new int[count];
    Arrays.setAll(digits, j -> number / (int) Math.pow(base, j) % base);
    return digits;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--n 64 --k 22 --q 2",
        "--n 256 --k 163 --q 2",
        "--n 81 --k 50 --q 3",
        "--n 64 --k 32 --q 4",
        "--n 25 --k 19 --q 5",
        "--n 64 --k 43 --q 8 --field-poly 13",
        "--n 81 --k 21 --q 9 --field-poly x^2+1",
        "--n 256 --k 10 --q 16 --field-poly 0x1f",
        "--n 8 --k 3 --q 8 --field-poly 13"
      })
  void correctsUpToTheDistanceAndLiesInItsSupercode(String size) {
    ReedMuller code = (ReedMuller) Words.code("--code reed-muller " + size);
    Supercode supercode = new Supercode(code);
    ReedSolomon wide = supercode.reedSolomon();
    assertThat(wide.distance()).isEqualTo(code.distance());
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      int[] message = Words.message(code, random);
      int[] codeword = code.encode(message);
      int[] embedded = supercode.lift(codeword);
      assertThat(wide.encode(wide.messageOf(embedded))).isEqualTo(embedded);
      int errors = random.nextInt((code.distance() + 1) / 2);
      int erasures = code.distance() - 1 - 2 * errors;
      assertThat(code.decoder().decode(Words.damage(code, codeword, errors, erasures, random)))
          .isEqualTo(new Decoding.Corrected(message, codeword, errors));
      Received tooFar = Words.damage(code, codeword, errors, erasures + 1, random);
      assertThat(code.decoder().decode(tooFar)).isEqualTo(new Decoding.Failed());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "reed-muller, 32, 7, 2, --k 6 or --k 16",
    "reed-muller, 32, 33, 2, --k 32",
    "reed-muller, 25, 0, 5, --k 1",
    "reed-muller, 30, 6, 2, --n 16 --k 5 or --n 32 --k 6",
    "reed-muller, 1, 1, 3, --n 3 --k 1",
    "reed-muller, 60000, 11, 3, --n 59049 --k 11",
    "reed-muller, 131072, 18, 2, --n 65536 --k 17",
    "hadamard, 32, 6, 2, --n 32 --k 5 or --n 64 --k 6",
    "hadamard, 1, 0, 2, --n 2 --k 1",
    "hadamard, 131072, 17, 2, --n 65536 --k 16"
  })
  void offersTheNearestCodes(String family, int n, int k, int q, String offer) {
    String code = "--code %s --q %s ".formatted(family, q);
    assertThat(catchThrowable(() -> Words.code(code + "--n " + n + " --k " + k)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageEndingWith("Try " + offer + ".");
    for (String other : offer.split(" or ", -1)) {
      String size = other.startsWith("--n") ? other : "--n " + n + " " + other;
      assertThat(size).endsWith("--k " + Words.code(code + size).dimension());
    }
  }

  @ParameterizedTest
  @CsvSource({"32,6,2", "64,22,2", "64,57,2", "8,8,2", "25,6,5", "27,17,3", "64,32,4"})
  void rareWordsLieOnTheSideOfATieThatTheyName(int n, int k, int q) {
    ReedMuller code = (ReedMuller) Words.code(flags(n, k, q));
    for (RareWord rare : RareWords.of(code, new Random(n), true)) {
      Decoding outcome = code.decoder().decode(rare.word());
      if (rare.kind().startsWith("halfway") && code.distance() % 2 == 1) {
        assertThat(((Decoding.Corrected) outcome).errors()).isEqualTo(code.distance() / 2);
      } else {
        boolean withinReach = rare.kind().matches(".*(short of|one symbol left).*");
        assertThat(outcome instanceof Decoding.Corrected).as(rare.kind()).isEqualTo(withinReach);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"64,22,2", "256,219,2", "81,31,3", "64,32,4"})
  void aRareWordIsACodewordOfTheSupercodeAlone(int n, int k, int q) {
    ReedMuller code = (ReedMuller) Words.code(flags(n, k, q));
    List<RareWord> words = RareWords.of(code, new Random(n), false);
    int[] word = words.get(words.size() - 1).word().symbols();
    Supercode supercode = new Supercode(code);
    ReedSolomon wide = supercode.reedSolomon();
    assertThat(wide.encode(wide.messageOf(supercode.lift(word)))).isEqualTo(supercode.lift(word));
    assertThat(code.encode(code.messageOf(word))).isNotEqualTo(word);
  }

  @Test
  void refusesAHadamardCodeOverALargerField() {
    assertThatThrownBy(() -> Words.code("--code hadamard --n 9 --k 2 --q 3"))
        .hasMessageContaining("binary");
  }

  @Test
  void thePeakIsTheFirstOfTheLargestMagnitudes() {
    assertThat(FastHadamard.transform(new int[] {-1, 2, 2, -1})).containsExactly(2, 0, 0, -6);
    assertThat(FastHadamard.peak(new int[] {0, 2, -2, 0}))
        .isEqualTo(new FastHadamard.Peak(1, true, 4));
  }
}
