package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import fecgen.tools.Folders;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options --only, --timescale and --header of generate. */
class PackagingTest {
  private static final String CODE = " --n 7 --k 3 --q 8 --name c ";

  @TempDir Path folder;

  private void assertThatToolsAccept(Path core, String top) throws Exception {
    String script =
        """
        set -e
        verilator --lint-only -Wall -f c.f --top-module %s
        yosys -q -p 'hierarchy -check -top %1$s' rtl/*.v
        make -s -C tb SIM=icarus
        """
            .formatted(top);
    Shell shell = Shell.run(core, script);
    assertThat(shell.output()).contains("PASS").doesNotContainIgnoringCase("warning");
    assertThat(shell.status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"encoder, decoder, ''", "decoder, encoder, ''", "decoder, encoder, --radius 2"})
  void oneSideStandsAlone(String side, String other, String more) throws Exception {
    Run run = Run.of("generate --json --only " + side + CODE + more + " --out", folder);
    assertThat(run.json().get(other).isJsonNull()).isTrue();
    assertThat(run.json().get("files").toString()).doesNotContain(other);
    assertThat(folder.resolve("README.md")).content().doesNotContain("c_" + other, "$", "#if");
    assertThat(folder.resolve("c.core")).content().doesNotContain(other);
    assertThatToolsAccept(folder, "c_" + side);
  }

  @Test
  void cosimChecksTheSideThatAFolderHas() throws Exception {
    Run.of("generate --only decoder --timescale 1ns/1ps" + CODE + "--out", folder);
    Run sound = Run.of("cosim --words 50" + CODE + "--rtl", folder);
    assertThat(sound.status()).as(sound.err()).isZero();
    assertThat(sound.err()).contains("has no encoder");

    Path manifest = folder.resolve("c.json");
    Files.writeString(
        manifest, Files.readString(manifest).replace("\"latency\": ", "\"latency\": 1"));
    assertThat(Run.of("cosim --words 50" + CODE + "--rtl", folder).out())
        .contains("Mismatch in c_decoder", ".vcd");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void aNoticeStaysACommentAndTheFolderCanBeMadeAgain(String charset) throws Exception {
    String text =
        "\u00a9 Acme */ /* `define A $b #if(\r\nsynopsys translate_off\r\n\r\n verilator lint_off \\\r\n";
    Path notice = Files.writeString(folder.resolve("my notice"), text, Charset.forName(charset));
    Path core = folder.resolve("core");
    Run.of("generate" + CODE + "--out", core, "--header", notice, "--timescale", "1 ns / 10 ps");
    for (Path file : Folders.list(core.resolve("rtl"))) {
      assertThat(Files.readString(file))
          .startsWith("// \u00a9 Acme */ /* `define A $b #if(\n// > synopsys translate_off\n//\n")
          .contains("\n`timescale 1ns/10ps\n");
    }
    assertThatToolsAccept(core, "c_decoder");

    JsonObject manifest =
        JsonParser.parseString(Files.readString(core.resolve("c.json"))).getAsJsonObject();
    String command = manifest.get("command").getAsString();
    assertThat(command).endsWith("--timescale 1ns/10ps --header c.notice --out .");
    Run.of(
        command.replaceAll("^fecgen| c.notice.*", ""),
        core.resolve("c.notice"),
        "--out",
        folder.resolve("again"));
    assertThat(folder.resolve("again/.fecgen.sha256"))
        .hasSameTextualContentAs(core.resolve(".fecgen.sha256"));
  }

  @ParameterizedTest
  @CsvSource({
    "--timescale 1ns, as in 1ns/1ps",
    "--timescale 1ps/1ns, no coarser",
    "--timescale 5ns/1ps, 10 or 100",
    "--timescale 1ns/1ps`x, as in 1ns/1ps",
    "--header nowhere, cannot read nowhere",
    "--header /dev/null, not an empty one",
    "--header /dev/zero, past the limit",
    "--only both, not encoder or decoder"
  })
  void refusesAndWritesNothing(String options, String message) {
    Run run = Run.of("generate " + options + CODE + "--out", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }
}
