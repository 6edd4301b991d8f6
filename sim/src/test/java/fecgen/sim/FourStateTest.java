package fecgen.sim;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.sim.stimulus.Feature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** In Icarus, no unknown state or idle input reaches an output. */
class FourStateTest {
  private static final int DRAWS = 60;
  private static final Core SMALL = CoreWords.core("--n 7 --k 3 --q 8 --erasures --name small");

  @TempDir Path folder;

  static Stream<String> smallCores() {
    return Stream.of(
        "--n 7 --k 3 --q 8 --optimize latency",
        "--n 15 --k 7 --q 16 --interleave 5 --output codeword",
        "--n 15 --k 11 --q 16 --lanes 4 --erasures --optimize latency",
        "--n 6 --k 4 --q 9 --interleave 2 --output codeword --on-failure passthrough",
        "--n 6 --k 2 --q 13 --points 3,5,9,0,12,1 --erasures --output codeword",
        "--n 7 --k 2 --q 8 --radius 3 --erasures --output codeword",
        "--n 30 --k 24 --q 32 --solver syndrome",
        "--code bch --n 13 --k 7 --q 4 --erasures",
        "--code hamming --n 7 --k 4 --q 3 --erasures",
        "--code repetition --n 6 --k 2 --q 5 --erasures",
        "--code reed-muller --n 16 --k 11 --q 2 --erasures",
        "--code hadamard --n 8 --k 3 --q 2 --erasures",
        "--code hermitian --n 8 --k 3 --q 4 --erasures",
        "--outer rs:3,1,4 --inner hamming:5,2,2 --erasures");
  }

  static Stream<String> largerCores() {
    return Stream.of(
        "--n 255 --k 239 --q 256",
        "--n 200 --k 194 --q 256 --erasures",
        "--preset ccsds-239 --n 20 --k 16 --interleave 2",
        "--n 12 --k 8 --q 8192",
        "--n 255 --k 223 --q 256",
        "--n 8 --k 4 --q 8 --lanes 3 --erasures --solver syndrome",
        "--n 100 --k 94 --q 128 --erasures --solver syndrome",
        "--n 9 --k 5 --q 16 --solver syndrome --max-cycles 200",
        "--n 7 --k 3 --q 11 --erasures --interleave 2 --max-cycles 5000",
        "--n 12 --k 7 --q 13 --lanes 3 --output codeword --on-failure passthrough",
        "--n 31 --k 25 --q 32 --lanes 4 --erasures --optimize latency",
        "--n 9 --k 5 --q 16 --form evaluation",
        "--n 8 --k 3 --q 9 --form evaluation --erasures --optimize latency",
        "--n 5 --k 2 --q 9 --form evaluation --radius 2",
        "--n 7 --k 2 --q 7 --radius 4 --erasures");
  }

  static Stream<Draw> draws() {
    return built(DRAWS).filter(draw -> draw.core().decoder().cyclesPerWord() < 2000);
  }

  @ParameterizedTest
  @MethodSource("smallCores")
  void noOutputIsUnknown(String words) throws IOException {
    FourState.check(CoreWords.core(words), 1, folder);
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("largerCores")
  void noOutputOfALargerCoreIsUnknown(String words) throws IOException {
    FourState.check(CoreWords.core(words), 1, folder);
  }

  @Tag("full")
  @ParameterizedTest(name = "{0}")
  @MethodSource("draws")
  void noOutputOfARandomCoreIsUnknown(Draw draw) throws IOException {
    FourState.check(draw.core(), draw.seed(), folder);
  }

  @Tag("full")
  @Test
  void theChosenCoresUseEveryTemplateThatTheSweepDoes() {
    Stream<Core> chosen = Stream.concat(smallCores(), largerCores()).map(CoreWords::core);
    Stream<Core> swept = built(SweepTest.ALL).map(Draw::core);
    assertThat(templatesOf(chosen)).containsAll(templatesOf(swept));
  }

  @Test
  void theStimulusHasEveryKindOfTraffic() throws IOException {
    assertThat(FourState.check(SMALL, 1, folder))
        .contains(
            Feature.SOURCE_STALLS,
            Feature.SINK_STALLS,
            Feature.BOTH_STALL,
            Feature.AFTER_RESET,
            Feature.EARLY_TLAST,
            Feature.MISSING_TLAST);
  }

  /**
   * Three missing resets, idle inputs and erased symbols let through, a floating bit, and a wrong
   * but known value.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          counter;      if (reset) out_count;   if (0) out_count;      X or Z
          skid_buffer;  if (reset) offered;     if (0) offered;        X or Z
          skid_buffer;  if (reset) out_valid;   if (0) out_valid;      not low in reset
          input_stage;  has_beat && !last;      !last;                 X or Z
          erasure_mask; !in_erased[lane];       1'b1;                  X or Z
          decoder;      assign m_axis_tlast;    wire unconnected;      X or Z
          decoder;      assign m_axis_tdata =;  assign m_axis_tdata = 3 &; expected
          """)
  void aPlantedFaultIsCaught(String module, String from, String to, String message)
      throws IOException {
    Cores.write(SMALL, folder);
    Path file = folder.resolve("rtl/small_" + module + ".v");
    assertThat(file).content().contains(from);
    Files.writeString(file, Files.readString(file).replace(from, to));
    assertThatThrownBy(() -> FourState.checkFolder(SMALL, Role.DECODER, 1, folder))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }

  private static Stream<Draw> built(int draws) {
    return IntStream.range(0, draws)
        .mapToObj(RandomCores::draw)
        .filter(draw -> draw.refusal().isEmpty());
  }

  private static Set<String> templatesOf(Stream<Core> cores) {
    return cores.flatMap(core -> core.templates().stream()).collect(toSet());
  }
}
