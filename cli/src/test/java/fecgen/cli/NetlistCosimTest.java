package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.internal.spec.CodeOptions;
import fecgen.synth.GateLevel;
import fecgen.tools.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Yosys makes of a core passes the same co-simulation as its RTL. */
class NetlistCosimTest {
  private static final String SMALL = "--n 7 --k 5 --q 8";
  private static final String LARGE = "--n 255 --k 239 --q 256";

  @TempDir Path folder;

  @Test
  void aSmallNetlistPasses() {
    passes(SMALL);
    assertThat(decoderNetlist(SMALL)).contains("SB_LUT4", "SB_DFF").doesNotContain("always");
  }

  @Tag("full")
  @Test
  void aNetlistWithBlockRamsPasses() {
    passes(LARGE);
    assertThat(decoderNetlist(LARGE)).contains("SB_RAM40_4K");
  }

  @Tag("full")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--n 31 --k 27 --q 32 --lanes 3 --erasures --optimize latency",
        "--n 10 --k 6 --q 11 --interleave 3 --output codeword --on-failure passthrough",
        "--n 8 --k 4 --q 9 --form evaluation --erasures",
        "--n 7 --k 2 --q 8 --radius 3 --erasures"
      })
  void otherNetlistsPass(String core) {
    passes(core);
  }

  @Tag("full")
  @Test
  void aFaultThatOnlySynthesisSeesIsCaught() throws IOException {
    edit(
        "assign m_axis_tlast = ",
        "assign m_axis_tlast =\n`ifdef SYNTHESIS\n m_axis_tdata != 5 &&\n`endif\n");
    assertThat(Run.of("cosim " + SMALL + " --rtl", folder).status()).isZero();
    Run run = Run.of("cosim " + SMALL + " --netlist --rtl", folder);
    assertThat(run.status()).as(run.out() + run.err()).isOne();
    assertThat(run.out())
        .contains("m_axis_tlast is wrong: expected 1, got 0", "FAIL: the netlist of rs_7_5_8")
        .containsPattern("Repeat: .* --netlist");
  }

  @Test
  void verilogThatYosysCannotReadIsNamed() throws IOException {
    edit("endmodule", "endmodul");
    Run run = Run.of("cosim " + SMALL + " --netlist --rtl", folder);
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(folder + " does not synthesize", "rs_7_5_8_encoder.v");
  }

  @Test
  void coverageOfANetlistIsRefused() {
    Run run = Run.of("cosim --netlist --coverage " + SMALL);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Leave out --netlist");
  }

  private void edit(String from, String to) throws IOException {
    assertThat(Run.of("generate " + SMALL + " --out", folder).status()).isZero();
    Path top = folder.resolve("rtl/rs_7_5_8_encoder.v");
    assertThat(top).content().contains(from);
    Files.writeString(top, Files.readString(top).replace(from, to));
  }

  private static void passes(String core) {
    Run run = Run.of("cosim --netlist --json " + core);
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    JsonObject result = run.json();
    assertThat(result.get("netlist").getAsBoolean()).isTrue();
    assertThat(result.getAsJsonObject("encoder").get("words").getAsInt()).isEqualTo(1000);
    assertThat(result.getAsJsonObject("decoder").get("words").getAsInt()).isEqualTo(1000);
  }

  private static String decoderNetlist(String code) {
    Core core = Core.of(CodeOptions.parse(code).toCode(), CoreOptions.DEFAULTS);
    return GateLevel.of(core, core.rtl(), Progress.NONE).get(core.decoder().top() + ".v");
  }
}
