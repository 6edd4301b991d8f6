package fecgen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fecgen.cli.options.CodeMixin;
import fecgen.cli.terminal.ProgressLine;
import fecgen.cli.terminal.Terminal;
import fecgen.model.internal.spec.Presets;
import fecgen.model.internal.spec.option.Option;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

class MainTest {
  static Stream<String> commands() {
    return Arrays.stream(Main.class.getAnnotation(Command.class).subcommands())
        .map(type -> type.getAnnotation(Command.class).name());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpJsonAndAPlaceInTheManual(String command) throws IOException {
    Run help = Run.of(command + " --help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("Usage: fecgen " + command, "--json");
    assertThat(Files.readString(Path.of("../docs/commands.md"))).contains("`" + command);
  }

  @Test
  void everyOptionOfACodeIsOnTheCommandLine() {
    assertThat(CommandSpec.forAnnotatedObject(new CodeMixin()).optionsMap().keySet())
        .containsExactlyInAnyOrderElementsOf(
            Option.OF_A_CODE.stream().map(Option::toString).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--json|name a command",
        "genrate|Did you mean generate",
        "info --preset dvb --erasure|Did you mean --erasures",
        "info --preset dvd|dvb",
        "info --n 300 --k 200 --q 256|Try --q 512",
        "info --preset dvb --n 100 --n 90|only once",
        "info --preset dvb --output both|is not message or codeword",
        "info --preset dvb --lanes many|--lanes",
        "info --preset dvb --name 1x|--name",
        "generate --preset dvb|--out",
        "generate --preset dvb --out=|the path is empty",
        "encode --preset dvb @missing|cannot read @missing: no such file",
        "encode --preset dvb .|it is a folder"
      })
  void badOptionsGetOneLineAndStatusTwo(String line, String message) {
    Run run = Run.of(line);
    assertThat(run.err()).startsWith("fecgen: ").contains(message).hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void theVersionIsTheOneThatFusesocSees() throws IOException {
    String version = Run.of("--version --json").json().get("version").getAsString();
    assertThat(Run.of("--version").out()).matches("fecgen \\d+\\.\\d+\\.\\d+\n").contains(version);
    assertThat(Files.readAllLines(Path.of("../fecgen.core"))).contains("name: ::fecgen:" + version);
  }

  @Test
  void listsEveryPreset() {
    assertThat(Run.of("presets --json").jsonLines())
        .extracting(preset -> preset.get("name").getAsString())
        .isEqualTo(Presets.names());
    assertThat(Run.of("presets").out()).contains("--n 204 --k 188", "(add --n, --k)");
  }

  @ParameterizedTest
  @CsvSource({
    "No space left on device,2,fecgen: cannot write standard output: No space left on device. Free some space there.",
    "Broken pipe,141,''"
  })
  void aFailingOutputLeavesNoStackTrace(String reason, int status, String message) {
    var failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(reason);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            write(0);
          }
        };
    var err = new ByteArrayOutputStream();
    var terminal =
        new Terminal(
            InputStream.nullInputStream(), failing, new PrintStream(err, true, UTF_8), false);
    assertThat(Main.run(terminal, "presets")).isEqualTo(status);
    assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
  }

  @Test
  void aProgressBarIsDrawnAndThenErased() {
    var screen = new ByteArrayOutputStream();
    var progress = new ProgressLine(new PrintStream(screen, true, UTF_8), Duration.ZERO);
    progress.begin("words", 10);
    progress.advance(4);
    progress.end();
    assertThat(screen.toString(UTF_8)).contains("words", "4/10").endsWith(ProgressLine.ERASE);
  }
}
