package fecgen.synth.bitstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.hdlgen.Core;
import fecgen.synth.Area;
import fecgen.synth.Cores;
import fecgen.synth.Workspace;
import fecgen.synth.Yosys;
import fecgen.synth.board.Board;
import fecgen.synth.board.Boards;
import fecgen.synth.board.Pin;
import fecgen.tools.Progress;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BoardProjectTest {
  private static final Core SMALL = Cores.of("--n 7 --k 3 --q 8");

  static List<Board> boards() {
    return Boards.known();
  }

  private static void assertClean(BoardProject project) throws IOException {
    try (var work = new Workspace(Progress.NONE)) {
      work.add(project.files());
      List<String> sources = List.copyOf(project.verilog().keySet());
      Path folder = work.resolve("");
      assertThat(
              Subprocess.of(Tool.VERILATOR)
                  .directory(folder)
                  .arguments("--lint-only", "-Wall", "-Wno-fatal", "--top-module", project.top())
                  .arguments(sources)
                  .output())
          .doesNotContain("%Warning");
      assertThat(
              Subprocess.of(Tool.IVERILOG)
                  .directory(folder)
                  .arguments("-g2005", "-t", "null")
                  .arguments(sources)
                  .output())
          .isEmpty();
    }
    assertThat(project.verilog().values()).noneMatch(text -> text.contains("lint_off"));
  }

  @ParameterizedTest
  @CsvSource({
    "--n 2 --k 1 --q 2, 1, ''",
    "--n 3 --k 1 --q 3, 1, erasures",
    "--n 4 --k 3 --q 4, 4, codeword",
    "--n 7 --k 3 --q 8, 8, erasures",
    "--n 16 --k 8 --q 16, 3, erasures codeword",
    "--n 12 --k 8 --q 256, 1, erasures",
    "--n 10 --k 6 --q 929, 2, ''",
    "--n 6 --k 4 --q 65537, 1, erasures",
  })
  void anyCoresTopIsCleanVerilog2005(String code, int lanes, String features) throws IOException {
    assertClean(new BoardProject(Cores.of(code, lanes, features), Boards.find("icebreaker")));
  }

  @ParameterizedTest
  @MethodSource("boards")
  void everyPortOfEveryBoardIsConstrained(Board board) throws IOException {
    var project = new BoardProject(SMALL, board);
    assertClean(project);
    Map<String, String> files = project.files();
    List<String> constraints =
        project.recipe().templates().keySet().stream()
            .flatMap(path -> files.get(path).lines())
            .toList();
    assertThat(
            files
                .get("board/" + project.top() + ".v")
                .lines()
                .filter(line -> line.matches(" +(in|out)put .*")))
        .hasSameSizeAs(board.pins());
    for (Pin pin : board.pins()) {
      assertThat(constraints)
          .anyMatch(
              line ->
                  line.matches(".*\\b" + pin.port() + "\\b.*")
                      && line.matches(".*[ \"_]" + pin.site() + "\\b.*"));
    }
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("boards")
  void yosysMapsEveryBoard(Board board) throws IOException {
    var project = new BoardProject(Cores.of("--n 32 --k 28 --q 256"), board);
    try (var work = new Workspace(Progress.NONE)) {
      work.add(project.files());
      Area area =
          Yosys.synthesize(
              work, board.family(), project.top(), project.verilog().keySet(), "yosys", List.of());
      assertThat(area.ports()).isEqualTo(board.pins().size());
      assertThat(area.otherCells()).isEmpty();
    }
  }

  @Test
  void nextpnrIsToldTheChip() {
    assertThat(script("ulx3s-85f"))
        .contains("nextpnr-ecp5 --85k --speed 6 --package CABGA381 ", "--freq 25 ");
    assertThat(script("tang-nano-9k"))
        .contains("--device GW1NR-LV9QN88PC6/I5 --vopt family=GW1N-9C ", "gowin_pack -d GW1N-9C ");
  }

  @Test
  void vivadoIsToldTheArtysConfigurationVoltage() {
    assertThat(
            new BoardProject(SMALL, Boards.find("arty-a7-35t")).files().get("board/rs_7_3_8.xdc"))
        .contains(
            "set_property CFGBVS VCCO [current_design]\n",
            "set_property CONFIG_VOLTAGE 3.3 [current_design]\n");
  }

  private static String script(String board) {
    return new BoardProject(SMALL, Boards.find(board)).files().get("board/build.sh");
  }

  /** Runs a vendor's script in plain Tcl, where the vendor's commands only print themselves. */
  private static String runTcl(String board, String slack) throws IOException {
    String stubs =
        """
        proc unknown {args} { puts $args }
        proc get_property {args} { return %s }
        source board/build.tcl
        """
            .formatted(slack);
    String summary =
        """
        Type  : Slow 1200mV 85C Model Setup 'clk'
        Slack : 9.000
        Type  : Slow 1200mV 0C Model Setup 'clk'
        Slack : %s
        Type  : Slow 1200mV 85C Model Hold 'clk'
        Slack : 0.300
        """
            .formatted(slack);
    try (var work = new Workspace(Progress.NONE)) {
      work.add(new BoardProject(SMALL, Boards.find(board)).files());
      work.add(Map.of("stubs.tcl", stubs, SMALL.name() + ".sta.summary", summary));
      // Yosys embeds Tcl, which saves needing tclsh.
      return Subprocess.of(Tool.YOSYS)
          .directory(work.resolve(""))
          .arguments("-q", "-c", "stubs.tcl")
          .output();
    }
  }

  @ParameterizedTest
  @CsvSource({"arty-a7-35t, write_bitstream", "de10-lite, execute_flow -compile"})
  void aVendorsScriptFailsWhenTimingDoes(String board, String command) throws IOException {
    assertThat(runTcl(board, "1.250")).contains("Worst setup slack: 1.250 ns", command);
    assertThatThrownBy(() -> runTcl(board, "-0.500")).hasMessageContaining("timing is not met");
  }
}
