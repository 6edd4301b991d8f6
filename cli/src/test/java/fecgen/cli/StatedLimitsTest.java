package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import fecgen.sim.stimulus.Campaign;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Both sides of each limit in docs/limits.md, from the command line. */
class StatedLimitsTest {
  private static final String ENCODE = "encode --k 3 --q 7 --points 0..6";
  private static final String CODEWORD = "1 6 3 6 1 2 2\n";

  @TempDir Path folder;

  /** The options hold %s where the value goes. */
  record Limit(String options, Object inside, Object outside, String named) {}

  static List<Limit> ofCores() {
    return List.of(
        new Limit("--n 7 --k 3 --q %s", 65537, 65539, "limit of 65537"),
        new Limit("--n %s --k 65535 --q 65537", 65537, 65538, "limit of 65537"),
        new Limit("--n %s --k 1 --q 2", 2, 1, "--n 2"),
        new Limit("--n 600 --k %s --q 1024", 88, 87, "limit is 512"),
        new Limit("--n 1027 --k %s --q 2048 --form evaluation", 1024, 1025, "is 1024"),
        new Limit("--n 15 --k 11 --q 16 --lanes %s", 64, 65, "1 to 64"),
        new Limit("--n 15 --k 11 --q 16 --interleave %s", 256, 257, "limit of 256"),
        new Limit("--n %s --k 4094 --q 8192 --interleave 256", 4096, 4097, "limit of 1048576"),
        new Limit("--n 255 --k 1 --q 256 --interleave %s", 129, 130, "limit of 16383"),
        new Limit("--n 7 --k 3 --q 8 --name %s", "a".repeat(64), "a".repeat(65), "limit is 64"),
        new Limit("--n 7 --k 2 --q 8 --radius %s", 4, 5, "Johnson bound"),
        new Limit("--n 63 --k 1 --q 64 --radius %s", 61, 62, "limit is 32"),
        new Limit("--preset jt65 --radius %s", 35, 36, "limit is 16,777,216"));
  }

  private static void assertRefused(Run run, String named) {
    assertThat(run.err()).contains(named).hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("ofCores")
  void aCoreJustInsideIsPlannedAndOneJustOutsideIsRefused(Limit limit) {
    Run inside = Run.of("info --json " + limit.options().formatted(limit.inside()));
    assertThat(inside.json().getAsJsonObject("decoder").get("latency").getAsInt()).isPositive();
    String outside = limit.options().formatted(limit.outside());
    assertRefused(Run.of("generate " + outside + " --out", folder.resolve("core")), limit.named());
    assertThat(folder).isEmptyDirectory();
  }

  static Stream<String> largestCores() {
    return Stream.concat(
        ofCores().stream().map(limit -> limit.options().formatted(limit.inside())),
        Stream.of(
            "--n 59049 --k 58537 --q 59049 --lanes 64 --erasures --output codeword"
                + " --optimize latency --on-failure passthrough --name "
                + "a".repeat(64),
            "--n 65536 --k 65024 --q 65536 --interleave 16 --erasures --output codeword"));
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("largestCores")
  void aCoreJustInsideIsGeneratedInASmallHeap(String options) throws Exception {
    Shell shell = Session.run(folder, "exec fecgen generate --out core " + options);
    assertThat(shell.output()).contains("Wrote ");
    assertThat(shell.status()).isZero();
    assertThat(folder.resolve("work/core/rtl")).isDirectoryContaining("glob:**_decoder.v");
  }

  @Test
  void pastTheWorkOfAListDecoder() {
    assertRefused(Run.of("decode --n 255 --k 63 --q 256 --radius 126"), "2,000,000,000");
  }

  @Tag("full")
  @Test
  void withinTheWorkOfAListDecoder() {
    String word = "1 2 3 4 5 ".repeat(25) + "0 ".repeat(130);
    Run run = Run.fed(word, "decode --n 255 --k 63 --q 256 --radius 125 --json");
    assertThat(run.out()).contains("[" + "0, ".repeat(62) + "0], \"errors\": 125}");
  }

  private static void assertLimitOfAFile(
      String format, IntFunction<String> file, int limit, String named) {
    Run inside = Run.fed(file.apply(limit), ENCODE + " --format " + format);
    assertThat(inside.out()).isEqualTo(CODEWORD);
    assertRefused(Run.fed(file.apply(limit + 1), ENCODE + " --format " + format), named);
  }

  @Test
  void wordFiles() {
    assertLimitOfAFile(
        "text", length -> " ".repeat(length - 5) + "1 2 3\n", 1_048_576 + 32 * 3, "1048672");
    assertLimitOfAFile("text", titles -> "Title\n".repeat(titles) + "1 2 3\n", 8, "with #");
    assertLimitOfAFile("hex", length -> "0".repeat(length - 1) + "1 2 3\n", 256, "256");
  }

  private Run board(String id, long hertz, int baud) throws IOException {
    String text =
        """
        {"id": "%s", "family": "ice40", "part": "iCE40UP5K", "package": "SG48",
         "clock": {"pin": "35", "hz": %d}, "uart": {"rx": "6", "tx": "9", "baud": %d},
         "leds": {"pins": ["37"]}}
        """
            .formatted(id, hertz, baud);
    return Run.of("boards", Files.writeString(folder.resolve("board.json"), text));
  }

  @ParameterizedTest
  @CsvSource({
    "10000, 1000, 9999, 1000, from 10000 to 1000000000",
    "1000000000, 1000000, 1000000001, 1000000, from 10000 to 1000000000",
    "12000000, 300, 12000000, 299, from 300 to 12000000",
    "120000000, 12000000, 120000000, 12000001, from 300 to 12000000",
    "8000000, 1000000, 7000000, 1000000, at least 8 cycles",
    "10199999, 1000000, 10200001, 1000000, within 2%"
  })
  void aBoardsClockAndBaudRate(long hertz, int baud, long badHertz, int badBaud, String named)
      throws IOException {
    assertThat(board("a", hertz, baud).out()).contains("" + hertz);
    assertRefused(board("a", badHertz, badBaud), named);
  }

  @Test
  void aBoardsId() throws IOException {
    assertThat(board("a".repeat(64), 12_000_000, 9600).out()).contains("a".repeat(64));
    assertRefused(board("a".repeat(65), 12_000_000, 9600), "64");
  }

  /** These runs would take hours, so the value inside is shown to get as far as a later mistake. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          synth --preset dmr --device absent --out absent --seeds %s | 99   | 100    | from 1 to 99
          board-test absent --port absent --timeout %s               | 3600 | 3600.1 | at most 3600
          """)
  void theLengthOfARun(String line, String inside, String outside, String named) {
    assertThat(Run.of(line.formatted(inside)).err()).contains("absent").doesNotContain(named);
    assertRefused(Run.of(line.formatted(outside)), named);
  }

  @Test
  void theWordsOfACampaign() {
    long most = 1_000_000_000_000_000L;
    assertThatNoException().isThrownBy(() -> Campaign.of(most, 1));
    assertRefused(Run.of("cosim --preset dmr --words " + (most + 1)), "10^15");
  }

  @Tag("full")
  @Test
  void theCodesInAPlot() {
    StringBuilder line = new StringBuilder("curve --preset dmr --words 0");
    for (int k = 1; k <= 7; k++) {
      line.append(" --compare=--n\t15\t--q\t16\t--k\t").append(k);
    }
    assertThat(Run.of(line + " --out", folder.resolve("a.svg")).status()).isZero();
    assertRefused(Run.of(line + " --compare dvb --out", folder.resolve("b.svg")), "at most 8");
  }
}
