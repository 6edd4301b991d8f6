package fecgen.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command to run. No shell is involved, so every argument stays text. */
public final class Subprocess {
  private final String name;
  private final ProcessBuilder builder;
  private TimeLimit timeout = TimeLimit.usually(Duration.ofHours(1));

  private Subprocess(Path executable) {
    name = String.valueOf(executable.getFileName());
    builder = new ProcessBuilder(executable.toAbsolutePath().toString());
  }

  /** Throws {@link MissingToolException} if the tool is not installed. */
  public static Subprocess of(Tool tool) {
    return new Subprocess(tool.require());
  }

  public static Subprocess of(Path executable) {
    return new Subprocess(executable);
  }

  public Subprocess arguments(String... arguments) {
    return arguments(List.of(arguments));
  }

  public Subprocess arguments(List<String> arguments) {
    builder.command().addAll(arguments);
    return this;
  }

  public Subprocess directory(Path directory) {
    builder.directory(directory.toFile());
    return this;
  }

  /** How long any one wait for the program may last: $FECGEN_TIMEOUT or an hour by default. */
  public Subprocess timeout(Duration timeout) {
    this.timeout = TimeLimit.exactly(timeout);
    return this;
  }

  /** Like {@link #timeout}, but $FECGEN_TIMEOUT overrides it. */
  public Subprocess usualTimeout(Duration timeout) {
    this.timeout = TimeLimit.usually(timeout);
    return this;
  }

  /** Runs to the end with all output in {@code log}, or throws {@link ToolFailedException}. */
  public void run(Path log) {
    run(log, log);
  }

  private void run(Path output, @Nullable Path keptLog) {
    builder.redirectErrorStream(true).redirectOutput(output.toFile());
    try (RunningProcess process = RunningProcess.start(name, builder, timeout, output, keptLog)) {
      process.finish();
    }
  }

  /** Runs to the end and returns all that it printed, or throws {@link ToolFailedException}. */
  public String output() {
    try (Scratch output = Scratch.at(Files.createTempFile("fecgen-", ".log"))) {
      run(output.path(), null);
      byte[] printed = Files.readAllBytes(output.path());
      if (printed.length == 0) {
        // A tool may print to a full disk and still exit 0. This write would fail too.
        Files.write(output.path(), new byte[1]);
      }
      return new String(printed, UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot keep the output of %s in %s (%s). Free some space there."
              .formatted(name, System.getProperty("java.io.tmpdir"), e.getMessage()),
          e);
    }
  }

  /** Starts the program with pipes for standard input and output; its errors go to the log. */
  public RunningProcess start(Path log) {
    builder.redirectErrorStream(false).redirectOutput(Redirect.PIPE).redirectError(log.toFile());
    return RunningProcess.start(name, builder, timeout, log, log);
  }
}
