package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Three tools read every core with all their warnings on, and have nothing to say. */
class LintTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @MethodSource({
    "fecgen.sim.Catalogue#quick",
    "fecgen.sim.Catalogue#solvers",
    "fecgen.sim.Catalogue#lists"
  })
  void isClean(Supplier<Core> core) throws IOException {
    lint(core.get(), folder);
  }

  @Tag("full")
  @ParameterizedTest(name = "{0}")
  @MethodSource({"fecgen.sim.Catalogue#large", "fecgen.sim.Catalogue#moreLists"})
  void aLargeCoreIsClean(Supplier<Core> core) throws IOException {
    lint(core.get(), folder);
  }

  static void lint(Core core, Path folder) throws IOException {
    Cores.write(core, folder);
    core.rtl()
        .forEach(
            (name, text) ->
                assertThat(text.contains("lint_off")).as("a waiver in " + name).isFalse());
    for (Role role : Role.values()) {
      String top = role.of(core).top();
      // Newer versions of Verilator end with a report whose lines start with a dash.
      assertThat(
              run(Tool.VERILATOR, core, folder, "--lint-only", "-Wall", "--top-module", top)
                  .lines())
          .allMatch(line -> line.startsWith("- "));
    }
    assertThat(run(Tool.IVERILOG, core, folder, "-g2005", "-Wall", "-o", "../design.vvp"))
        .isEmpty();
    assertThat(run(Tool.YOSYS, core, folder, "-q", "-p", "hierarchy -check; proc; check -assert"))
        .isEmpty();
  }

  private static String run(Tool tool, Core core, Path folder, String... options) {
    return Subprocess.of(tool)
        .directory(folder.resolve("rtl"))
        .arguments(options)
        .arguments(core.rtl().keySet().toArray(String[]::new))
        .output();
  }
}
