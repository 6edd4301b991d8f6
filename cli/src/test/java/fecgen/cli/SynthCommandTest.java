package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SynthCommandTest {
  private static final String TINY = "synth --n 3 --k 1 --q 4 --name rs ";

  /** Stands in for Yosys where only what follows it is on trial. */
  private static final String QUICK_YOSYS =
      "echo '{\"modules\": {\"rs_board\": {}}}' >rs_board.netlist.json";

  private static final String CROWDED = "Unable to find legal placement for all cells";

  @TempDir Path folder;

  private void standIn(String tool, String script) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(tool);
    assertThat(Files.writeString(file, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true))
        .isTrue();
  }

  /** Runs fecgen with only the stand-ins on its PATH, so that no real board can be touched. */
  private Shell withStandIns(String arguments) throws Exception {
    return Shell.run(
        folder,
        "PATH=$PWD/bin FECGEN_CACHE=$PWD/cache \"$JAVA\" -XX:TieredStopAtLevel=1 -cp '%s' fecgen.cli.Main %s%s --out out"
            .formatted(System.getProperty("java.class.path"), TINY, arguments));
  }

  @Test
  void oneSideIsMeasuredAndItsLogKept() {
    Run run = Run.of(TINY + "--device ice40 --only encoder --json --out", folder);
    assertThat(run.status()).as(run.err()).isZero();
    JsonObject json = run.json();
    assertThat(json.has("decoder")).isFalse();
    assertThat(folder.resolve("logs/rs_encoder.yosys.log"))
        .content()
        .containsPattern(
            "(SB_LUT4 +%s| %1$s +SB_LUT4)\n"
                .formatted(json.getAsJsonObject("encoder").get("luts")));
    assertThat(run.err()).contains("synthesizing rs_encoder");
    assertThat(json.getAsJsonObject("encoder").get("logic_delay_ns").isJsonNull()).isTrue();
  }

  /** A Yosys that maps any encoder to nothing, and runs {@code timing} in place of sta. */
  private void standInTimer(String timing) throws IOException {
    standIn(
        "yosys",
        """
        case "$2" in *'; sta') %s; exit;; esac
        echo '{"modules": {"rs_encoder": {}}}' >rs_encoder.netlist.json
        """
            .formatted(timing));
  }

  @Test
  void theLogicDelayIsCalledAnEstimateAndGivesNoClock() throws Exception {
    standInTimer("echo \"Latest arrival time in 'rs_encoder' is 3022:\"");
    assertThat(withStandIns("--device xc7 --only encoder").output())
        .containsPattern("Logic delay \\(ns\\) +3.02\n")
        .contains("an estimate without routing")
        .doesNotContain("MHz", "Mbit/s");
    assertThat(withStandIns("--device xc7 --only encoder --json").output())
        .contains("\"logic_delay_ns\": 3.022", "\"mhz\": null");
    assertThat(folder.resolve("out/logs/rs_encoder.sta.log")).content().contains("3022");
  }

  @Test
  void aYosysThatCannotTimeStillGivesTheArea() throws Exception {
    standInTimer("echo 'ERROR: No such command: sta'; exit 1");
    Shell shell = withStandIns("--device xc7 --only encoder");
    assertThat(shell.status()).as(shell.output()).isZero();
    assertThat(shell.output()).contains("LUTs", "Yosys 0.23 or newer").doesNotContain("(ns)");
  }

  @ParameterizedTest
  @CsvSource({
    "'', either --board or --device",
    "--board icestick --device xc7, either --board or --device",
    "--device xc9, Choose from ice40-hx8k",
    "--device xc7 --program, --program goes with --board",
    "--device hx8k --seeds 0, from 1 to 99",
    "--board icestick --only encoder, --only goes with --device",
    "--board icestick --baud 0, --baud is 0",
    "--board icestick --baud 3000000, cannot make 3000000 baud",
    "--board nope, neither a known board nor a board file",
  })
  void badOptionsWriteNothing(String options, String complaint) {
    Run run = Run.of(TINY + options + " --out", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(complaint);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "'', give one of --port",
    "--simulate --simulate-rtl, give one of --port",
    "--simulate --words 0, at least 1",
    "--simulate --timeout NaN, --timeout must be",
    "--simulate, board/build.json is missing",
  })
  void boardTestRefusesBadOptions(String options, String complaint) {
    Run run = Run.of("board-test " + options, folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(complaint);
  }

  @Test
  void aUsersFileIsFoundBeforeAnyToolRuns() throws IOException {
    Path mine = Files.writeString(folder.resolve("rs.bin"), "mine");
    Run run = Run.of(TINY + "--board icestick --out", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("rs.bin is not fecgen's").doesNotContain("synthesizing");
    assertThat(mine).hasContent("mine");
  }

  @Test
  void aUsersBoardThatIsTooFastGetsNoBitstream() throws IOException {
    String fast = Run.of("boards icestick").out().replace("12000000", "600000000");
    Path board = Files.writeString(folder.resolve("fast.json"), fast);
    Run run = Run.of(TINY + "--board", board, "--out", folder.resolve("out"));
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.err())
        .containsPattern("misses timing on icestick by [\\d.]+ ns.* 600 MHz. Try ");
    assertThat(folder.resolve("out/rs.bin")).doesNotExist();
    assertThat(folder.resolve("out/logs/nextpnr-ice40.log")).content().contains("FAIL at 600");
  }

  @Tag("full")
  @Test
  void dvbDoesNotFitTheIcestick() {
    Run run = Run.of("synth --preset dvb --board icestick --json --out", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().get("outcome").getAsString()).isEqualTo("too_large");
    assertThat(run.err()).contains("more than the 1,280 there are");
  }

  @Tag("full")
  @Test
  void aNearlyFullIcestickGetsItsBitstream() {
    Run run = Run.of("synth --n 7 --k 3 --q 8 --board icestick --out", folder);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(folder.resolve("rs_7_3_8.bin")).isNotEmptyFile();
  }

  /** A placer that gives up with {@code error} unless its arguments hold {@code works}. */
  private void standInPlacer(int cells, String error, String works) throws IOException {
    standIn(
        "yosys",
        QUICK_YOSYS + "; echo '{\"modules\": {\"rs_encoder\": {}}}' >rs_encoder.netlist.json");
    standIn("icepack", "echo bits >rs.bin");
    standIn(
        "nextpnr-ice40",
        """
        echo 'Info: ICESTORM_LC: %d/ 1280 1%%'
        case "$*" in *'%s'*) echo "Info: Max frequency for clock 'clk': 50.00 MHz"; exit;; esac
        echo "ERROR: %s"; exit 255
        """
            .formatted(cells, works, error));
  }

  @ParameterizedTest
  @CsvSource({"--seed 3, with seed 3", "--placer sa, by simulated annealing"})
  void aCrowdedChipGetsOtherSeedsAndPlacers(String works, String manner) throws Exception {
    standInPlacer(1114, CROWDED, works);
    Shell board = withStandIns("--board icestick");
    assertThat(board.status()).as(board.output()).isZero();
    assertThat(board.output()).contains("with seed 2", manner);
    assertThat(folder.resolve("out/board/build.sh"))
        .content()
        .contains(works + "\nicepack")
        .doesNotContain("-dffe");
    Shell device = withStandIns("--device hx1k --only encoder --json");
    assertThat(device.output()).contains("\"fits\": true", "\"seed_mhz\": [50.0]");
  }

  @Test
  void aChipThatNoAttemptCanFillIsTooCrowded() throws Exception {
    standInPlacer(1114, CROWDED, "never");
    Shell shell = withStandIns("--board icestick");
    assertThat(shell.status()).isEqualTo(1);
    assertThat(shell.output())
        .contains("fewer clock enables", "1,114 of 1,280 logic cells it is too crowded");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1114|Unable to place cell 'u', no BELs remaining to implement cell type 'novel'",
        "75|" + CROWDED
      })
  void aToolsErrorIsNotBlamedOnTheDesign(int cells, String error) throws Exception {
    standInPlacer(cells, error, "never");
    for (String target : new String[] {"--board icestick", "--device hx1k --only encoder"}) {
      Shell shell = withStandIns(target);
      assertThat(shell.status()).isEqualTo(1);
      assertThat(shell.output())
          .contains("nextpnr-ice40 failed", error)
          .doesNotContain("does not fit", "seed 2");
    }
  }

  @Test
  void aMissingToolNamesItsPackage() throws Exception {
    standIn("yosys", QUICK_YOSYS);
    Shell ice40 = withStandIns("--board icestick");
    assertThat(ice40.status()).isEqualTo(3);
    assertThat(ice40.output()).contains("apt-get install nextpnr-ice40");
    assertThat(folder.resolve("out")).doesNotExist();

    Shell ecp5 = withStandIns("--board ulx3s-25f");
    assertThat(ecp5.status()).isEqualTo(3);
    assertThat(ecp5.output()).contains("apt-get install nextpnr-ecp5");
    assertThat(folder.resolve("out/board/rs.lpf")).exists();
    assertThat(Run.of("board-test --simulate", folder.resolve("out")).err())
        .contains("Try --simulate-rtl");
  }

  @Test
  void aVendorsToolRunsWhenPresentAndTheLoaderAfterIt() throws Exception {
    standIn("yosys", QUICK_YOSYS);
    standIn(
        "vivado",
        "test -f board/build.tcl && echo 'Worst setup slack: 2.000 ns' && echo bits >rs.bit");
    standIn("openFPGALoader", "echo 'Error: no cable' && exit 1");
    Shell unplugged = withStandIns("--board arty-a7-35t --program");
    assertThat(unplugged.status()).isEqualTo(1);
    assertThat(unplugged.output()).contains("no cable");
    assertThat(folder.resolve("out/rs.bit")).hasContent("bits");

    standIn("openFPGALoader", "test -f rs.bit && echo \"$@\"");
    assertThat(withStandIns("--board arty-a7-35t --program").output())
        .contains("reaches 125.0", "now on the board");
    assertThat(folder.resolve("out/logs/openFPGALoader.log")).hasContent("-b arty_a7_35t rs.bit");

    standIn("vivado", "echo 'Worst setup slack: -2.500 ns' && exit 1");
    Shell slow = withStandIns("--board arty-a7-35t --program");
    assertThat(slow.status()).isEqualTo(1);
    assertThat(slow.output()).contains("by 2.50 ns: it runs at 80.0 MHz").doesNotContain("loading");
    assertThat(folder.resolve("out/rs.bit")).doesNotExist();
  }

  @Test
  void boardsAreListed() {
    assertThat(Run.of("boards").out()).contains("icebreaker", "iCE40UP5K", "xc7");
    assertThat(Run.of("boards --json").jsonLines())
        .extracting(board -> board.get("id").getAsString())
        .contains("icestick", "ice40-hx8k-breakout", "tang-nano-9k", "de10-lite");
  }
}
