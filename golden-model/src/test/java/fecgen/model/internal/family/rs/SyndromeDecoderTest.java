package fecgen.model.internal.family.rs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fecgen.model.Code;
import fecgen.model.Decoder;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.Search;
import fecgen.model.Words;
import fecgen.model.field.Field;
import fecgen.model.internal.layout.Layers;
import fecgen.model.rs.ReedSolomon;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyndromeDecoderTest {
  private static Decoder decoderOf(Code code) {
    Layers layers = Layers.of(code);
    return layers.decoder(new SyndromeDecoder(layers.reedSolomon()));
  }

  /** Returns how many of the words both decoders found uncorrectable. */
  private static int compare(Code code, int words, Random random) {
    Decoder decoder = decoderOf(code);
    int failures = 0;
    for (int trial = 0; trial < words; trial++) {
      Received word = Words.nearTheLimit(code, random);
      Decoding expected = code.decoder().decode(word);
      assertEquals(expected, decoder.decode(word), () -> code + ": " + word);
      failures += expected instanceof Decoding.Failed ? 1 : 0;
    }
    return failures;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void everyWordAndErasurePatternOfEveryTinyCode(int q) {
    for (int n = 2; n <= q; n++) {
      for (int k = 1; k < n; k++) {
        for (int firstRoot : List.of(0, 1, 2)) {
          var code = ReedSolomon.systematic(Field.ofOrder(q), n, k, firstRoot, 1);
          new Search(code).check(new SyndromeDecoder(code));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--n 7 --k 2 --q 7 --first-root -1",
        "--n 8 --k 3 --q 8 --first-root 5 --root-step 3",
        "--n 9 --k 3 --q 9 --field-poly x^2+1",
        "--n 5 --k 2 --q 16 --root-step 3 --first-root 2",
        "--n 27 --k 2 --q 27"
      })
  void smallCodesAgreeWithASearch(String flags) {
    Code code = Words.code(flags);
    new Search(code).check(decoderOf(code));
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8, 9, 11, 13, 16, 25, 27})
  void everyShapeAgreesWithBerlekampWelch(int q) {
    var random = new Random(q);
    Field field = Field.ofOrder(q);
    int failures = 0;
    for (int n = 2; n <= q; n++) {
      for (int k = 1; k < n; k++) {
        int needed = Math.min(n, q - 1);
        int step =
            random
                .ints(1, q - 1)
                .filter(s -> field.orderOf(field.power(field.generator(), s)) >= needed)
                .findFirst()
                .orElseThrow();
        failures +=
            compare(ReedSolomon.systematic(field, n, k, random.nextInt(q), step), 60, random);
      }
    }
    assertThat(failures).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--preset dvb",
        "--preset kp4",
        "--preset ccsds",
        "--n 8 --k 5 --q 256 --field-poly 0x187 --basis dual --interleave 2",
        "--n 9 --k 4 --q 9 --interleave 2",
        "--n 256 --k 225 --q 256 --first-root 112 --root-step 11",
        "--n 51 --k 34 --q 256 --field-poly 0x11b --generator 2",
        "--n 243 --k 220 --q 243 --first-root 7",
        "--n 257 --k 240 --q 257 --root-step 3",
        "--n 40 --k 29 --q 929",
        "--n 41 --k 30 --q 59049",
        "--n 70 --k 60 --q 65536",
        "--n 30 --k 9 --q 65537 --first-root 65000"
      })
  void longerCodesAgreeWithBerlekampWelch(String flags) {
    assertThat(compare(Words.code(flags), 300, new Random(2))).isBetween(1, 299);
  }

  @Test
  void theLayersHandEveryCodewordToTheGivenDecoder() {
    Code code = Words.code("--preset ccsds --basis dual --interleave 3");
    Layers layers = Layers.of(code);
    Decoder base = new SyndromeDecoder(layers.reedSolomon());
    List<Received> seen = new ArrayList<>();
    var random = new Random(3);
    int[] message = Words.message(code, random);
    int[] codeword = code.encode(message);

    Decoding decoding =
        layers
            .decoder(
                word -> {
                  seen.add(word);
                  return base.decode(word);
                })
            .decode(Words.damage(code, codeword, 10, 5, random));

    assertThat(decoding).isEqualTo(new Decoding.Corrected(message, codeword, 10));
    assertThat(seen).hasSize(3);
  }
}
