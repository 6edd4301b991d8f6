package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.model.internal.stimulus.RareWord;
import fecgen.model.internal.stimulus.RareWords;
import fecgen.sim.scoreboard.SideReport;
import fecgen.sim.stimulus.Campaign;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The decoders of codes on curves, on words with all the errors they can take and with one more.
 */
@Tag("full")
class CurveRadiusTest {
  private static final int WORDS = 48;

  @ParameterizedTest
  @CsvSource({
    "--code hermitian --n 64 --k 20 --q 16, 19",
    "--code hermitian --n 27 --k 8 --q 9, 8",
    "--code garcia-stichtenoth --n 192 --k 47 --q 16, 50",
    "--code hermitian --n 64 --k 20 --q 16 --erasures, 19",
    "--code garcia-stichtenoth --n 192 --k 47 --q 16 --erasures, 50"
  })
  void correctsAtTheRadiusAndFlagsPastIt(String options, int radius) {
    Core core = CoreWords.core(options);
    assertThat(core.code().distance()).isEqualTo(2 * radius + 1);
    SideReport within = decode(Cosim.of(core), core, "at the radius");
    assertThat(within.mismatch()).isNull();
    assertThat(within.corrected()).isGreaterThan(WORDS * 3 / 4);
    assertThat(within.flagged()).isZero();
    SideReport beyond = decode(Cosim.of(core), core, "past the radius");
    assertThat(beyond.mismatch()).isNull();
    assertThat(beyond.flagged()).isGreaterThan(WORDS * 3 / 4);
  }

  /** So those words do need the majority, and its weights. */
  @ParameterizedTest
  @CsvSource({
    "27, 8, 9, weight <= margin, margin != 0", // the first voter wins
    "64, 20, 16, weight <= margin, weight == 0", // the last voter wins
    "27, 18, 9, 'in_weight};', 'in_weight} != 0 ? 5''d1 : 5''d0;'" // every voter counts once
  })
  void aLesserBallotIsCaught(int n, int k, int q, String right, String wrong, @TempDir Path folder)
      throws IOException {
    Core core = CoreWords.core("--code hermitian --n %s --k %s --q %s".formatted(n, k, q));
    Cores.write(core, folder);
    Path ballot = folder.resolve("rtl/" + core.name() + "_decoder_engine_ballot.v");
    assertThat(Files.readString(ballot)).contains(right);
    Files.writeString(ballot, Files.readString(ballot).replace(right, wrong));
    assertThat(decode(Cosim.of(core, folder), core, "at the radius").mismatch()).isNotNull();
  }

  private static SideReport decode(Cosim cosim, Core core, String reach) {
    Random random = new Random(1);
    var words =
        Stream.generate(() -> RareWords.of(core.code(), random, core.options().erasures()))
            .flatMap(List::stream)
            .filter(rare -> rare.kind().endsWith(reach))
            .map(RareWord::word)
            .limit(WORDS)
            .toList();
    return cosim.run(Campaign.of(words.iterator(), 1)).sides().stream()
        .filter(side -> side.role() == Role.DECODER)
        .findFirst()
        .orElseThrow();
  }
}
