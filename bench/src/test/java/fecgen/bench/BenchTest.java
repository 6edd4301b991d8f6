package fecgen.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fecgen.model.internal.spec.CodeOptions;
import fecgen.model.internal.spec.Families;
import fecgen.synth.Measurement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;

class BenchTest {
  private static Measurement placed(Double mhz, Double merit) {
    return new Measurement(
        "top", 1, 1, 5, 0, Map.of(), 3, 600, 255, 1300, true, "heap", List.of(), mhz, null, merit,
        null, null);
  }

  @Test
  void aCoreIsSetAgainstItsBestPeer() throws IOException {
    assertThat(AreaPart.report(AreaPart.ROWS.subList(0, 1), List.of(placed(148.2, 0.912))))
        .contains(
            "| **fecgen decoder** | (255,239) | 1,300 | 5 | 148.2 | 255 | 600 | 0.912 | 2.00 |\n")
        .contains("| FEC, smallest | (255,239) | 1,474 | 3 | 132.0 | 401 | 663 | 0.456 | |\n")
        .contains("dshekhalev/FEC");
  }

  @Test
  void everyPeerHasARowAndNothingIsClaimedForWhatDoesNotFit() throws IOException {
    String report =
        AreaPart.report(
            AreaPart.ROWS, AreaPart.ROWS.stream().map(row -> placed(null, null)).toList());
    assertThat(report.lines().filter(line -> line.startsWith("|")))
        .hasSize(2 + AreaPart.ROWS.size() + Peers.load().cores().size());
    assertThat(report)
        .contains(
            "| 1,300 | 5 | does not fit | 255 | 600 | | |", "| 8,057 LUTs | 3 | does not fit |");
  }

  @Test
  void latencyIsTimedAtTheMeasuredClock() throws IOException {
    assertThat(
            LatencyPart.report(
                List.of(
                    new LatencyPart.Result(16, "", 270, placed(135.0, null)),
                    new LatencyPart.Result(32, "", 271, null))))
        .contains(
            "| 270 | 15 | 1,300 | 5 | 135.0 | 2.00 |", "| 279 | 24 | 3,946 | 3 | 113.4 | 2.46 |")
        .contains("| (255,223) | 271 | 16 | | | | |");
  }

  @Test
  void aBinaryPeersMeritCountsBits() throws IOException {
    var row = AreaPart.ROWS.stream().filter(it -> it.code().equals("Binary BCH (255,223)"));
    assertThat(AreaPart.report(row.toList(), List.of(placed(150.0, 0.564))))
        .contains("| 0.564 | 2.00 |", "| 570 | 1 | 161.0 | 255 | 298 | 0.282 |");
  }

  @Test
  void aVendorsFiguresAreMarkedAsFromOtherTools() throws IOException {
    String report =
        VendorPart.report(
            VendorPart.ROWS, VendorPart.ROWS.stream().map(row -> placed(null, null)).toList());
    assertThat(report).contains("| AMD v8.0 | (255,239) | AMD's, as published | 779 | 811 | 2 |");
    assertThat(report.lines().filter(line -> line.startsWith("| AMD"))).hasSize(3);
  }

  @Test
  void everyFamilyIsMeasured() {
    assertThat(FamiliesPart.ROWS)
        .map(row -> Families.of(CodeOptions.parse(row.code()).toCode()).name())
        .containsAll(Families.names());
  }

  @Test
  void aFamilysRateCountsOnlyItsMessage() {
    var decoder =
        new Measurement(
            "top", 1, 1, 0, 0, Map.of(), 3, 9, 7, 50, true, "heap", List.of(), 140.0, 140.0, 2.8,
            null, null);
    assertThat(
            FamiliesPart.report(
                List.of(new FamiliesPart.Row("--code hamming --n 7 --k 4 --q 2")),
                List.of(new FamiliesPart.Result(placed(null, null), decoder))))
        .contains("| 3 | 1,300 | 50 | 0 | 140.0 | 7 | 9 | 80.0 |");
  }

  /** The standard's line rates are 106.25 and 103.125 Gbit/s. */
  @Test
  void theClockFor100GMatchesEthernetsLineRates() {
    assertThat(LanesPart.mhzFor100G(CodeOptions.parse("--preset kp4").toCode(), 17))
        .isCloseTo(106_250.0 / 320, within(1e-6));
    assertThat(LanesPart.mhzFor100G(CodeOptions.parse("--preset kr4").toCode(), 33))
        .isCloseTo(103_125.0 / 160, within(1e-6));
  }

  @Test
  void aWrongNameRunsNothingAndAFailureStopsOnlyItsPart() {
    List<String> ran = new ArrayList<>();
    Map<String, Callable<String>> parts =
        Map.of(
            "good",
            () -> {
              ran.add("good");
              return "";
            },
            "bad",
            () -> {
              throw new IOException("planted");
            });
    assertThat(Main.run(List.of("good", "god"), parts)).isEqualTo(2);
    assertThat(ran).isEmpty();
    assertThat(Main.run(List.of("bad", "good"), parts)).isEqualTo(1);
    assertThat(ran).containsExactly("good");
  }
}
