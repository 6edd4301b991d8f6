package fecgen.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.internal.spec.CodeOptions;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Guards the headline figure: the size of the default RS(255,239) decoder. */
class DecoderSizeTest {
  /** With Yosys 0.23 and nextpnr 0.4, as {@code scripts/bench growth} prints it for n-k = 16. */
  private static final int BASELINE_LOGIC_CELLS = 1498;

  private static final int MOST_BLOCK_RAMS = 6;
  private static final int PERCENT_ON_REFERENCE_TOOLS = 5;

  /** Other versions map differently, but a FIFO that falls out of RAM still shows. */
  private static final int PERCENT_ON_OTHER_TOOLS = 25;

  @TempDir Path folder;

  @Test
  void theDefaultDecoderKeepsItsSize() throws IOException {
    Core core = Cores.of("--n 255 --k 239 --q 256");
    Packing packing = Packing.of(core, core.decoder());
    assertThat(packing.logicCells().used())
        .as("logic cells; if the decoder has shrunk, lower BASELINE_LOGIC_CELLS to keep the gain")
        .isCloseTo(BASELINE_LOGIC_CELLS, tolerance());
    assertThat(packing.blockRams().used()).as("block RAMs").isBetween(1, MOST_BLOCK_RAMS);
  }

  @ParameterizedTest
  @CsvSource({
    "--n 255 --k 239 --q 256, SYNDROME, 255, 1160, 6",
    "--n 255 --k 127 --q 256, BERLEKAMP_WELCH, 150000, 500, 8",
    "--code bch --n 255 --k 223 --q 2, , 255, 440, 3"
  })
  void theSmallestDecodersKeepTheirSize(
      String code, CoreOptions.Solver solver, int cycles, int cells, int rams) throws IOException {
    var options = CoreOptions.DEFAULTS.withSolver(solver).withMaxCycles(cycles);
    Core core = Core.of(CodeOptions.parse(code).toCode(), options);
    Packing packing = Packing.of(core, core.decoder());

    assertThat(packing.logicCells().used()).isCloseTo(cells, tolerance());
    assertThat(packing.blockRams().used()).as("block RAMs").isBetween(1, rams);
  }

  private static Percentage tolerance() {
    boolean reference =
        Tool.YOSYS.version().equals(Optional.of("0.23"))
            && Tool.NEXTPNR_ICE40.version().equals(Optional.of("0.4"));
    return withinPercentage(reference ? PERCENT_ON_REFERENCE_TOOLS : PERCENT_ON_OTHER_TOOLS);
  }

  /** Some flows keep the hierarchy, so no module may count on constants crossing its ports. */
  @Test
  void keepingTheHierarchyCostsLittle() throws IOException {
    Core core = Cores.of("--n 255 --k 239 --q 256");

    assertThat(luts(core, "-noflatten")).isLessThan(1.4 * luts(core, ""));
  }

  private double luts(Core core, String option) throws IOException {
    for (var file : core.rtl().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    String script = "synth_ice40 %s -top %s; flatten; tee -q -o luts select -count t:SB_LUT4";
    Subprocess.of(Tool.YOSYS)
        .directory(folder)
        .arguments("-q", "-p", script.formatted(option, core.decoder().top()))
        .arguments(List.copyOf(core.rtl().keySet()))
        .output();
    return Integer.parseInt(Files.readString(folder.resolve("luts")).replaceAll("\\D", ""));
  }
}
