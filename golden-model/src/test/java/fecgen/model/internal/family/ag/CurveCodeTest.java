package fecgen.model.internal.family.ag;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import fecgen.model.Code;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.Search;
import fecgen.model.Words;
import fecgen.model.field.Field;
import fecgen.model.internal.spec.CodeOptions;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.stimulus.RareWord;
import fecgen.model.internal.stimulus.RareWords;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveCodeTest {
  private static String flags(String family, int n, int k, int q) {
    String name = family.equals("tower") ? "garcia-stichtenoth" : family;
    return "--code %s --n %s --k %s --q %s".formatted(name, n, k, q);
  }

  @ParameterizedTest
  @CsvSource({
    "hermitian, 8, 1, 4", "hermitian, 8, 3, 4", "hermitian, 8, 7, 4", "hermitian, 27, 4, 9",
    "tower, 4, 2, 4", "tower, 8, 3, 4", "tower, 16, 5, 4", "tower, 18, 4, 9"
  })
  void agreesWithExhaustiveSearch(String family, int n, int k, int q) {
    Search.holdsFor(flags(family, n, k, q));
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({
    "hermitian, 8, 7, 4",
    "hermitian, 27, 5, 9",
    "hermitian, 64, 4, 16",
    "tower, 4, 3, 4",
    "tower, 8, 5, 4",
    "tower, 16, 7, 4",
    "tower, 32, 8, 4",
    "tower, 18, 5, 9",
    "tower, 54, 4, 9"
  })
  void everySmallDimensionAgreesWithExhaustiveSearch(String family, int n, int most, int q) {
    IntStream.rangeClosed(1, most).forEach(k -> Search.holdsFor(flags(family, n, k, q)));
  }

  @ParameterizedTest
  @CsvSource({"hermitian, 64, 20, 16, 19", "hermitian, 27, 8, 9, 8", "tower, 192, 47, 16, 50"})
  void reachesHalfTheDesignedDistance(String family, int n, int k, int q, int radius) {
    Code code = Words.code(flags(family, n, k, q));
    assertThat((code.distance() - 1) / 2).isEqualTo(radius);
    checkTheEdge(code, 800 / n);
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({
    "hermitian, 27, 9",
    "hermitian, 64, 16",
    "hermitian, 125, 25",
    "hermitian, 343, 49",
    "hermitian, 512, 64",
    "tower, 64, 4",
    "tower, 54, 9",
    "tower, 162, 9",
    "tower, 192, 16",
    "tower, 100, 25",
    "tower, 500, 25",
    "tower, 294, 49",
    "tower, 448, 64"
  })
  void everyCurveReachesHalfTheDesignedDistance(String family, int n, int q) {
    for (int k : List.of(n / 8, q == 4 ? n / 5 : n / 2)) {
      checkTheEdge(Words.code(flags(family, n, k, q)), 1 + 400 / n);
    }
  }

  private static void checkTheEdge(Code code, int rounds) {
    Random random = new Random(1);
    int d = code.distance();
    for (int round = 0; round < rounds; round++) {
      int[] message = Words.message(code, random);
      int[] codeword = code.encode(message);
      for (int erasures : List.of(0, random.nextInt(d), d - 1)) {
        int errors = (d - 1 - erasures) / 2;
        assertThat(code.decoder().decode(Words.damage(code, codeword, errors, erasures, random)))
            .isEqualTo(new Decoding.Corrected(message, codeword, errors));
        checkAnswer(code, Words.damage(code, codeword, errors + 1, erasures, random));
      }
      for (RareWord rare : RareWords.of(code, random, true)) {
        Decoding answer = checkAnswer(code, rare.word());
        if (rare.kind().endsWith("at the radius")) {
          assertThat(((Decoding.Corrected) answer).errors())
              .isEqualTo((d - 1 - rare.word().erasures()) / 2);
        }
      }
    }
  }

  /** Past the radius there may be another codeword within reach, but nothing else will do. */
  private static Decoding checkAnswer(Code code, Received word) {
    Decoding answer = code.decoder().decode(word);
    if (answer instanceof Decoding.Corrected good) {
      int[] symbols = word.symbols();
      assertThat(good.codeword()).isEqualTo(code.encode(good.message()));
      assertThat(IntStream.range(0, symbols.length))
          .filteredOn(i -> !word.isErased(i) && symbols[i] != good.codeword()[i])
          .hasSize(good.errors());
      assertThat(2 * good.errors() + word.erasures()).isLessThan(code.distance());
    }
    return answer;
  }

  @Test
  void aHermitianCodewordIsThePolynomialAtEachPoint() {
    Field f = Field.ofOrder(9);
    int[] m = {3, 1, 4, 1, 5, 8, 2, 6};
    int[][] exponents = {{0, 0}, {1, 0}, {0, 1}, {2, 0}, {1, 1}, {0, 2}, {3, 0}, {2, 1}};
    IntStream.Builder values = IntStream.builder();
    for (int x = 0; x < 9; x++) {
      for (int y = 0; y < 9; y++) {
        int sum = 0;
        for (int i = 0; i < m.length; i++) {
          int monomial = f.multiply(f.power(x, exponents[i][0]), f.power(y, exponents[i][1]));
          sum = f.add(sum, f.multiply(m[i], monomial));
        }
        if (f.add(f.power(y, 3), y) == f.power(x, 4)) {
          values.add(sum);
        }
      }
    }
    assertThat(Words.code(flags("hermitian", 27, 8, 9)).encode(m))
        .isEqualTo(values.build().toArray());
  }

  /** CurveTest checks the definition; this keeps any change from passing unseen. */
  @ParameterizedTest
  @CsvSource({"192, 147, 16, 476478607", "54, 38, 9, 1920902748", "32, 11, 4, 601828519"})
  void theTowersCodewordsNeverChange(int n, int k, int q, int hash) {
    Code code = Words.code(flags("tower", n, k, q));
    int[] message = IntStream.range(0, k).map(i -> 1 + i % (q - 1)).toArray();
    assertThat(Arrays.hashCode(code.encode(message))).isEqualTo(hash);
  }

  @ParameterizedTest
  @CsvSource({
    "hermitian, 60, 20, 16, has 64 points",
    "hermitian, 64, 59, 16, from 1 to 58",
    "hermitian, 64, 0, 16, from 1 to 58",
    "hermitian, 64, 20, 32, square of a prime power",
    "hermitian, 729, 700, 81, limit of 64",
    "tower, 12, 5, 16, 'n = 48, 192'",
    "tower, 768, 200, 16, limit of 3",
    "tower, 128, 5, 4, limit of 6",
    "tower, 192, 148, 16, from 1 to 147",
    "tower, 648, 5, 81, limit of 64"
  })
  void aRefusalOffersAValidCode(String family, int n, int k, int q, String cause) {
    CodeOptions options = CodeOptions.parse(flags(family, n, k, q));
    Refusal refusal = catchThrowableOfType(Refusal.class, options::toCode);
    assertThat(refusal).hasMessageContaining(cause);
    assertThat(options.with(refusal.suggestions().get(0)).toCode().distance()).isPositive();
  }
}
