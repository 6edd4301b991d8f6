package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.internal.spec.CodeOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

class CosimCommandTest {
  private static final String CODE = "--n 7 --k 3 --q 8";
  private static final String COSIM = "cosim " + CODE;
  private static final Core CORE = Core.of(CodeOptions.parse(CODE).toCode(), CoreOptions.DEFAULTS);

  @TempDir Path folder;

  private static String query(Path xml, String path) throws XPathExpressionException {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(path, new InputSource(xml.toUri().toString()));
  }

  private static JsonObject decoder(Run run) {
    return run.json().getAsJsonObject("decoder");
  }

  @Test
  void passesAndShowsWhatItMeasured() throws Exception {
    Path xml = folder.resolve("report.xml");
    Run run = Run.of(COSIM + " --words 300 --time-bare --junit", xml);
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.out())
        .containsPattern("_decoder +300 +\\d+ +\\d+ +" + CORE.decoder().latency() + " +7\n")
        .contains("PASS", "The bare cores take");
    assertThat(query(xml, "count(/testsuites/testsuite/testcase)")).isEqualTo("2");
    assertThat(query(xml, "count(//failure)")).isEqualTo("0");
  }

  @Test
  void shardsAddUpToTheWholeCampaign() {
    Map<String, Long> sums = new HashMap<>();
    for (int shard = 1; shard <= 3; shard++) {
      JsonObject share = decoder(Run.of(COSIM + " --words 700 --json --shard", shard + "/3"));
      for (String key : new String[] {"words", "corrected", "flagged", "cycles"}) {
        sums.merge(key, share.get(key).getAsLong(), Long::sum);
      }
    }
    JsonObject whole = decoder(Run.of(COSIM + " --words 700 --json"));
    assertThat(sums).containsEntry("words", 700L);
    sums.forEach((key, sum) -> assertThat(sum).as(key).isEqualTo(whole.get(key).getAsLong()));
  }

  @Test
  void addsCoverageOnlyWhenAsked() {
    String command = "cosim --n 2 --k 1 --q 2 --words 4";
    Run text = Run.of(command + " --coverage");
    assertThat(text.status()).as(text.err()).isZero();
    assertThat(text.out())
        .containsPattern("_decoder_output +\\d+\\.\\d% \\d+/\\d+ +\\d+\\.\\d% \\d+/\\d+\n")
        .containsPattern("(?s)Toggles missed .*_encoder: m_axis_tdata\\[7:1\\]")
        .containsPattern("(?s)Stimulus missed .*long_pauses.*PASS");

    JsonObject with = Run.of(command + " --coverage --json").json();
    JsonObject covered = with.remove("coverage").getAsJsonObject().getAsJsonObject("decoder");
    assertThat(covered.keySet())
        .containsExactly("top", "lines", "toggles", "modules", "classes_hit", "classes_missed");
    assertThat(covered.get("classes_missed").toString())
        .contains("after_reset")
        .doesNotContain("line_rate", "erasures_only");
    JsonObject without = Run.of(command + " --json").json();
    assertThat(without.keySet()).isEqualTo(with.keySet());
    assertThat(without.get("decoder")).isEqualTo(with.get("decoder"));
  }

  @Test
  void takesTheUsersWords() {
    Run run = Run.fed("1 2 3 7 6 4 5\n0 0 0 0 0 0 0\n0 5 0 0 0 0 1\n", COSIM + " --json --input -");
    assertThat(run.status()).isZero();
    assertThat(decoder(run).get("words").getAsInt()).isEqualTo(3);
    assertThat(decoder(run).get("corrected").getAsInt()).isEqualTo(1);
    assertThat(decoder(run).getAsJsonObject("coverage").get("user_word").getAsInt()).isEqualTo(3);
  }

  @Test
  void aMismatchIsReportedWithACommandThatRepeatsIt() throws Exception {
    Path core = slowerThanItsManifest(folder.resolve("Bob's <core> & co"));
    Path xml = folder.resolve("report.xml");
    Run run = Run.of(COSIM + " --json --seed -7 --shard 2/3 --rtl", core, "--junit", xml);
    assertThat(run.status()).isEqualTo(1);
    JsonObject mismatch = decoder(run).getAsJsonObject("mismatch");
    // The first timed word of batch 2, which opens with 8 stalled ones.
    assertThat(mismatch.get("word").getAsInt()).isEqualTo(128 + 8 + 1);
    assertThat(Path.of(mismatch.get("waveform").getAsString())).isNotEmptyFile();
    String summary = mismatch.get("summary").getAsString();
    String repeat = mismatch.get("repeat").getAsString();
    assertThat(query(xml, "//testsuite/@failures")).isEqualTo("1");
    assertThat(query(xml, "//failure/@message")).isEqualTo(summary);
    assertThat(query(xml, "//failure")).contains(repeat);

    String[] words =
        Shell.run(folder, "fecgen() { printf '%s\\n' \"$@\"; }; " + repeat)
            .output()
            .lines()
            .toArray(String[]::new);
    Run again = Run.of("", (Object[]) words);
    assertThat(again.status()).isEqualTo(1);
    assertThat(again.out()).contains("FAIL", summary, mismatch.get("input").getAsString(), repeat);
  }

  private static Path slowerThanItsManifest(Path core) throws IOException {
    Path rtl = Files.createDirectories(core.resolve("rtl"));
    for (Map.Entry<String, String> file : CORE.rtl().entrySet()) {
      Files.writeString(rtl.resolve(file.getKey()), file.getValue());
    }
    Files.writeString(
        core.resolve(CORE.name() + ".json"),
        """
        {"encoder": {"latency": %d, "cycles_per_word": 7}, "decoder": {"latency": 7, "cycles_per_word": 7}}
        """
            .formatted(CORE.encoder().latency()));
    return core;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --words 0               |               | --words must be
          --shard 0/4             |               | from 1 to N
          --shard half            |               | such as 3/8
          --shard 9/9             |               | fewer shards
          --shard 1/2 --batch 1   |               | Leave out --shard
          --format raw            |               | describes --input
          --input - --words 5     |               | Leave out --words
          --input -               | '# nothing'   | no words
          --input -               | 1 2 3         | line 1
          --input -               | 0 0 ? 0 0 0 0 | Add --erasures
          --input no-such-file    |               | no such file
          --rtl no-such-folder    |               | there is no folder
          """)
  void badInputIsRefusedAndWritesNothing(String options, String input, String cause) {
    Run run =
        Run.fed(
            input == null ? "" : input,
            COSIM + " " + options,
            "--junit",
            folder.resolve("report.xml"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theReportNeverReplacesTheInput() throws IOException {
    Path words = Files.writeString(folder.resolve("words.txt"), "0 0 0 0 0 0 0");
    assertThat(Run.of(COSIM + " --input", words, "--junit", words).status()).isEqualTo(2);
    assertThat(words).hasContent("0 0 0 0 0 0 0");
  }
}
