package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The files in stored/version-1.zip were written by commit be22c4e, and must always work. */
class StoredFilesTest {
  private static final String CORE = "--n 7 --k 3 --q 8 --erasures --interleave 2 --name old";
  private static final String LIST =
      "--n 5 --k 2 --q 9 --form evaluation --radius 2 --name old_list";
  private static final String ODD = "--n 3 --k 1 --q 5 --name old_odd";

  @TempDir Path folder;

  @BeforeEach
  void unpack() throws IOException {
    try (var zip = new ZipInputStream(getClass().getResourceAsStream("/stored/version-1.zip"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path path = folder.resolve(entry.getName());
        if (!entry.isDirectory()) {
          Files.createDirectories(path.getParent());
          Files.copy(zip, path);
        }
      }
    }
  }

  @Test
  void wordFilesDecode() throws IOException {
    String messages = Files.readString(folder.resolve("messages.txt"));

    assertThat(passing("decode --n 7 --k 3 --q 8", folder.resolve("words.txt")).out())
        .isEqualTo(messages);
    assertThat(passing("decode --n 7 --k 3 --q 8 --format hex", folder.resolve("words.hex")).out())
        .isEqualTo(messages);
    assertThat(
            passing("decode --n 15 --k 11 --q 256 --format raw", folder.resolve("coded.bin")).out())
        .isEqualTo(Files.readString(folder.resolve("plain.txt")));
  }

  @ParameterizedTest
  @CsvSource({"core, " + CORE, "list, " + LIST})
  void aFolderPassesCosimulation(String name, String options) {
    passing("cosim --words 300 " + options, "--rtl", folder.resolve(name));
  }

  @Test
  void aFolderKeepsEveryPropertyThatItHad() {
    Proof proof = Proof.of(ODD, "--rtl", folder.resolve("odd"));

    assertThat(proof.outcome()).as("%s", proof.verdicts()).isEqualTo("proved");
    for (String name :
        List.of(
            "encoder.outlet_not_overrun",
            "decoder.buffer_addresses",
            "decoder.no_word_lost",
            "field.decoder_imported",
            "field.gf_mul",
            "field.gf_inv",
            "chain.first_word")) {
      assertThat(proof.verdicts()).containsEntry(name, "proved");
    }
  }

  @ParameterizedTest
  @CsvSource({"encoder, encoder", "decoder, decoder|gf_inv"})
  void aFolderWithOneSideIsCheckedBesideANewOther(String missing, String modules)
      throws IOException {
    Path core = folder.resolve("odd");
    try (Stream<Path> files = Files.list(core.resolve("rtl"))) {
      String pattern = ".*old_odd_(" + modules + ").*";
      for (Path file : files.filter(it -> it.toString().matches(pattern)).toList()) {
        Files.delete(file);
      }
    }
    Path manifest = core.resolve("old_odd.json");
    JsonObject json = JsonParser.parseString(Files.readString(manifest)).getAsJsonObject();
    json.remove(missing);
    Files.writeString(manifest, json.toString());

    Proof proof = Proof.of(ODD + " --only outlet_not_overrun,field", "--rtl", core);
    assertThat(proof.outcome()).as("%s", proof.verdicts()).isEqualTo("proved");
  }

  @Test
  void anInterleaverKeepsItsProperties() {
    String only = " --only decoder.split_not_overrun,decoder.merged_not_overrun,field.gf_mul";

    assertThat(Proof.of(CORE + only, "--rtl", folder.resolve("core")).verdicts().values())
        .containsExactly("proved", "proved", "proved");
  }

  @Test
  void aFolderRegeneratesWithTheSamePortsAndNoStaleModule() throws IOException {
    Path core = folder.resolve("core");
    List<String> before = portsOf(core);

    passing("generate " + CORE, "--out", core);

    assertThat(portsOf(core)).hasSize(22).isEqualTo(before);
    assertThat(core.resolve("rtl/old_decoder_framer.v")).doesNotExist();
  }

  @Test
  void aBoardFileAndABitstreamStillWork() {
    passing("boards", folder.resolve("board.json"));
    passing("board-test --simulate --words 4", folder.resolve("board"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(
      resources = "/stored/version-1-reports.txt",
      delimiter = '\t',
      quoteCharacter = '`')
  void aJsonReportKeepsEveryField(String command, String stored) {
    assertThat(pathsIn("", passing(command).json()).toList())
        .containsAll(pathsIn("", JsonParser.parseString(stored)).toList());
  }

  private static Stream<String> pathsIn(String path, JsonElement json) {
    if (json.isJsonArray()) {
      return json.getAsJsonArray().asList().stream().flatMap(item -> pathsIn(path + "[]", item));
    }
    return json.isJsonObject()
        ? json.getAsJsonObject().entrySet().stream()
            .flatMap(field -> pathsIn(path + "." + field.getKey(), field.getValue()))
        : Stream.of(path);
  }

  private static List<String> portsOf(Path core) throws IOException {
    List<String> ports = new ArrayList<>();
    for (String top : List.of("old_encoder", "old_decoder")) {
      Files.readAllLines(core.resolve("rtl/" + top + ".v")).stream()
          .filter(line -> line.matches("  (in|out)put .*"))
          .forEach(ports::add);
    }
    return ports;
  }

  private static Run passing(String line, Object... more) {
    Run run = Run.of(line, more);
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    return run;
  }
}
