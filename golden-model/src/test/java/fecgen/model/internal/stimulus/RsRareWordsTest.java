package fecgen.model.internal.stimulus;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.field.Polynomial;
import fecgen.model.internal.family.rs.Weights;
import fecgen.model.rs.ReedSolomon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each kind of word to its name, with a solver that shares no code with the model's. */
class RsRareWordsTest {
  /** The fields are large, so that chance explains none of this. */
  static Stream<ReedSolomon> codes() {
    return Stream.of(
        ReedSolomon.systematic(Field.ofOrder(256), 40, 24, 112, 11),
        ReedSolomon.systematic(Field.ofOrder(929), 20, 11),
        ReedSolomon.evaluation(
            Field.ofOrder(625), new int[] {7, 0, 9, 300, 5, 1, 2, 88, 4, 624, 30, 31}, 6));
  }

  private static final class Solved {
    final List<Integer> zeroAt = new ArrayList<>();
    final Polynomial[] numerators;
    final Polynomial[] locators;
    final int[] ranks = {0, 1};
    final Received word;
    private final ReedSolomon code;
    private final Field field;

    Solved(ReedSolomon code, Received word) {
      this.code = code;
      this.word = word;
      field = code.field();
      numerators = new Polynomial[] {Polynomial.of(field), Polynomial.of(field, 1)};
      locators = new Polynomial[] {Polynomial.of(field, 1), Polynomial.of(field)};
      int k = code.dimension();
      int[] x = code.points();
      int[] v = Weights.multipliers(code);
      int[] y = word.symbols();
      Arrays.setAll(y, i -> field.divide(y[i], v[i]));
      Polynomial f = Polynomial.interpolate(field, Arrays.copyOf(x, k), Arrays.copyOf(y, k));
      Polynomial vanishing = Polynomial.withRoots(field, Arrays.copyOf(x, k));
      for (int i = 0; i < x.length; i++) {
        if (i < k && word.isErased(i)) {
          step(x[i], 0, 1);
        } else if (i >= k && !word.isErased(i)) {
          int ratio =
              field.divide(field.subtract(y[i], f.evaluate(x[i])), vanishing.evaluate(x[i]));
          if (step(x[i], 1, ratio)) {
            zeroAt.add(i - k);
          }
        }
      }
    }

    /** Demands a·N(x) = b·E(x), and returns whether a pair met that already. */
    private boolean step(int x, int a, int b) {
      int[] d = new int[2];
      Arrays.setAll(
          d,
          p ->
              field.subtract(
                  field.multiply(a, numerators[p].evaluate(x)),
                  field.multiply(b, locators[p].evaluate(x))));
      int lower = ranks[0] < ranks[1] ? 0 : 1;
      int pivot = d[lower] != 0 ? lower : 1 - lower;
      for (Polynomial[] half : List.of(numerators, locators)) {
        half[1 - pivot] = half[1 - pivot].scale(d[pivot]).subtract(half[pivot].scale(d[1 - pivot]));
        half[pivot] = half[pivot].multiply(Polynomial.withRoots(field, x));
      }
      ranks[pivot] += 2;
      return d[0] == 0 || d[1] == 0;
    }

    Polynomial locator() {
      assertThat(ranks[0]).as("the locator is short enough").isLessThan(ranks[1]);
      return locators[0];
    }

    int[] roots(IntStream among) {
      return among.filter(x -> locator().evaluate(x) == 0).toArray();
    }

    int missingRoots() {
      return locator().degree() - roots(Arrays.stream(code.points())).length;
    }

    int rootsInPadding() {
      return roots(IntStream.range(0, field.order())).length
          - roots(Arrays.stream(code.points())).length;
    }

    boolean fails() {
      return code.decoder().decode(word) instanceof Decoding.Failed;
    }
  }

  private static List<Solved> words(ReedSolomon code, String kind) {
    List<Solved> words =
        IntStream.range(0, 4)
            .mapToObj(seed -> RsRareWords.of(code, new Random(seed), true))
            .flatMap(List::stream)
            .filter(rare -> rare.kind().equals(kind))
            .map(rare -> new Solved(code, rare.word()))
            .toList();
    assertThat(words).isNotEmpty();
    return words;
  }

  private static int checks(ReedSolomon code) {
    return code.length() - code.dimension();
  }

  @ParameterizedTest
  @MethodSource("codes")
  void aCorrectableWordHasAZeroDiscrepancyAtEachStep(ReedSolomon code) {
    List<Solved> words = words(code, "zero_discrepancy");
    assertThat(words).noneMatch(Solved::fails).noneMatch(word -> word.zeroAt.isEmpty());
    // From step 2t - 2 on, a word with t - 1 errors has them of itself.
    int early = 2 * (checks(code) / 2) - 2;
    assertThat(words)
        .extracting(word -> word.zeroAt.get(0))
        .containsAll(IntStream.rangeClosed(0, early).boxed().toList());
    assertThat(words)
        .flatExtracting(word -> word.zeroAt)
        .containsAll(IntStream.range(0, checks(code)).boxed().toList());
  }

  @ParameterizedTest
  @MethodSource("codes")
  void zerosComeInRunsAndInPatterns(ReedSolomon code) {
    assertThat(words(code, "zero_discrepancy_run"))
        .noneMatch(Solved::fails)
        .allMatch(word -> word.zeroAt.stream().anyMatch(step -> word.zeroAt.contains(step + 1)))
        .anyMatch(word -> word.zeroAt.get(0) < 2 * word.locator().degree() - 2);
    List<Solved> steered = words(code, "steered_pivots");
    assertThat(steered.stream().mapToInt(word -> word.zeroAt.size()).average().orElseThrow())
        .isGreaterThan(checks(code) / 2.0);
    assertThat(steered.stream().map(word -> word.zeroAt).distinct()).hasSizeGreaterThan(8);
    assertThat(steered).anyMatch(word -> word.word.erasures() > 0);
    assertThat(words(code, "longest_locator"))
        .allMatch(word -> word.locators[0].degree() == checks(code) && word.fails());
  }

  @ParameterizedTest
  @MethodSource("codes")
  void wordsFailForWantOfRoots(ReedSolomon code) {
    assertThat(words(code, "one_root_missing"))
        .allMatch(word -> word.locator().degree() == checks(code) / 2)
        .allMatch(word -> word.missingRoots() == 1 && word.fails());
    assertThat(words(code, "roots_in_padding"))
        .allMatch(word -> word.rootsInPadding() == word.missingRoots() && word.fails())
        .anyMatch(word -> word.rootsInPadding() > 1);
    assertThat(words(code, "rootless_factor"))
        .allMatch(word -> word.missingRoots() >= 2 && word.fails());
    assertThat(words(code, "repeated_root"))
        .allMatch(word -> word.missingRoots() == 1 && word.rootsInPadding() == 0 && word.fails());
    assertThat(words(code, "root_at_erased_check"))
        .allMatch(word -> word.missingRoots() == 0 && word.fails())
        .allMatch(
            word ->
                word.roots(
                            IntStream.range(code.dimension(), code.length())
                                .filter(word.word::isErased)
                                .map(j -> code.points()[j]))
                        .length
                    == 1);
  }

  @Test
  void everySmallCodeHasThemWithTheSameKindsAndOutcomes() {
    for (int q : new int[] {2, 3, 4, 7, 8, 9}) {
      for (int n = 2; n <= q; n++) {
        for (int k = 1; k < n; k++) {
          ReedSolomon code = ReedSolomon.systematic(Field.ofOrder(q), n, k);
          for (boolean erasures : new boolean[] {false, true}) {
            List<RareWord> words = RsRareWords.of(code, new Random(n), erasures);
            assertThat(words)
                .extracting(RareWord::kind)
                .isEqualTo(
                    RsRareWords.of(code, new Random(-k), erasures).stream()
                        .map(RareWord::kind)
                        .toList());
            for (RareWord rare : words) {
              assertThat(erasures || rare.word().erasures() == 0).isTrue();
              if (!rare.kind().equals("steered_pivots")) {
                assertThat(code.decoder().decode(rare.word()) instanceof Decoding.Failed)
                    .as("%s in %s", rare, code)
                    .isEqualTo(!rare.kind().startsWith("zero_"));
              }
            }
          }
        }
      }
    }
  }
}
