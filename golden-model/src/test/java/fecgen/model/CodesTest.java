package fecgen.model;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.internal.layout.DualBasisMap;
import fecgen.model.rs.ReedSolomon;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CodesTest {
  private final Code inner = Words.code("--n 7 --k 3 --q 8 --first-root 1");
  private final Code pair = Codes.interleaved(inner, 2);
  private final int[] message = Words.symbols("1 0 2 0 3 5");
  private final int[] codeword = Words.symbols("1 0 2 0 3 5 0 4 0 5 1 1 3 4");

  @Test
  void interleavedCodewordsTakeTurns() {
    assertThat(pair.encode(message)).isEqualTo(codeword);
    assertThat(pair.messageOf(codeword)).isEqualTo(message);
  }

  @Test
  void errorsAddUpAndEachCodewordHasItsOwnLimit() {
    assertThat(pair.decoder().decode(Words.received("7 7 7 ? 3 ? 0 4 0 5 1 1 3 4")))
        .isEqualTo(new Decoding.Corrected(message, codeword, 3));
    assertThat(pair.decoder().decode(Words.received("1 ? 2 ? 3 ? 0 ? 0 ? 1 1 3 4")))
        .isEqualTo(new Decoding.Failed());
  }

  @Test
  void aBurstOfDepthTimesTIsCorrected() {
    Code code = Codes.interleaved(Codes.preset("ccsds"), 5);
    int[] data = Words.message(code, new Random(8));
    int[] word = code.encode(data);
    IntStream.range(333, 413).forEach(i -> word[i] ^= 0x5a);
    assertThat(code.decoder().decode(Received.of(word)))
        .isEqualTo(new Decoding.Corrected(data, code.encode(data), 80));
    word[413] ^= 1;
    assertThat(code.decoder().decode(Received.of(word))).isEqualTo(new Decoding.Failed());
  }

  @Test
  void everyFamilyCanBeNamed() {
    assertThat(Codes.of("bch", 15, 5, 2).distance()).isEqualTo(7);
    assertThat(Codes.concatenated("rs:15,9,16", "hamming:8,4,2"))
        .extracting(Code::length, Code::dimension, Code::distance)
        .containsExactly(120, 36, 28);
    Code conventional = Words.code("--preset ccsds --basis conventional");
    assertThat(Codes.inDualBasis((ReedSolomon) conventional)).isEqualTo(Codes.preset("ccsds"));
  }

  @Test
  void depthsMultiply() {
    assertThat(Codes.interleaved(pair, 3)).isEqualTo(Codes.interleaved(inner, 6));
    assertThat(Codes.interleaved(inner, 1)).isSameAs(inner);
  }

  @Test
  void theDualBasisHasTheStandardsMatrices() {
    assertThat(IntStream.range(0, 8).map(row -> DualBasisMap.toDual(0x80 >> row)))
        .containsExactly(0x8d, 0xef, 0xec, 0x86, 0xfa, 0x99, 0xaf, 0x7b);
    assertThat(IntStream.range(0, 8).map(row -> DualBasisMap.fromDual(0x80 >> row)))
        .containsExactly(0xc5, 0x42, 0x2e, 0xfd, 0xf0, 0x79, 0xac, 0xcc);
  }
}
