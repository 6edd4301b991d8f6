package fecgen.model.internal.family.concatenated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.model.Code;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.Search;
import fecgen.model.Words;
import fecgen.model.internal.stimulus.RareWord;
import fecgen.model.internal.stimulus.RareWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConcatenatedTest {
  private static final Concatenated USUAL = code("rs:15,9,16", "hamming:8,4,2");

  private static Concatenated code(String outer, String inner) {
    return (Concatenated) Words.code("--outer " + outer + " --inner " + inner);
  }

  /** The message 1 2 3 has the checks 0 0 1 3 in RS(7,3) with first root 1, as in the textbooks. */
  @Test
  void symbolsAreSentMostSignificantBitFirst() {
    Code code = Words.code("--outer rs:7,3,8 --inner repetition:6,3,2 --first-root 1");
    assertThat(code.encode(bits("001 010 011")))
        .isEqualTo(bits("000011 001100 001111 000000 000000 000011 001111"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rs:2,1,2 --inner repetition:3,1,2",
        "rs:2,1,4 --inner hamming:5,2,2",
        "rs:4,2,4 --inner repetition:4,2,2",
        "rs:7,2,8 --inner hamming:7,3,2",
        "rs:6,2,16 --inner hamming:7,4,2 --field-poly 0x19 --first-root 3",
        "rs:6,2,8 --inner hadamard:8,3,2",
        "rs:4,2,32 --inner reed-muller:16,5,2",
        "rs:5,1,32 --inner bch:15,5,2"
      })
  void agreesWithExhaustiveSearch(String flags) {
    Search.holdsFor("--outer " + flags);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rs:9,2,16 | hamming:8,4,2
          rs:8,2,8  | repetition:15,3,2
          rs:7,1,32 | bch:15,5,2
          """)
  void agreesWithExhaustiveSearchOnAdversarialWords(String outer, String inner) {
    Concatenated code = code(outer, inner);
    Search search = new Search(code);
    for (RareWord rare : adversarial(code, 60, true)) {
      Decoding wanted = search.decode(rare.word());
      assertThat(code.decoder().decode(rare.word())).as("%s", rare).isEqualTo(wanted);
    }
  }

  /** Every way to share 13 errors among blocks, each block's aimed at a neighbouring codeword. */
  @Test
  void correctsEverySpreadOfThirteenErrors() {
    assertThat(USUAL.distance()).isEqualTo(28);
    List<List<Integer>> spreads = spreads(13, 8);
    assertThat(spreads).hasSize(89);
    Random random = new Random(1);
    for (List<Integer> spread : spreads) {
      for (int round = 0; round < 10; round++) {
        int[] message = Words.message(USUAL, random);
        int[] codeword = USUAL.encode(message);
        int[] word = codeword.clone();
        int[] blocks = random.ints(0, 15).distinct().limit(spread.size()).toArray();
        for (int i = 0; i < blocks.length; i++) {
          int start = 8 * blocks[i];
          int[] aim = USUAL.inner().block(1 + random.nextInt(15));
          IntStream.range(0, 16)
              .filter(j -> aim[j % 8] == 1 - j / 8)
              .limit(spread.get(i))
              .forEach(j -> word[start + j % 8] ^= 1);
        }
        assertThat(USUAL.decoder().decode(Received.of(word)))
            .isEqualTo(new Decoding.Corrected(message, codeword, 13));
      }
    }
  }

  @Test
  void failsOnFourteenErrorsThatTheInnerCodeAloneWouldRemove() {
    int[] word = new int[120];
    IntStream.range(0, 14).forEach(block -> word[8 * block] = 1);
    GmdDecoder decoder = new GmdDecoder(USUAL);
    Received received = Received.of(word);
    assertThat(decoder.trial(decoder.guesses(received), 0))
        .isEqualTo(new Decoding.Corrected(new int[9], new int[15], 0));
    assertThat(decoder.decode(received)).isEqualTo(new Decoding.Failed());
  }

  /** So a core that skips a trial, or has a threshold wrong, cannot pass cosim. */
  @ParameterizedTest
  @CsvSource({"false, 2", "true, 4"})
  void eachThresholdIsTheOnlyOneForSomeRareWord(boolean erasures, int thresholds) {
    GmdDecoder decoder = new GmdDecoder(USUAL);
    Set<Integer> needed = new HashSet<>();
    for (RareWord rare : adversarial(USUAL, 100, erasures)) {
      if (decoder.decode(rare.word()) instanceof Decoding.Corrected right) {
        int[] symbols = USUAL.inner().spelt(right.codeword());
        int[] winners =
            IntStream.range(0, thresholds)
                .filter(
                    i ->
                        decoder.trial(decoder.guesses(rare.word()), i * 4 / thresholds)
                                instanceof Decoding.Corrected candidate
                            && Arrays.equals(candidate.codeword(), symbols))
                .toArray();
        if (winners.length == 1) {
          needed.add(winners[0]);
        }
      } else {
        assertThat(rare.kind()).isIn("blocks_just_past_the_limit", "outer_decoder_overruled");
      }
    }
    assertThat(needed).hasSize(thresholds);
  }

  @Test
  void aPartsRefusalAdvisesOnlyWhatThePartCanBeGiven() {
    assertThatThrownBy(() -> Words.code("--code bch --n 15 --k 4 --q 2"))
        .hasMessageContaining("--field-poly");
    assertThatThrownBy(() -> code("rs:15,9,16", "bch:15,4,2"))
        .hasMessageStartingWith("--inner bch:15,4,2: no BCH code")
        .hasMessageEndingWith("Try --inner bch:15,1,2 or --inner bch:15,5,2.");
  }

  @Test
  void theLongestCodeIsAtTheLimit() {
    assertThat(code("rs:2,1,2", "repetition:32768,1,2").length()).isEqualTo(65_536);
    assertThatThrownBy(() -> code("rs:2,1,2", "repetition:32769,1,2"))
        .hasMessageContaining("65537");
  }

  private static List<RareWord> adversarial(Concatenated code, int rounds, boolean erasures) {
    Random random = new Random(2);
    return IntStream.range(0, rounds)
        .mapToObj(i -> RareWords.of(code, random, erasures && i % 4 > 0))
        .flatMap(List::stream)
        .toList();
  }

  /** The partitions of {@code total} into parts of at most {@code largest}. */
  private static List<List<Integer>> spreads(int total, int largest) {
    List<List<Integer>> spreads = new ArrayList<>();
    if (total == 0) {
      spreads.add(new ArrayList<>());
    }
    for (int part = 1; part <= Math.min(total, largest); part++) {
      for (List<Integer> rest : spreads(total - part, part)) {
        rest.add(part);
        spreads.add(rest);
      }
    }
    return spreads;
  }

  private static int[] bits(String text) {
    return text.replace(" ", "").chars().map(digit -> digit - '0').toArray();
  }
}
