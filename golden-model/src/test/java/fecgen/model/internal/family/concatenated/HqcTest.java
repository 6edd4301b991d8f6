package fecgen.model.internal.family.concatenated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fecgen.model.Codes;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.Words;
import fecgen.model.field.Field;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.channel.Estimate;
import fecgen.model.internal.channel.Noise;
import fecgen.model.internal.channel.RateFormula;
import fecgen.model.internal.channel.Simulation;
import fecgen.model.internal.spec.CodeFacts;
import fecgen.model.internal.spec.Families;
import fecgen.model.internal.spec.Presets;
import fecgen.model.internal.stimulus.HqcWords;
import fecgen.model.internal.stimulus.HqcWords.Harm;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HqcTest {
  private static final Hqc SMALLEST = (Hqc) Codes.preset("hqc-128");

  private static int bit(int b, int j) {
    return (b >> 7) ^ (Integer.bitCount(b & (j % 128)) & 1);
  }

  /** The message and the roots fix the outer codeword, so this pins every bit. */
  @ParameterizedTest
  @CsvSource({"hqc-128, 46, 16, 3", "hqc-192, 56, 24, 5", "hqc-256, 90, 32, 5"})
  void encodesAsTheSubmissionDefines(String preset, int n, int k, int copies) {
    Hqc code = (Hqc) Codes.preset(preset);
    int[] message = Words.message(code, new Random(1));
    int[] word = code.encode(message);
    int length = 128 * copies;
    assertThat(word).hasSize(n * length);
    int[] bytes = new int[n];
    for (int i = 0; i < n; i++) {
      int start = i * length;
      bytes[i] =
          IntStream.range(0, 256)
              .filter(b -> IntStream.range(0, length).allMatch(j -> word[start + j] == bit(b, j)))
              .findFirst()
              .orElseThrow();
    }
    assertThat(IntStream.range(0, 8 * k).map(i -> bytes[n - k + i / 8] >> i % 8 & 1).toArray())
        .isEqualTo(message)
        .isEqualTo(code.messageOf(word));
    Field field = Field.of(256, 0x11d);
    for (int root = 1; root <= n - k; root++) {
      int value = 0;
      for (int i = 0; i < n; i++) {
        value ^= field.multiply(bytes[i], field.power(2, (long) root * i));
      }
      assertThat(value).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"TIED", "NOISE", "ERASED", "TIED_BY_ERASURES", "JUST_OVER"})
  void aBlockGivesItsNearestByteAndTiesGoToTheLeastLowBits(Harm harm) {
    Received received = HqcWords.spoilt(SMALLEST, new Random(2), 46, harm);
    InnerCode inner = SMALLEST.inner();
    for (int i = 0; i < 46; i++) {
      int[] block = inner.blockAt(received.symbols(), i);
      boolean[] erased = inner.blockAt(Symbols.erased(received), i);
      int[] distances = new int[256];
      for (int b = 0; b < 256; b++) {
        for (int j = 0; j < block.length; j++) {
          distances[b] += erased[j] ? 0 : block[j] ^ bit(b, j);
        }
      }
      Comparator<Integer> nearer = Comparator.comparingInt(b -> distances[b]);
      assertThat(IntStream.range(0, 256).boxed().min(nearer.thenComparingInt(b -> b % 128)))
          .hasValue(SMALLEST.copies().nearest(block, erased));
    }
  }

  @ParameterizedTest
  @CsvSource({"hqc-128, 15", "hqc-192, 16", "hqc-256, 29"})
  void correctsAndCountsWrongBlocksUpToTheOuterLimit(String preset, int t) {
    Hqc code = (Hqc) Codes.preset(preset);
    for (int wrong : List.of(0, 1, t - 1, t, t + 1, t + 2)) {
      int[] message = Words.message(code, new Random(wrong));
      Decoding wanted =
          wrong > t
              ? new Decoding.Failed()
              : new Decoding.Corrected(message, code.encode(message), wrong);
      for (Harm harm : List.of(Harm.JUST_OVER, Harm.REPLACED)) {
        assertThat(code.decoder().decode(HqcWords.spoilt(code, new Random(wrong), wrong, harm)))
            .isEqualTo(wanted);
      }
    }
  }

  /** Byte 0 wins every tie, so each block of byte 1 needs only half its distance to go wrong. */
  @Test
  void theErrorsThatInfoPromisesAreExactlyThoseItCan() {
    assertThat(CodeFacts.of(SMALLEST).values()).containsEntry("correctable_errors", 1535);
    int[] message = IntStream.range(0, 128).map(i -> i % 8 == 0 ? 1 : 0).toArray();
    int[] word = SMALLEST.encode(message);
    int[] errors =
        IntStream.range(30 * 384, word.length).filter(i -> i % 384 < 192 && i % 2 == 1).toArray();
    assertThat(errors).hasSize(1536);
    IntStream.of(errors).forEach(i -> word[i] ^= 1);
    assertThat(SMALLEST.decoder().decode(Received.of(word))).isEqualTo(new Decoding.Failed());
    word[errors[0]] ^= 1;
    assertThat(SMALLEST.decoder().decode(Received.of(word)))
        .isEqualTo(new Decoding.Corrected(message, SMALLEST.encode(message), 15));
  }

  @Test
  void theBoundLiesAboveASimulationButNotFar() {
    Simulation simulation = new Simulation(SMALLEST, Noise.ofSymbols(0.415), 1);
    IntStream.range(0, 200).forEach(word -> simulation.sendWord());
    Estimate lost = simulation.wordErrorRate();
    RateFormula bound = Families.of(SMALLEST).rateBound(SMALLEST).orElseThrow();
    assertThat(bound.at(0.415).word()).isGreaterThan(lost.high());
    assertThat(bound.at(0.405).word()).isLessThan(lost.low());
    assertThat(bound.at(1e-15).word()).isZero();
    assertThat(bound.at(0.999).word()).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hqc-128", "hqc-192", "hqc-256"})
  void claimsNoSideChannelProtection(String preset) {
    assertThat(Presets.named(preset).description())
        .contains("No side-channel protection is claimed.");
    assertThat(CodeFacts.of(Codes.preset(preset)).facts())
        .anyMatch(fact -> fact.text().equals("no side-channel protection is claimed"));
  }
}
