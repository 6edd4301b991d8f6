package fecgen.cli.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.tools.Progress;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurveyTest {
  private static final int ROOMY = 100_000;

  @Test
  void withNoRateTheSmallestAndTheQuickestAreNamed() throws Exception {
    Findings findings = ModelCores.explore(ROOMY, null, null);
    assertThat(findings.points()).hasSize(10);
    assertThat(findings.problem()).isEmpty();
    assertThat(ExploreText.of(findings))
        .contains(
            """
            The smallest takes 236 logic cells, for 22.756 Mbit/s:
              --solver berlekamp-welch --max-cycles 9000
            The quickest takes 3,394 logic cells, for 6,400 Mbit/s:
              --lanes 8 --solver syndrome
            """);
  }

  /** Four lanes lie between two first choices, and 32 beyond them all. */
  @ParameterizedTest
  @CsvSource({
    "20, 10, --solver berlekamp-welch --max-cycles 9000",
    "800, 10, --solver syndrome",
    "801, 10, --lanes 2 --solver syndrome",
    "3200, 12, --lanes 4 --solver syndrome",
    "20000, 12, --lanes 32 --solver syndrome"
  })
  void theSmallestThatCarriesTheRateIsFound(double mbps, int measured, String options)
      throws Exception {
    Findings findings = ModelCores.explore(ROOMY, null, mbps);
    assertThat(findings.chosen().orElseThrow().options()).isEqualTo(options);
    assertThat(findings.points()).hasSize(measured);
  }

  @Test
  void nothingWiderIsTriedOnceACoreDoesNotFit() throws Exception {
    Findings findings = ModelCores.explore(1500, null, 3000.0);
    assertThat(findings.points()).extracting(Point::lanes).containsOnly(1, 2);
    assertThat(findings.problem().orElseThrow())
        .contains("no core carries 3,000 Mbit/s", "carries 800.");
    assertThat(ExploreText.of(findings)).contains("does not fit").doesNotContain("The smallest");
    assertThat(new ExplorePlot(findings, "A code").svg()).contains("2 did not fit", "9,000 cycles");
  }

  @Test
  void whenNothingFitsTheSmallestSaysWhy() throws Exception {
    Findings findings = ModelCores.explore(100, null, null);
    assertThat(findings.problem()).contains("no core fits. Of the smallest: it needs 236");
    assertThat(ExploreText.of(findings)).doesNotContain("The smallest");
    assertThat(new ExplorePlot(findings, "A code").svg()).contains("6 did not fit");
  }

  @ParameterizedTest
  @CsvSource({"50, 3200", "400, 6400"})
  void aGivenClockHoldsOnlyIfTheCoreReachesIt(double mhz, double mbps) throws Exception {
    Point quickest = ModelCores.explore(ROOMY, mhz, null).quickest().orElseThrow();
    assertThat(quickest.mbps()).isEqualTo(mbps);
    assertThat(quickest.mhz()).isEqualTo(100);
  }

  @Test
  void oneFailureStopsTheCoreBesideIt() {
    var running = new CountDownLatch(1);
    var stopped = new CountDownLatch(1);
    Survey.Meter meter =
        core -> {
          try {
            if (core.options().maxCycles() != null) {
              running.countDown();
              stopped.await();
            }
            running.await();
          } catch (InterruptedException e) {
            stopped.countDown();
          }
          throw new IOException("disk full");
        };
    var survey =
        new Survey(ModelCores.ladders(CoreOptions.DEFAULTS, true, 10), null, meter, Progress.NONE);
    assertThatIOException().isThrownBy(survey::run).withMessage("disk full");
    assertThat(stopped.getCount()).isZero();
  }
}
