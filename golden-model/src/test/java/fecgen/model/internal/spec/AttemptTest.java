package fecgen.model.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.Code;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.Words;
import fecgen.model.field.Field;
import fecgen.model.field.Polynomial;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.family.rs.Weights;
import fecgen.model.rs.ReedSolomon;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The values that the hardware depends on, against the formulas taken literally. */
class AttemptTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--n 15 --k 9 --q 16 --first-root 3",
        "--n 8 --k 5 --q 8 --first-root 2",
        "--n 9 --k 3 --q 9",
        "--n 6 --k 5 --q 13 --root-step 2",
        "--n 11 --k 4 --q 11 --form evaluation",
        "--k 5 --q 13 --points 1,2,4,8,7,0,12,3",
        "--k 3 --q 7 --points 0..6"
      })
  void followsTheHardwaresStepsOnGoodAndFailedWords(String flags) {
    ReedSolomon code = (ReedSolomon) Words.code(flags);
    assertThat(Weights.of(code)).isEqualTo(weights(code));
    Random random = new Random(9);
    for (int trial = 0; trial < 500; trial++) {
      Received word = Words.nearTheLimit(code, random);
      assertThat(Attempt.of(code, word, false, false))
          .as("%s", word)
          .isEqualTo(literally(code, word));
    }
  }

  @Test
  void aFailedCodewordLeavesItsNeighboursCorrected() {
    Code code = Words.code("--preset ccsds --interleave 2");
    int[] message = Words.message(code, new Random(10));
    int[] word = code.encode(message);
    IntStream.range(0, 20).forEach(i -> word[2 * i] ^= 1);
    word[1] ^= 7;
    assertThat(code.decoder().decode(Received.of(word))).isEqualTo(new Decoding.Failed());
    int[] attempt = Attempt.of(code, Received.of(word), false, false);
    assertThat(IntStream.range(0, 446).filter(i -> attempt[i] != message[i]))
        .isNotEmpty()
        .allMatch(i -> i % 2 == 0);
  }

  private static int[] weights(ReedSolomon code) {
    Field field = code.field();
    int[] x = code.points();
    int[] weights = Weights.multipliers(code);
    for (int i = 0; i < x.length; i++) {
      for (int l = 0; l < code.dimension(); l++) {
        weights[i] = field.multiply(weights[i], l == i ? 1 : field.subtract(x[i], x[l]));
      }
    }
    return weights;
  }

  private record Pair(Polynomial n, Polynomial e, int rank) {}

  private static int[] literally(ReedSolomon code, Received word) {
    Field field = code.field();
    int k = code.dimension();
    int[] x = code.points();
    int[] weights = weights(code);
    int[] y = Symbols.readAsSent(code, word);
    int[] reencoded = code.encode(code.messageOf(y));
    Polynomial zero = Polynomial.of(field);
    Polynomial one = Polynomial.of(field, 1);
    Pair[] pairs = {new Pair(zero, one, 0), new Pair(one, zero, 1)};
    for (int i = 0; i < x.length; i++) {
      if (word.isErased(i) == (i < k)) {
        int ratio = field.divide(field.subtract(y[i], reencoded[i]), weights[i]);
        int[] d = new int[2];
        for (int p = 0; p < 2; p++) {
          d[p] = (i < k ? pairs[p].e : pairs[p].n.subtract(pairs[p].e.scale(ratio))).evaluate(x[i]);
        }
        step(pairs, d, Polynomial.withRoots(field, x[i]));
      }
    }
    Polynomial e = pairs[0].e;
    int[] derivative = new int[e.degree()];
    Arrays.setAll(
        derivative, j -> field.multiply((j + 1) % field.characteristic(), e.coefficient(j + 1)));
    for (int i = 0; i < k && pairs[0].rank < pairs[1].rank; i++) {
      int slope = Polynomial.of(field, derivative).evaluate(x[i]);
      if (e.evaluate(x[i]) == 0 && slope != 0) {
        int change = field.divide(pairs[0].n.evaluate(x[i]), slope);
        y[i] = field.add(y[i], field.multiply(weights[i], change));
      }
    }
    return code.messageOf(y);
  }

  /** The step without division, as the hardware takes it. */
  private static void step(Pair[] pairs, int[] d, Polynomial factor) {
    int lower = pairs[0].rank < pairs[1].rank ? 0 : 1;
    int a = d[lower] != 0 ? lower : 1 - lower;
    Pair pivot = pairs[a];
    Pair other = pairs[1 - a];
    pairs[1 - a] =
        new Pair(
            other.n.scale(d[a]).subtract(pivot.n.scale(d[1 - a])),
            other.e.scale(d[a]).subtract(pivot.e.scale(d[1 - a])),
            other.rank);
    pairs[a] = new Pair(pivot.n.multiply(factor), pivot.e.multiply(factor), pivot.rank + 2);
  }
}
