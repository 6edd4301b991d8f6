package fecgen.model.internal.family.bch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.model.Decoding;
import fecgen.model.InvalidInputException;
import fecgen.model.Received;
import fecgen.model.Search;
import fecgen.model.Words;
import fecgen.model.field.Field;
import fecgen.model.internal.algebra.Subfield;
import fecgen.model.internal.spec.CodeFlags;
import fecgen.model.internal.spec.CodeOptions;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BchCodeTest {
  private static BchCode bch(String flags) {
    return (BchCode) Words.code("--code bch " + flags);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--n 3 --k 1 --q 2",
        "--n 7 --k 4 --q 2",
        "--n 7 --k 1 --q 2",
        "--n 7 --k 6 --q 2 --first-root 0",
        "--n 15 --k 5 --q 2",
        "--n 15 --k 6 --q 2 --first-root 0",
        "--n 15 --k 7 --q 2 --first-root 2 --root-step 7",
        "--n 13 --k 5 --q 2 --field-poly 0x1f",
        "--n 17 --k 9 --q 2",
        "--n 21 --k 6 --q 2",
        "--n 8 --k 4 --q 3",
        "--n 6 --k 4 --q 3",
        "--n 11 --k 6 --q 3",
        "--n 5 --k 3 --q 4 --first-root 2 --root-step 3",
        "--n 10 --k 4 --q 4 --generator 9",
        "--n 9 --k 3 --q 5",
        "--n 6 --k 2 --q 7",
        "--n 7 --k 3 --q 8 --field-poly 0xd",
        "--n 9 --k 3 --q 8",
        "--n 10 --k 2 --q 9"
      })
  void decodesAsExhaustiveSearchDoes(String flags) {
    Search.holdsFor("--code bch " + flags);
  }

  /** The binary ones are the textbook table's, in octal. */
  @ParameterizedTest
  @CsvSource({
    "--n 7 --k 4, 3, 13",
    "--n 15 --k 7, 5, 721",
    "--n 15 --k 5, 7, 2467",
    "--n 15 --k 1, 15, 77777",
    "--n 31 --k 11, 11, 5423325",
    "--n 31 --k 6, 15, 313365047",
    "--n 63 --k 45, 7, 1701317",
    "--n 255 --k 223, 9, 75626641375",
    "--n 23 --k 12, 5, 5343",
    "--n 17 --k 9, 3, 727"
  })
  void hasTheKnownBinaryGenerators(String flags, int distance, String octal) {
    BchCode code = bch(flags + " --q 2");
    int[] one = new int[code.dimension()];
    one[one.length - 1] = 1;
    long bits = 0;
    for (int bit : code.encode(one)) {
      bits = 2 * bits + bit;
    }
    assertThat(Long.toOctalString(bits)).isEqualTo(octal);
    assertThat(code.distance()).isEqualTo(distance);
  }

  @Test
  void hasTheTextbookGeneratorsOverFourSymbols() {
    assertThat(bch("--n 15 --k 11 --q 4").generatorPolynomial()).hasToString("x^4 + x + 1");
    assertThat(bch("--n 15 --k 9 --q 4").generatorPolynomial())
        .hasToString("x^6 + 3x^5 + x^4 + x^3 + 2x^2 + 2x + 1");
  }

  @ParameterizedTest
  @CsvSource({"2, 32", "3, 27", "4, 16", "4, 64", "8, 512", "9, 81", "16, 256", "25, 625", "8, 8"})
  void embedsTheAlphabetAsAField(int q, int order) {
    Field small = Field.ofOrder(q);
    Field large = Field.ofOrder(order);
    Subfield subfield = new Subfield(small, large);
    for (int a = 0; a < q; a++) {
      assertThat(subfield.project(subfield.embed(a))).isEqualTo(a);
      for (int b = 0; b < q; b++) {
        assertThat(large.multiply(subfield.embed(a), subfield.embed(b)))
            .isEqualTo(subfield.embed(small.multiply(a, b)));
        assertThat(large.add(subfield.embed(a), subfield.embed(b)))
            .isEqualTo(subfield.embed(small.add(a, b)));
      }
    }
    for (int x = 0; x < order; x++) {
      assertThat(subfield.contains(x)).isEqualTo(large.power(x, q) == x);
    }
  }

  @Test
  void failsWhenOnlyCheckSymbolsLeaveTheAlphabet() {
    BchCode code = bch("--n 15 --k 7 --q 2");
    Received word = Words.received("1 0 0 0 0 0 0 0 0 0 0 ?0 ?0 ?0 ?0");
    assertThat(code.parent().decoder().decode(word)).isInstanceOf(Decoding.Corrected.class);
    assertThat(code.decoder().decode(word)).isEqualTo(new Decoding.Failed());
  }

  /** The small decoder core rests on this. */
  @ParameterizedTest
  @CsvSource({"7, 1, true", "5, 1, true", "6, 0, true", "14, 0, true", "5, 3, false"})
  void knowsWhenItsParentStaysBinary(int k, int firstRoot, boolean stays) {
    BchCode code = bch("--n 15 --k %s --q 2 --first-root %s".formatted(k, firstRoot));
    boolean alwaysAgrees = true;
    for (int remainder = 0; remainder < 1 << (15 - k); remainder++) {
      Received word = Received.of(Words.nth(remainder, 15, 2));
      alwaysAgrees &=
          code.parent().decoder().decode(word).getClass() == code.decoder().decode(word).getClass();
    }
    assertThat(code.parentStaysInAlphabet()).isEqualTo(alwaysAgrees).isEqualTo(stays);
  }

  @ParameterizedTest
  @CsvSource({
    "--n 4148 --k 4096 --q 2, 8192, 8191, 9",
    "--n 4152 --k 4096 --q 2, 16384, 16383, 9",
    "--n 3240 --k 3072 --q 2, 4096, 4095, 29",
    "--n 3240 --k 3072 --q 2 --field-poly 0x402b, 16384, 16383, 25",
    "--n 21 --k 12 --q 2, 64, 21, 5",
    "--n 21 --k 12 --q 2 --field-poly 0x43, 64, 21, 5",
    "--n 23 --k 12 --q 2, 2048, 23, 5",
    "--n 23 --k 12 --q 2 --root-step 89, 2048, 23, 5",
    "--n 23 --k 12 --q 2 --field-poly 0x805, 2048, 2047, 3",
    "--n 5 --k 1 --q 2 --field-poly 0x13 --generator 8, 16, 5, 5",
    "--n 26 --k 14 --q 3, 27, 26, 7",
    "--n 6 --k 2 --q 7 --field-poly x^2+1, 49, 48, 3",
    "--n 65535 --k 65519 --q 2, 65536, 65535, 3",
    "--n 65536 --k 65534 --q 65537, 65537, 65536, 3"
  })
  void choosesItsRoots(String flags, int field, int period, int distance) {
    BchCode code = bch(flags);
    assertThat(code.roots().field().order()).isEqualTo(field);
    assertThat(code.roots().period()).isEqualTo(period);
    assertThat(code.distance()).isEqualTo(distance);
    assertThat(CodeOptions.parse(CodeFlags.of(code)).toCode()).isEqualTo(code);
    Random random = new Random(1);
    int[] message = Words.message(code, random);
    int[] codeword = code.encode(message);
    int t = (distance - 1) / 2;
    assertThat(code.decoder().decode(Words.damage(code, codeword, t, 0, random)))
        .isEqualTo(new Decoding.Corrected(message, codeword, t));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--n 15 --k 6 --q 2 | Try --k 5 or --k 7. With --field-poly 0x211 there is one",
        "--n 15 --k 15 --q 2 | Try --k 11.",
        "--n 15 --k -2147483648 --q 2 | Try --k 1.",
        "--n 1 --k 1 --q 2 | Use --n 2",
        "--n 2 --k 1 --q 2 | Try --n 3 --k 1.",
        "--n 65536 --k 65520 --q 2 | limit of 65535",
        "--n 300 --k 290 --q 257 | limit of 256",
        "--n 65536 --k 49151 --q 65537 | is 16384 check symbols. Try --k 49152.",
        "--n 31 --k 21 --q 2 --field-poly 0x13 | Try --field-poly 0x25.",
        "--n 15 --k 9 --q 4 --field-poly 0x25 | power of q = 4",
        "--n 15 --k 7 --q 2 --field-poly 0 | Try --field-poly 0x13.",
        "--n 15 --k 7 --q 2 --field-poly 0x11 | not irreducible",
        "--n 15 --k 7 --q 2 --field-poly 0x13 --root-step 3 | --root-step 3 gives none in GF(16)",
        "--n 15 --k 7 --q 2 --generator 0 | --generator 0 gives none",
        "--n 15 --k 7 --q 2 --form evaluation | --form does not apply"
      })
  void refusesWithAWayOut(String flags, String message) {
    assertThatThrownBy(() -> bch(flags))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--n 23 --q 2", "--n 15 --q 2", "--n 13 --q 3", "--n 30 --q 25"})
  void suggestsOnlyCodesThatExist(String flags) {
    for (int k = 0; k <= 14; k++) {
      try {
        assertThat(bch(flags + " --k " + k).dimension()).isEqualTo(k);
      } catch (InvalidInputException refusal) {
        assertThat(Pattern.compile("--k (\\d+)").matcher(refusal.getMessage()).results())
            .isNotEmpty()
            .allSatisfy(
                way ->
                    assertThat(bch(flags + " " + way.group()).dimension() + "")
                        .isEqualTo(way.group(1)));
      }
    }
  }
}
