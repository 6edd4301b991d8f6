package fecgen.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.delivery.Delivery;
import fecgen.hdlgen.port.Side;
import fecgen.tools.Progress;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeviceFlowTest {
  private static final Core SMALL = Cores.of("--n 7 --k 3 --q 8");

  private static Measurement measure(Core core, Side side, Device device, int seeds)
      throws IOException {
    try (var work = new Workspace(Progress.NONE)) {
      work.add(Delivery.files(core));
      return new DeviceFlow(core, device, seeds).measure(work, side);
    }
  }

  @Test
  void theFiguresAreThoseOfThePublishedCommands() throws IOException {
    Measurement found = measure(SMALL, SMALL.encoder(), Device.named("hx8k"), 3);
    try (var work = new Workspace(Progress.NONE)) {
      work.add(Delivery.files(SMALL));
      Path folder = work.resolve("");
      Subprocess.of(Tool.YOSYS)
          .directory(folder)
          .arguments(
              "-p",
              "synth_ice40 -top "
                  + SMALL.encoder().top()
                  + "; delete t:$scopeinfo; write_json top.json")
          .arguments(SMALL.rtl().keySet().stream().map(file -> "rtl/" + file).toList())
          .output();
      String log =
          Subprocess.of(Tool.NEXTPNR_ICE40)
              .directory(folder)
              .arguments(
                  "--hx8k --package ct256 --freq 200 --timing-allow-fail --seed 2 --json top.json"
                      .split(" ", -1))
              .output();
      assertThat(log).containsPattern("ICESTORM_LC: +" + found.logicCells() + "/");
      assertThat(log.substring(log.lastIndexOf("Max frequency")).lines().findFirst().orElseThrow())
          .contains("%.2f MHz (".formatted(found.seedMhz().get(1)));
    }
    assertThat(found.onPins()).isTrue();
    assertThat(found.mhz()).isEqualTo(found.seedMhz().stream().sorted().toList().get(1));
    assertThat(found.mbps()).isCloseTo(3 * found.mhz(), within(0.01));
    assertThat(found.merit()).isCloseTo(found.mbps() / found.logicCells(), within(0.01));
  }

  @Test
  void leavingPortsOpenKeepsEveryCell() throws IOException {
    var fewPins = new Device("few", "few", Family.ICE40, new Device.Chip("hx1k", "tq144", 4));
    Measurement open = measure(SMALL, SMALL.encoder(), fewPins, 1);
    Measurement pinned = measure(SMALL, SMALL.encoder(), Device.named("hx1k"), 1);
    assertThat(open.onPins()).isFalse();
    assertThat(open.logicCells()).isEqualTo(pinned.logicCells());
    assertThat(open.mhz()).isPositive();
  }

  @Test
  void aDesignThatIsTooLargeSaysByHowMuch() throws IOException {
    Core core = Cores.of("--n 120 --k 70 --q 256", 1, "erasures");
    var tiny = new Device("tiny", "tiny", Family.ICE40, new Device.Chip("lp384", "qn32", 21));
    Measurement found = measure(core, core.encoder(), tiny, 3);
    assertThat(found.mhz()).isNull();
    assertThat(found.problem())
        .contains("does not fit tiny", "%,d more than the 384".formatted(found.logicCells() - 384))
        .contains("leaving out --erasures")
        .doesNotContain("--lanes");
  }

  @Test
  void theMedianOfAnEvenCountLiesBetween() {
    assertThat(DeviceFlow.median(List.of(9.0, 1.0, 2.0, 4.0))).isEqualTo(3.0);
  }

  /** A word's buffer alone would take 1,632 flip-flops. */
  @Tag("full")
  @ParameterizedTest
  @ValueSource(strings = {"ice40", "ecp5", "xc7", "gowin"})
  void buffersLandInBlockRam(String device) throws IOException {
    Core core = Cores.of("--preset dvb");
    Measurement found = measure(core, core.decoder(), Device.named(device), 1);
    assertThat(found.blockRams()).isPositive();
    assertThat(found.flipFlops()).isLessThan(2500);
  }
}
