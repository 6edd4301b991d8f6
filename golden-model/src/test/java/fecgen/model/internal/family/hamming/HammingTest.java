package fecgen.model.internal.family.hamming;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.Code;
import fecgen.model.Codes;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.Search;
import fecgen.model.Words;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HammingTest {
  @ParameterizedTest
  @CsvSource({
    "3,1,2", "4,1,2", "5,2,2", "7,3,2", "7,4,2", "8,4,2", "12,8,2", "13,8,2", "4,2,3", "7,4,3",
    "5,3,4", "7,4,4", "4,2,5", "4,2,9"
  })
  void agreesWithExhaustiveSearch(int n, int k, int q) {
    Search.holdsFor("--code hamming --n %s --k %s --q %s".formatted(n, k, q));
  }

  @Test
  void columnIOfTheSevenBitCodeIsTheNumberI() {
    Code code = Codes.of("hamming", 7, 4, 2);
    for (int message = 0; message < 16; message++) {
      int[] codeword = code.encode(Words.nth(message, 4, 2));
      int syndrome = 0;
      for (int i = 1; i <= 7; i++) {
        syndrome ^= codeword[i - 1] * i;
      }
      assertThat(syndrome).isZero();
    }
  }

  /** Worked by hand from the columns in docs/families/hamming.md. */
  @ParameterizedTest
  @CsvSource({
    "7, 2, 1 0 0 0, 1 0 0 0 0 1 1",
    "8, 2, 0 0 0 1, 0 0 0 1 1 1 1 0",
    "9, 2, 0 0 0 0 1, 0 0 0 0 1 1 0 1 0",
    "4, 3, 1 0, 1 0 1 2",
    "4, 3, 0 1, 0 1 1 1"
  })
  void keepsItsEncoding(int n, int q, String message, String codeword) {
    int[] symbols = Words.symbols(message);
    assertThat(Codes.of("hamming", n, symbols.length, q).encode(symbols))
        .isEqualTo(Words.symbols(codeword));
  }

  @Test
  void secdedCorrectsEverySingleErrorAndFlagsEveryDouble() {
    Code code = Codes.of("hamming", 72, 64, 2);
    int[] message = Words.message(code, new Random(1));
    int[] codeword = code.encode(message);
    for (int i = 0; i < 72; i++) {
      for (int j = i; j < 72; j++) {
        int[] word = codeword.clone();
        word[i] = 1 - codeword[i];
        word[j] = 1 - codeword[j];
        assertThat(code.decoder().decode(Received.of(word)))
            .isEqualTo(
                i == j ? new Decoding.Corrected(message, codeword, 1) : new Decoding.Failed());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"65536,65519,2", "65537,65535,65537", "65537,65534,257"})
  void correctsAnErrorAtTheLongestLength(int n, int k, int q) {
    Code code = Codes.of("hamming", n, k, q);
    Random random = new Random(1);
    int[] message = Words.message(code, random);
    int[] codeword = code.encode(message);
    assertThat(code.decoder().decode(Words.damage(code, codeword, 1, 0, random)))
        .isEqualTo(new Decoding.Corrected(message, codeword, 1));
  }
}
