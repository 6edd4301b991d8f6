package fecgen.model.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.Code;
import fecgen.model.Codes;
import fecgen.model.Words;
import fecgen.model.internal.spec.CodeFacts;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectrumTest {
  @ParameterizedTest
  @CsvSource({
    "hamming,12,8,2",
    "hamming,7,4,3",
    "rs,7,3,8",
    "rs,6,4,9",
    "bch,15,5,2",
    "hermitian,8,5,4"
  })
  void countsTheCodewordsOfEachWeight(String family, int n, int k, int q) {
    Code code = Codes.of(family, n, k, q);
    long[] counts = new long[n + 1];
    for (int i = 0; i < Math.pow(q, k); i++) {
      counts[(int) Arrays.stream(code.encode(Words.nth(i, k, q))).filter(s -> s != 0).count()]++;
    }
    assertThat(Spectrum.of(code).orElseThrow().counts())
        .isEqualTo(Arrays.stream(counts).mapToObj(BigInteger::valueOf).toList());
  }

  /** The Golay code, (23,12), is designed for 5. */
  @ParameterizedTest
  @CsvSource({
    "hamming,7,4,2, 3,false,true",
    "hamming,4,2,3, 3,true,true",
    "hamming,72,64,2, 4,false,false",
    "hamming,1023,1013,2, 3,false,true",
    "repetition,1001,1,2, 1001,true,true",
    "repetition,1000,1,2, 1000,true,false",
    "bch,23,12,2, 7,false,true",
    "rs,255,239,256, 17,true,false"
  })
  void factsGiveTheTrueDistanceAndTheBoundsMet(
      String family, int n, int k, int q, int distance, boolean mds, boolean perfect) {
    assertThat(CodeFacts.of(Codes.of(family, n, k, q)).values())
        .containsAllEntriesOf(Map.of("minimum_distance", distance, "mds", mds, "perfect", perfect));
  }

  @Test
  void aLargeCodeClaimsNoTrueDistance() {
    assertThat(CodeFacts.of(Codes.of("bch", 255, 131, 2)).values())
        .doesNotContainKey("minimum_distance");
  }
}
