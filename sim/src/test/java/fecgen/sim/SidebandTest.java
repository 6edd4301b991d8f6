package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.delivery.Delivery;
import fecgen.sim.scoreboard.SideReport;
import fecgen.sim.stimulus.Campaign;
import fecgen.sim.verilator.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A field that is added to the port layout, and nowhere else, works from end to end. */
class SidebandTest {
  private static final Core SMALL = tagged("--n 7 --k 3 --q 8 --erasures");

  @TempDir Path folder;

  private static Core tagged(String options) {
    return CoreWords.core(options + " --name t").withSideband("id", 11).withSideband("dest", 1);
  }

  @Test
  void reachesTheDataSheet() {
    assertThat(Delivery.files(SMALL).get("README.md")).contains("`s_axis_tid`", "`m_axis_tid`");
  }

  @Test
  void staysWithItsWordThroughStallsAndResets() throws IOException {
    passes(SMALL);
  }

  @Tag("full")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--n 4 --k 1 --q 4 --radius 3",
        "--code hamming --n 8 --k 4 --q 2 --lanes 8",
        "--code hermitian --n 8 --k 3 --q 4",
        "--n 6 --k 4 --q 9 --interleave 2 --on-failure passthrough"
      })
  void passesEveryKindOfStage(String options) throws IOException {
    passes(tagged(options));
  }

  @Test
  void takingItFromTheWrongBeatIsCaught() throws IOException {
    Cores.write(SMALL, folder);
    Path file = folder.resolve("rtl/t_sideband.v");
    Files.writeString(file, Files.readString(file).replace("position == 0", "position == 1"));

    assertThat(Cosim.of(SMALL, folder).run(Campaign.of(100, 1)).encoder().mismatch().rule())
        .isEqualTo(Rule.SIDEBAND);
  }

  private void passes(Core core) throws IOException {
    LintTest.lint(core, folder);
    assertThat(Cosim.of(core).run(Campaign.of(1000, 1)).sides())
        .extracting(SideReport::mismatch)
        .containsOnlyNulls();
  }
}
