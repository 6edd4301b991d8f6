package fecgen.sim.stimulus;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.model.Code;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.internal.layout.InterleavedCode;
import fecgen.sim.CoreWords;
import fecgen.sim.Cores;
import fecgen.sim.verilator.Batch;
import fecgen.sim.verilator.Rtl;
import fecgen.sim.verilator.Top;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StimulusTest {
  private static final Core CORE = Cores.small();
  private static final Top DECODER = new Top(CORE, Role.DECODER, Rtl.generated(CORE));

  private static Sequence sequence(long seed, long batch) {
    return Stimulus.sequence(DECODER, seed, new Share(batch, 1, 128, List.of()));
  }

  private static byte[] request(long seed, long batch) {
    return sequence(seed, batch).batch().request(DECODER, Batch.Mode.CHECKED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--n 10 --k 4 --q 11 --erasures",
        "--n 255 --k 239 --q 256",
        "--n 2 --k 1 --q 2",
        "--n 8 --k 3 --q 8 --form evaluation --erasures",
        "--preset ccsds --n 40 --k 8 --interleave 2 --erasures",
        "--n 15 --k 3 --q 16 --radius 9"
      })
  void twoBatchesHoldEveryClassThatAppliesAndNoOther(String options) {
    Core core = CoreWords.core(options);
    for (Role role : Role.values()) {
      Top top = new Top(core, role, Rtl.generated(core));
      Set<String> seen = new TreeSet<>();
      Campaign.of(256, 1)
          .deal(
              128,
              share -> {
                for (Sequence.Item item : Stimulus.sequence(top, 1, share).items()) {
                  item.features().forEach(feature -> seen.add(feature.toString()));
                  Optional.ofNullable(item.rareKind()).ifPresent(seen::add);
                }
                return true;
              });
      assertThat(seen).containsExactlyInAnyOrderElementsOf(StimulusClasses.of(top, false));
    }
  }

  @Test
  void rareWordsGoInWholeAndUnchanged() {
    assertThat(sequence(1, 1).items())
        .filteredOn(item -> item.rareKind() != null)
        .hasSizeGreaterThan(40)
        .flatExtracting(Sequence.Item::features)
        .doesNotContain(Feature.EARLY_TLAST, Feature.SYMBOL_OUT_OF_RANGE);
  }

  @Test
  void scenariosHoldEveryWordAndLongCampaignsRunMostlyAtLineRate() {
    for (int size = 1; size <= 128; size++) {
      for (int batch : new int[] {1, 2, 5000}) {
        Share share = new Share(batch, 128L * batch - 127, size, List.of());
        List<Scenario> scenarios = Scenario.of(share, CORE.decoder(), new SplittableRandom(size));
        assertThat(scenarios.stream().mapToInt(Scenario::words).sum()).isEqualTo(size);
        if (size == 128) {
          assertThat(
                  scenarios.stream()
                      .filter(s -> s.kind() == Feature.LINE_RATE)
                      .mapToInt(Scenario::words)
                      .sum())
              .isEqualTo(batch == 5000 ? 80 : 24);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 17})
  void singleBitErrorsChangeOneBitOfASymbol(int q) {
    Code code = Cores.systematic(15, 9, q);
    assertThat(drafts(code, Feature.SINGLE_BIT_ERRORS))
        .isNotEmpty()
        .allSatisfy(
            word -> {
              int[] sent = ((Decoding.Corrected) decode(code, word)).codeword();
              assertThat(
                      IntStream.range(0, 15)
                          .map(i -> Integer.bitCount(sent[i] ^ word.symbols[i]))
                          .max())
                  .hasValue(1);
            });
  }

  @Test
  void interleavedWordsReachTheLargestCountAndFailInOneCodeword() {
    Code inner = Cores.systematic(40, 24, 256);
    Code code = InterleavedCode.of(inner, 4);
    assertThat(drafts(code, Feature.LARGEST_COUNT))
        .extracting(word -> ((Decoding.Corrected) decode(code, word)).errors())
        .containsOnly(4 * 8);
    assertThat(drafts(code, Feature.ONE_CODEWORD_PAST_LIMIT))
        .extracting(
            word ->
                IntStream.range(0, 4)
                    .mapToObj(
                        j -> IntStream.range(0, 40).map(i -> word.symbols[4 * i + j]).toArray())
                    .filter(
                        part ->
                            inner.decoder().decode(Received.of(part)) instanceof Decoding.Failed)
                    .count())
        .containsOnly(1L);
  }

  @Test
  void erasuresInOnePartStayOnOneSideOfTheMessagesEnd() {
    assertThat(drafts(Cores.systematic(15, 9, 16), Feature.ERASURES_IN_ONE_PART))
        .extracting(
            word ->
                IntStream.range(0, 15)
                    .filter(i -> word.erased[i])
                    .mapToObj(i -> i < 9)
                    .distinct()
                    .toList())
        .containsOnly(List.of(true), List.of(false));
  }

  private static List<Draft> drafts(Code code, Feature feature) {
    RandomWords words = new RandomWords(code, null, true, new SplittableRandom(1));
    return IntStream.range(0, 1000)
        .mapToObj(words::received)
        .filter(word -> word.features.contains(feature))
        .toList();
  }

  private static Decoding decode(Code code, Draft word) {
    return code.decoder().decode(Received.of(word.symbols, word.erased));
  }

  @Test
  void theSeedAndTheBatchDecideEverything() {
    assertThat(request(1, 2))
        .isEqualTo(request(1, 2))
        .isNotEqualTo(request(2, 2))
        .isNotEqualTo(request(1, 3))
        .isNotEqualTo(request(2, 1));
  }

  @Test
  void everyErrorCountUpToTheLimitAndPastItOccurs() {
    Code code = Cores.systematic(255, 191, 256);
    RandomWords words = new RandomWords(code, null, false, new SplittableRandom(1));
    Set<Integer> counts = new TreeSet<>();
    for (int i = 0; i < 128; i++) {
      Draft word = words.received(i);
      Decoding outcome = code.decoder().decode(Received.of(word.symbols));
      if (outcome instanceof Decoding.Corrected corrected) {
        counts.add(corrected.errors());
        assertThat(word.features).doesNotContain(Feature.ERRORS_PAST_LIMIT);
      } else {
        assertThat(word.features)
            .doesNotContain(Feature.ERRORS_AT_LIMIT, Feature.ERRORS_BELOW_LIMIT);
      }
    }
    assertThat(counts).containsExactlyElementsOf(IntStream.rangeClosed(0, 32).boxed().toList());
  }
}
