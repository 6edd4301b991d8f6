package fecgen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fecgen.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordsCommandTest {
  /** 1 + 2x + 3x^2 modulo 7, at x = 0 to 6, is 1 6 3 6 1 2 2. */
  private static final String CODE = " --k 3 --q 7 --points 0..6 ";

  private static final String CORRECTABLE = "1 5 3 6 3 2 2\n";
  private static final String UNCORRECTABLE = "1 1 1 ? ? ? 2\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"model", "rtl"})
  void bothEnginesGiveTheKnownAnswers(String engine) {
    assertThat(Run.fed("1 2 3", "encode --json --engine " + engine + CODE).out())
        .isEqualTo("{\"codeword\": [1, 6, 3, 6, 1, 2, 2]}\n");
    Run run =
        Run.fed(
            CORRECTABLE + UNCORRECTABLE + "? 6 ? 6 1 2 0",
            "decode --json --engine " + engine + CODE);
    assertThat(run.out())
        .isEqualTo(
            """
            {"failed": false, "message": [1, 2, 3], "errors": 2}
            {"failed": true}
            {"failed": false, "message": [1, 2, 3], "errors": 1}
            """);
    assertThat(run.err())
        .isEqualTo("fecgen: word 2 is uncorrectable.\nfecgen: 1 of 3 words failed.\n");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void theRtlEngineMeetsAnErasureLateInTheFile() {
    Run run = Run.fed(CORRECTABLE.repeat(5000) + "? 6 ? 6 1 2 0", "decode --engine rtl" + CODE);
    assertThat(run.out()).isEqualTo("1 2 3\n".repeat(5001));
  }

  @ParameterizedTest
  @CsvSource({
    "--format text,1 2 3,? ? ?",
    "--format hex,1 2 3,x x x",
    "--output codeword,1 6 3 6 1 2 2,? ? ? ? ? ? ?",
    "--on-failure passthrough,1 2 3,1 0 0",
    "--on-failure passthrough --output codeword,1 6 3 6 1 2 2,1 1 1 0 0 0 2"
  })
  void aFailedWordKeepsItsPlace(String options, String corrected, String failed) {
    assertThat(Run.fed(UNCORRECTABLE + CORRECTABLE, "decode " + options + CODE).out().lines())
        .containsExactly(failed, corrected);
  }

  @ParameterizedTest
  @CsvSource({"berlekamp-welch", "syndrome"})
  void eitherSolverGivesTheSameWords(String solver) {
    String code = " --n 7 --k 3 --q 8 --solver " + solver;
    String codeword = Run.fed("1 2 3", "encode" + code).out();
    Run run = Run.fed("? ? 0" + codeword.substring(5) + "? ? ? ? ? 0 0", "decode" + code);
    assertThat(run.out()).as(run.err()).isEqualTo("1 2 3\n? ? ?\n");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void theEvaluationFormHasNoSyndromeSolver() {
    Run run = Run.fed(CORRECTABLE, "decode --solver syndrome" + CODE);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .isEqualTo(
            "fecgen: --solver syndrome needs the systematic form. Leave it out, or use --form systematic.\n");
  }

  @Test
  void anEmptyInputIsPointedOutButIsNoError() {
    Run run = Run.fed("# nothing\n", "decode" + CODE);
    assertThat(run.status()).isZero();
    assertThat(run.err()).isEqualTo("fecgen: standard input holds no words.\n");
  }

  @Test
  void hexIsPaddedToTheSymbolWidth() {
    assertThat(Run.fed("a 3ff", "encode --format hex --n 3 --k 2 --q 1024").out())
        .isEqualTo("00a 3ff 3f5\n");
  }

  @ParameterizedTest
  @CsvSource({
    "--preset dvb,1,188,16",
    "--preset ccsds --interleave 3,1,669,96",
    "--n 256 --k 250 --q 256,1,250,6",
    "--n 9 --k 5 --q 65536,2,5,4"
  })
  void aRawFileOfAnyLengthComesBackExactly(String code, int width, int k, int checks) {
    var random = new Random(1);
    for (int symbols : new int[] {0, 1, 2, k - 1, k, k + 1, 3 * k + 2}) {
      byte[] file = new byte[symbols * width];
      random.nextBytes(file);
      byte[] sent = Run.fed(file, "encode --format raw " + code).bytes();
      assertThat(sent).hasSize(width * (symbols + (symbols + k - 1) / k * checks));
      if (symbols > 0) {
        sent[0] ^= 0x55;
        sent[sent.length - 1] ^= 0x01;
      }
      Run run = Run.fed(sent, "decode --format raw " + code);
      assertThat(run.bytes()).isEqualTo(file);
      assertThat(run.status()).isZero();
    }
  }

  @Test
  void aShortBlockIsAWordOfTheShortenedCode() {
    byte[] message = {1, 2, 3};
    assertThat(Run.fed(message, "encode --format raw --preset dvb").bytes())
        .isEqualTo(Run.fed(message, "encode --format raw --preset dvb --n 19").bytes());
  }

  @Test
  void aCorrectionInThePaddingIsAFailure() {
    String code = " --format raw --n 8 --k 4 --q 256";
    byte[] codeword = Run.fed(new byte[] {9, 0, 1, 2}, "encode" + code).bytes();
    Run run = Run.fed(Arrays.copyOfRange(codeword, 2, 8), "decode" + code);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.bytes()).containsExactly(1, 2);
  }

  @Test
  void theEvaluationFormHasNoShortBlock() {
    assertThat(Run.fed(new byte[] {1, 2, 3, 4}, "encode --format raw" + CODE).err())
        .contains("offset 3", "cannot be shortened");
  }

  @Test
  void badInputLeavesTheOldOutputAlone() throws IOException {
    Path in = Files.writeString(folder.resolve("in.txt"), "1 2 3\n".repeat(9000) + "1 2\n");
    Path out = Files.writeString(folder.resolve("out.txt"), "old");
    Run run = Run.of("encode" + CODE, in, "-o", out);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(in + " line 9001: 2 symbols, but this code has 3");
    assertThat(out).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(2);
    assertThat(Run.of("encode" + CODE, in).out()).hasLineCount(9000);
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    Path in = Files.writeString(folder.resolve("in.txt"), "1 2 3");
    for (Path out :
        List.of(
            in,
            Files.createSymbolicLink(folder.resolve("soft"), in),
            Files.createLink(folder.resolve("hard"), in))) {
      assertThat(Run.of("encode" + CODE, in, "-o", out).err())
          .contains("the output is the input file");
    }
    assertThat(in).hasContent("1 2 3");
  }

  @Test
  void aLiveStreamIsAnsweredBeforeMoreArrives() {
    var out = new ByteArrayOutputStream();
    List<String> seenWhileWaiting = new ArrayList<>();
    var pause =
        new InputStream() {
          @Override
          public int read() {
            seenWhileWaiting.add(out.toString(UTF_8));
            return -1;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    var in = new SequenceInputStream(new ByteArrayInputStream(CORRECTABLE.getBytes(UTF_8)), pause);
    Main.run(new Terminal(in, out, System.err, false), ("decode" + CODE).strip().split(" ", -1));
    assertThat(seenWhileWaiting).first().isEqualTo("1 2 3\n");
  }
}
