package fecgen.model.rs;

import static fecgen.model.rs.ListDecoder.Algorithm.BASIC;
import static fecgen.model.rs.ListDecoder.Algorithm.GURUSWAMI_SUDAN;
import static fecgen.model.rs.ListDecoder.Algorithm.SUDAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.model.Code;
import fecgen.model.Decoding;
import fecgen.model.Decoding.Corrected;
import fecgen.model.InvalidInputException;
import fecgen.model.Received;
import fecgen.model.Words;
import fecgen.model.internal.stimulus.CrowdedWords;
import fecgen.model.rs.ListDecoder.Algorithm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListDecoderTest {
  private final Random random = new Random(6);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --n 16 --k 2 --q 16 --form evaluation             | BASIC           | 7
          --n 13 --k 2 --q 13                               | BASIC           | 5
          --n 9 --k 1 --q 9 --form evaluation               | BASIC           | 7
          --n 25 --k 3 --q 25                               | BASIC           | 11
          --n 15 --k 3 --q 16                               | SUDAN           | 8
          --n 16 --k 2 --q 16                               | SUDAN           | 10
          --n 16 --k 2 --q 16 --form evaluation             | GURUSWAMI_SUDAN | 11
          --n 15 --k 3 --q 16 --first-root 3 --root-step 2  | GURUSWAMI_SUDAN | 9
          --n 13 --k 3 --q 13                               | GURUSWAMI_SUDAN | 7
          --k 3 --q 7 --points 0..6                         | GURUSWAMI_SUDAN | 3
          --n 9 --k 3 --q 9                                 | GURUSWAMI_SUDAN | 4
          --n 8 --k 4 --q 8                                 | GURUSWAMI_SUDAN | 3
          --k 2 --q 27 --points 26,0,5,1,9,13,2,20          | GURUSWAMI_SUDAN | 5
          --n 5 --k 1 --q 5                                 | GURUSWAMI_SUDAN | 4
          --n 2 --k 1 --q 2                                 | GURUSWAMI_SUDAN | 1
          --preset ccsds --n 8 --k 2                        | GURUSWAMI_SUDAN | 5
          """)
  void listsAreThoseOfExhaustiveSearch(String flags, Algorithm algorithm, int largest) {
    Code code = Words.code(flags);
    assertThat(ListDecoder.largestRadius(code, algorithm)).isEqualTo(largest);
    int q = code.field().order();
    int k = code.dimension();
    List<int[]> messages =
        IntStream.range(0, (int) Math.pow(q, k)).mapToObj(i -> Words.nth(i, k, q)).toList();
    List<int[]> codewords = messages.stream().map(code::encode).toList();

    int longest = 0;
    for (int trial = 0; trial < 150; trial++) {
      int radius = trial % 3 == 0 ? random.nextInt(largest + 1) : largest;
      ListDecoder decoder = ListDecoder.of(code, radius, algorithm);
      int erasures = trial % 2 == 0 ? 0 : random.nextInt(1 + random.nextInt(code.length() + 1));
      int[] near = new CrowdedWords(code, random).between(random.nextInt(6), radius);
      Received word = Words.damage(code, near, 0, erasures, random);

      List<Corrected> wanted = search(messages, codewords, word, decoder.radius(erasures));
      assertThat(decoder.decode(word)).as("%s at radius %s", word, radius).isEqualTo(wanted);
      assertThat(wanted).hasSizeLessThanOrEqualTo(decoder.listSize());
      longest = Math.max(longest, wanted.size());
    }
    assertThat(longest).isGreaterThanOrEqualTo(2 * largest >= code.distance() ? 2 : 1);
  }

  private static List<Corrected> search(
      List<int[]> messages, List<int[]> codewords, Received word, int radius) {
    int[] symbols = word.symbols();
    List<Corrected> found = new ArrayList<>();
    for (int c = 0; c < codewords.size(); c++) {
      int errors = 0;
      for (int i = 0; i < symbols.length; i++) {
        errors += word.isErased(i) || codewords.get(c)[i] == symbols[i] ? 0 : 1;
      }
      if (errors <= radius) {
        found.add(new Corrected(messages.get(c), codewords.get(c), errors));
      }
    }
    found.sort(
        Comparator.comparingInt(Corrected::errors)
            .thenComparing(Corrected::message, Arrays::compare));
    return found;
  }

  @ParameterizedTest
  @CsvSource({
    "--preset jt65, 34, 3, 7",
    "--n 255 --k 63 --q 256, 112, 2, 3",
    "--n 255 --k 63 --q 256, 96, 1, 1",
    "--n 16 --k 2 --q 16, 11, 2, 6",
    "--n 15 --k 3 --q 16, 9, 4, 10",
    "--n 60 --k 8 --q 65537 --form evaluation, 36, 2, 5",
    "--n 70 --k 10 --q 65536, 40, 2, 5"
  })
  void findsTheSentWordAtTheRadiusAndNotPastIt(
      String flags, int radius, int multiplicity, int listSize) {
    Code code = Words.code(flags);
    ListDecoder decoder = ListDecoder.of(code, radius);
    assertThat(List.of(decoder.multiplicity(), decoder.listSize()))
        .containsExactly(multiplicity, listSize);
    for (int erasures : new int[] {0, 1, 5, code.distance() - 1}) {
      int[] message = Words.message(code, random);
      int[] sent = code.encode(message);
      int reach = decoder.radius(erasures);
      assertThat(decoder.decode(Words.damage(code, sent, reach, erasures, random)))
          .contains(new Corrected(message, sent, reach));
      assertThat(decoder.decode(Words.damage(code, sent, reach + 1, erasures, random)))
          .noneMatch(entry -> Arrays.equals(entry.message(), message));
    }
  }

  /** Counts the terms one by one, with none of the planner's formulas. */
  @Test
  void parametersAreTheSmallestThatReachTheRadius() {
    for (int n = 2; n <= 17; n++) {
      for (int k = 1; k < n; k++) {
        Code code = Words.code("--q 17 --n " + n + " --k " + k);
        for (int radius = ListDecoder.largestRadius(code, GURUSWAMI_SUDAN); radius >= 0; radius--) {
          ListDecoder decoder = ListDecoder.of(code, radius);
          int m = decoder.multiplicity();
          assertThat(suffices(n, k, radius, m, decoder.listSize())).isTrue();
          assertThat(suffices(n, k, radius, m, decoder.listSize() - 1)).isFalse();
          for (int lower = 1; lower < m; lower++) {
            assertThat(suffices(n, k, radius, lower, n * m)).isFalse();
          }
          checkErasures(n, k, decoder);
        }
      }
    }
  }

  private static void checkErasures(int n, int k, ListDecoder decoder) {
    for (int s = 0; s <= n; s++) {
      int reach = decoder.radius(s);
      assertThat(reach)
          .as("never less than the unique decoder's")
          .isBetween(Math.min(decoder.radius(), Math.floorDiv(n - k - s, 2)), decoder.radius());
      if (reach < decoder.radius() && s < n) {
        assertThat(suffices(n - s, k, reach + 1, decoder.multiplicity(), decoder.listSize()))
            .isFalse();
      }
    }
  }

  private static boolean suffices(int n, int k, int radius, int multiplicity, int listSize) {
    int terms = 0;
    for (int j = 0; j <= listSize; j++) {
      for (int a = 0; a + j * (k - 1) < multiplicity * (n - radius); a++) {
        terms++;
      }
    }
    return terms > n * multiplicity * (multiplicity + 1) / 2;
  }

  @Test
  void atHalfTheDistanceItIsTheUniqueDecoder() {
    Code code = Words.code("--n 40 --k 29 --q 929");
    ListDecoder decoder = ListDecoder.of(code, 5);
    for (int trial = 0; trial < 200; trial++) {
      Received word = Words.nearTheLimit(code, random);
      Decoding unique = code.decoder().decode(word);
      assertThat(decoder.decode(word))
          .isEqualTo(unique instanceof Corrected good ? List.of(good) : List.of());
    }
  }

  @Test
  void aLongMessageDoesNotOverflowTheStack() {
    Code code = Words.code("--n 4100 --k 4000 --q 4111 --form evaluation");
    int[] message = Words.message(code, random);
    int[] sent = code.encode(message);
    assertThat(ListDecoder.of(code, 50).decode(Words.damage(code, sent, 50, 0, random)))
        .containsExactly(new Corrected(message, sent, 50));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --preset jt65              | GURUSWAMI_SUDAN | 37  | past the Johnson bound, which for this code is 36. The largest that works is --radius 36.
          --n 16 --k 2 --q 16        | GURUSWAMI_SUDAN | 12  | past the Johnson bound, which for this code is 11
          --n 255 --k 63 --q 256     | GURUSWAMI_SUDAN | 129 | past the work limit of 2,000,000,000 multiplications a word. The largest that works is --radius 125.
          --preset jt65              | SUDAN           | 34  | past the reach of --algorithm sudan. The largest that works is --radius 30. Leave out --algorithm
          --preset dvb               | BASIC           | 3   | no radius works for this code: even --radius 0 is past the reach of --algorithm basic. Leave out --algorithm
          --n 65537 --k 9 --q 65537  | GURUSWAMI_SUDAN | 3   | even --radius 0 is past the work limit of 2,000,000,000 multiplications a word. Leave out --radius.
          --preset jt65              | GURUSWAMI_SUDAN | -1  | --radius -1 is negative
          --preset dvb --interleave 2 | GURUSWAMI_SUDAN | 3  | cannot be combined with --interleave
          """)
  void refusesWhatIsOutOfReach(String flags, Algorithm algorithm, int radius, String message) {
    assertThatThrownBy(() -> ListDecoder.of(Words.code(flags), radius, algorithm))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesABadWord() {
    ListDecoder decoder = ListDecoder.of(Words.code("--n 4 --k 1 --q 5"), 2, SUDAN);
    assertThatThrownBy(() -> decoder.decode(Words.received("1 2 3")))
        .hasMessageContaining("3 symbols");
    assertThatThrownBy(() -> decoder.decode(Words.received("1 2 3 5")))
        .hasMessageContaining("outside GF(5)");
    assertThatThrownBy(() -> decoder.radius(5)).hasMessageContaining("0 to 4");
  }

  @Test
  void theBasicAlgorithmReachesAsFarAsTheBooksSay() {
    Code code = Words.code("--n 255 --k 16 --q 256");
    int radius = ListDecoder.largestRadius(code, BASIC);
    assertThat(radius).isGreaterThanOrEqualTo((int) (255 - 2 * Math.sqrt(255 * 15)));
    int[] word = new CrowdedWords(code, random).between(2, radius);
    assertThat(ListDecoder.of(code, radius, BASIC).decode(Received.of(word)))
        .hasSize(2)
        .isEqualTo(ListDecoder.of(code, radius).decode(Received.of(word)));
  }
}
