package fecgen.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A started program. It and its children die when it is closed, and when the JVM exits. */
public final class RunningProcess implements AutoCloseable {
  private static final Pattern ERROR = Pattern.compile("(?i)\\b(error|fatal)\\b");

  /** Java reports death by a signal as shells do. */
  private static final int SIGNALLED = 128;

  private static final int LAST_SIGNAL = 64;
  private static final int SIGKILL = 9;
  private static final int SIGXCPU = 24;
  private static final int SIGXFSZ = 25;

  /** SIGHUP, SIGINT and SIGTERM, which a terminal or a job scheduler sends to fecgen too. */
  private static final Set<Integer> SHARED_SIGNALS = Set.of(1, 2, 15);

  /** How Verilator and g++ say that the program which they run was stopped from outside. */
  private static final Pattern CHILD_STOPPED =
      Pattern.compile("threw signal (1|2|9|15|24|25)\\b|signal terminated program");

  private final String name;
  private final ProcessTree program;
  private final Process process;
  private final TimeLimit limit;
  private final Watchdog watchdog;
  private final InputStream standardOutput;
  private final OutputStream standardInput;
  private final Path output;
  private final @Nullable Path keptLog;

  private RunningProcess(
      String name, ProcessTree program, TimeLimit limit, Path output, @Nullable Path keptLog) {
    this.name = name;
    this.program = program;
    this.limit = limit;
    this.output = output;
    this.keptLog = keptLog;
    process = program.root();
    watchdog = Watchdog.over(program, limit.duration());
    standardOutput = watchdog.timed(process.getInputStream());
    standardInput = watchdog.timed(process.getOutputStream());
  }

  static RunningProcess start(
      String name, ProcessBuilder builder, TimeLimit limit, Path output, @Nullable Path keptLog) {
    ProcessTree program =
        Shutdown.start(
            name,
            () -> {
              try {
                return new ProcessTree(builder.start());
              } catch (IOException e) {
                throw ToolFailedException.stopped(name, "could not start: " + e.getMessage(), null);
              }
            });
    return new RunningProcess(name, program, limit, output, keptLog);
  }

  /** The program's standard input. A write that times out fails, and {@link #finish} says so. */
  public OutputStream input() {
    return standardInput;
  }

  /** The program's standard output. A read that times out ends it, and {@link #finish} says so. */
  public InputStream output() {
    return standardOutput;
  }

  /** Ends the input and waits. Throws {@link ToolFailedException} unless the exit status is 0. */
  public void finish() {
    try {
      input().close();
    } catch (IOException e) {
      // The program has gone already, and its exit status says why.
    }
    try {
      if (!process.waitFor(limit.duration().toMillis(), TimeUnit.MILLISECONDS)
          || watchdog.hasBitten()) {
        program.kill();
        throw ToolFailedException.timedOut(
            name,
            "timed out after %d s and was stopped.%s"
                .formatted(limit.duration().toSeconds(), limit.advice()),
            keptLog);
      }
    } catch (InterruptedException e) {
      program.kill();
      Thread.currentThread().interrupt();
      throw stopped("was interrupted.");
    }
    if (process.exitValue() != 0) {
      program.kill();
      throw failure(process.exitValue());
    }
  }

  private ToolFailedException failure(int status) {
    int signal = status > SIGNALLED && status <= SIGNALLED + LAST_SIGNAL ? status - SIGNALLED : 0;
    String how =
        signal == 0 ? "failed with exit status " + status : "was killed by signal " + signal;
    String cause = signal == SIGXFSZ ? "File size limit exceeded" : cause();
    String problem = cause.isEmpty() ? how + "." : how + ": " + cause;
    boolean mayBeShared = SHARED_SIGNALS.contains(signal) || CHILD_STOPPED.matcher(cause).find();
    if (mayBeShared) {
      Shutdown.allowToBegin(Duration.ofSeconds(1));
    }
    return mayBeShared || signal == SIGKILL || signal == SIGXCPU || signal == SIGXFSZ
        ? stopped(problem)
        : new ToolFailedException(name, problem, keptLog);
  }

  private ToolFailedException stopped(String problem) {
    return ToolFailedException.stopped(name, problem, keptLog);
  }

  /** The first line of output that speaks of an error, or else the last. */
  private String cause() {
    String last = "";
    try (var lines =
        new BufferedReader(new InputStreamReader(Files.newInputStream(output), UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (ERROR.matcher(line).find()) {
          return line.strip();
        }
        last = line.isBlank() ? last : line.strip();
      }
      return last;
    } catch (IOException e) {
      return last;
    }
  }

  @Override
  public void close() {
    if (process.isAlive() || process.exitValue() != 0) {
      program.kill();
    }
    Shutdown.forget(program);
  }
}
