package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.sim.scoreboard.SideReport;
import fecgen.sim.stimulus.Campaign;
import fecgen.sim.stimulus.Feature;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Some writes ignore {@code enable}, so in a stall they land a move early. That does harm only if
 * the old value is still to be read, which is likeliest where words are a beat or two long.
 */
class TightScheduleTest {
  /** Here the solver writes each word's error count as the one before is read. */
  @Test
  void aCoreThatHoldsManyWordsMeetsLongRunsOfStalls() {
    assertThat(check("--n 8 --k 7 --q 256 --lanes 8").coverage().get(Feature.SINK_STALLS))
        .isGreaterThan(2500);
  }

  @Tag("full")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--n 2 --k 1 --q 2 --lanes 2",
        "--n 5 --k 4 --q 5 --lanes 7 --output codeword --on-failure passthrough",
        "--n 3 --k 2 --q 4 --lanes 3 --erasures",
        "--n 3 --k 1 --q 4 --lanes 3",
        "--n 4 --k 2 --q 8 --lanes 4 --erasures --output codeword --on-failure passthrough",
        "--n 4 --k 3 --q 8 --lanes 2",
        "--n 4 --k 2 --q 8 --lanes 2",
        "--n 7 --k 3 --q 8 --lanes 4",
        "--n 2 --k 1 --q 4 --erasures --interleave 2",
        "--n 3 --k 1 --q 4 --points 3,0,1",
        "--n 4 --k 2 --q 4 --form evaluation --erasures"
      })
  void shortWordsSurviveStalls(String words) {
    check(words);
  }

  private static SideReport check(String words) {
    CosimReport report = Cosim.of(CoreWords.core(words)).forShortRun().run(Campaign.of(10_000, 1));
    for (SideReport side : report.sides()) {
      assertThat(side.mismatch()).as("fecgen cosim %s --words 10000", words).isNull();
    }
    return report.decoder();
  }
}
