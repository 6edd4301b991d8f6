package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import fecgen.hdlgen.Core;
import fecgen.hdlgen.delivery.Delivery;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.internal.spec.CodeOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Also info and fusesoc, which must agree with what generate writes. */
class GenerateCommandTest {
  private static final String CODE = " --n 7 --k 3 --q 8 ";
  private static final String BEYOND_THE_LIMITS = " --n 1023 --k 423 --q 1024 ";

  @TempDir Path folder;

  @Test
  void writesTheDeliveryAndClearsTheLastOne() throws IOException {
    assertThat(Run.of("generate --name before" + CODE + "--out", folder).status()).isZero();
    Path mine = Files.writeString(folder.resolve("notes.txt"), "mine");
    JsonObject report =
        Run.of("generate --json --name after --erasures" + CODE + "--out", folder).json();
    assertThat(report.get("removed").toString()).contains("rtl/before_decoder.v");
    assertThat(folder.resolve("rtl")).isDirectoryNotContaining("glob:**before*");
    assertThat(mine).hasContent("mine");
    Core core =
        Core.of(
            CodeOptions.parse(CODE).toCode(),
            CoreOptions.DEFAULTS.withName("after").withErasures(true));
    Delivery.files(core).forEach((path, text) -> assertThat(folder.resolve(path)).hasContent(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--n 65537 --k 1 --q 65537", "--n 65537 --k 1 --q 65537 --form evaluation"})
  void infoOnTheLargestCodesStaysShort(String code) {
    assertThat(Run.of("info " + code).out()).contains("... (--json").hasSizeLessThan(5000);
  }

  @Test
  void keepsTheUsersFileUnlessForced() throws IOException {
    Path mine = Files.writeString(folder.resolve("x.json"), "mine");
    assertThat(Run.of("generate --name x" + CODE + "--out", folder).status()).isEqualTo(2);
    assertThat(mine).hasContent("mine");
    assertThat(folder.toFile().list()).hasSize(1);
    assertThat(Run.of("generate --force --name x" + CODE + "--out", folder).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        BEYOND_THE_LIMITS,
        CODE + "--name ../up ",
        CODE + "--lanes 0 ",
        " --n 7 --k 3 --q 6 "
      })
  void impossibleOptionsWriteNothing(String options) {
    assertThat(Run.of("generate" + options + "--out", folder.resolve("out")).status()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void infoAgreesWithTheManifest() throws IOException {
    Run.of("generate --name x" + CODE + "--out", folder);
    JsonObject manifest =
        JsonParser.parseString(Files.readString(folder.resolve("x.json"))).getAsJsonObject();
    JsonObject info = Run.of("info --json" + CODE).json();
    assertThat(info.get("distance").getAsInt()).isEqualTo(5);
    for (String figure : new String[] {"latency", "cycles_per_word"}) {
      assertThat(info.getAsJsonObject("decoder").get(figure))
          .isNotNull()
          .isEqualTo(manifest.getAsJsonObject("decoder").get(figure));
    }
  }

  @Test
  void infoSaysWhyThereIsNoCore() {
    Run run = Run.of("info --json" + BEYOND_THE_LIMITS);
    assertThat(run.status()).isZero();
    assertThat(run.json().get("distance").getAsInt()).isEqualTo(601);
    assertThat(run.json().get("no_core").getAsString()).contains("512");
    assertThat(Run.of("info" + BEYOND_THE_LIMITS).out())
        .contains("Singleton", "none, though the model");
  }

  @ParameterizedTest
  @CsvSource({
    "up-link_input.yml, ::my-top-up-link:0, up_link",
    "input.yml, acme:ip:top-down:1.0, down",
    "2nd_input.yml, ::top-2nd:0, fec_2nd"
  })
  void aFusesocInstanceNamesItsCore(String file, String vlnv, String name) throws IOException {
    Files.writeString(folder.resolve("notice"), "Ours");
    String yaml =
        "{vlnv: '%s', files_root: '%s', parameters: {preset: dmr, header: notice}}"
            .formatted(vlnv, folder);
    Run.of("fusesoc --out", folder.resolve("a"), Files.writeString(folder.resolve(file), yaml));
    assertThat(folder.resolve("a/rtl/" + name + "_decoder.v")).content().startsWith("// Ours\n");
  }

  @Test
  void fusesocsParametersAreGeneratesOptions() throws IOException {
    Path gapi =
        Files.writeString(
            folder.resolve("input.yml"),
            """
            files_root: /somewhere
            gapi: '1.0'
            parameters:
              erasures: true
              field_poly: 13
              k: 2
              name: link
              on-failure: passthrough
              points:
              - 1
              - 3
              - 5
              - 0
              q: 2^3
            vlnv: ::top-link:0
            """);
    assertThat(Run.of("fusesoc --out", folder.resolve("a"), gapi).status()).isZero();
    Run.of(
        "generate --erasures --field-poly 13 --k 2 --name link --on-failure passthrough --points 1,3,5,0 --q 8 --out",
        folder.resolve("b"));
    assertThat(folder.resolve("a/link.core")).exists();
    assertThat(folder.resolve("a/.fecgen.sha256"))
        .hasSameTextualContentAs(folder.resolve("b/.fecgen.sha256"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gapi: 1|has no parameters",
        "parameters: [|is not YAML",
        "parameters: {n: }|needs a plain value",
        "parameters: {colour: red}|--colour"
      })
  void fusesocNamesWhatIsWrong(String yaml, String message) throws IOException {
    Run run =
        Run.of(
            "fusesoc --out",
            folder.resolve("out"),
            Files.writeString(folder.resolve("input.yml"), yaml));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
