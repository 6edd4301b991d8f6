package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.sim.scoreboard.SideReport;
import fecgen.sim.stimulus.Campaign;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CosimTest {
  private static final int QUICK_SOLVERS = 11;

  /** Each costs two builds. The long run takes them all. */
  static Stream<Named<Supplier<Core>>> everyOtherCore() {
    return everyOther(Catalogue.quick());
  }

  static Stream<Named<Supplier<Core>>> everyOtherSolver() {
    return everyOther(Catalogue.solvers().limit(QUICK_SOLVERS));
  }

  private static Stream<Named<Supplier<Core>>> everyOther(Stream<Named<Supplier<Core>>> cores) {
    List<Named<Supplier<Core>>> all = cores.toList();
    return IntStream.range(0, all.size()).filter(i -> i % 2 == 0).mapToObj(all::get);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("everyOtherSolver")
  void eachSolverMatchesTheModel(Supplier<Core> core) {
    check(core.get(), 600);
  }

  @Tag("full")
  @ParameterizedTest(name = "{0}")
  @MethodSource("fecgen.sim.Catalogue#solvers")
  void eachSolverMatchesTheModelOverALongRun(Supplier<Core> core) {
    check(core.get(), 5000);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("everyOtherCore")
  void matchesTheModelAtLineRate(Supplier<Core> core) {
    check(core.get(), 1000);
  }

  @Tag("full")
  @ParameterizedTest(name = "{0}")
  @MethodSource({"fecgen.sim.Catalogue#quick", "fecgen.sim.Catalogue#large"})
  void matchesTheModelOverALongRun(Supplier<Core> core) {
    check(core.get(), 20_000);
  }

  @Test
  @Tag("full")
  void matchesTheModelAtTheLongestLength() {
    check(Core.of(Cores.systematic(65537, 65533, 65537), CoreOptions.DEFAULTS), 16);
  }

  private static void check(Core core, int words) {
    CosimReport report = Cosim.of(core).run(Campaign.of(words, words));
    int lineRate = core.decoder().beatsIn();
    Integer limit = core.options().maxCycles();
    for (SideReport side : report.sides()) {
      assertThat(side.mismatch())
          .as("fecgen cosim %s --words %d --seed %d", String.join(" ", core.flags()), words, words)
          .isNull();
      assertThat(side.words()).isEqualTo(words);
      assertThat(side.latency()).isEqualTo(side.role().of(core).latency());
      assertThat(side.cyclesPerWord()).isBetween(lineRate, limit == null ? lineRate : limit);
    }
    assertThat(report.decoder().flagged()).isBetween(1L, words - 1L);
    assertThat(report.decoder().corrected() > 0).isEqualTo(core.code().distance() > 2);
  }
}
