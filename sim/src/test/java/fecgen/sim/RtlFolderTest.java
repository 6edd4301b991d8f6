package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.hdlgen.Core;
import fecgen.model.InvalidInputException;
import fecgen.sim.stimulus.Campaign;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RtlFolderTest {
  private static final Core CORE = Cores.small();

  private Path folder;

  @BeforeEach
  void generate(@TempDir Path parent) throws IOException {
    folder = parent.resolve("my $HOME's cores");
    Cores.write(CORE, folder);
  }

  private void assertRefused(Core core, String... phrases) {
    assertThatThrownBy(() -> Cosim.of(core, folder).run(Campaign.of(10, 1)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(phrases);
  }

  @Test
  void oddFolderNamesAndEditorsLeftoversDoNoHarm() throws IOException {
    Files.writeString(folder.resolve("rtl/small_rs_decoder.v~"), "not Verilog");
    Files.writeString(folder.resolve("rtl/.#small_rs_decoder.v"), "not Verilog");
    assertThat(Cosim.of(CORE, folder).run(Campaign.of(10, 1)).passed()).isTrue();
  }

  @Test
  void aFolderOfAnotherCoreSaysWhatItHolds() {
    assertRefused(
        Core.of(CORE.code(), CORE.options().withName("other")),
        "other.json",
        "--name",
        "small_rs.json");
  }

  @Test
  void portsMustFitTheOptions() {
    assertRefused(
        Core.of(CORE.code(), CORE.options().withErasures(false)),
        "has s_axis_tuser[0:0]",
        "call for no s_axis_tuser");
    assertRefused(
        Core.of(Cores.systematic(10, 4, 512), CORE.options()), "tdata[7:0]", "tdata[15:0]");
  }

  @Test
  void aSyntaxErrorNamesItsFile() throws IOException {
    Files.writeString(
        folder.resolve("rtl/small_rs_decoder.v"), "\nmodule (;", StandardOpenOption.APPEND);
    assertRefused(CORE, "does not compile", "rtl/small_rs_decoder.v:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{",
        "[]",
        "{\"encoder\": {\"latency\": -1}}",
        "{\"encoder\": {\"latency\": 1.5}}"
      })
  void aBrokenManifestIsRefused(String text) throws IOException {
    Files.writeString(folder.resolve("small_rs.json"), text);
    assertRefused(CORE, "small_rs.json");
  }

  @Test
  void aMissingFolderIsRefused() {
    folder = folder.resolve("rtl");
    assertRefused(CORE, "there is no folder", "--out");
  }
}
