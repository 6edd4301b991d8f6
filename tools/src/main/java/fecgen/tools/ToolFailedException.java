package fecgen.tools;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A tool could not start, failed or ran out of time. The message is for users. */
public final class ToolFailedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Path log;
  private final Ending ending;

  private enum Ending {
    FAILED,
    STOPPED,
    TIMED_OUT
  }

  /** The {@code problem} is worded to follow the tool's name: "timed out after 60 s". */
  public ToolFailedException(String tool, String problem, @Nullable Path log) {
    this(tool, problem, log, Ending.FAILED);
  }

  private ToolFailedException(String tool, String problem, @Nullable Path log, Ending ending) {
    super(tool + " " + problem + (log == null ? "" : "\nIts log is " + log));
    this.log = log;
    this.ending = ending;
  }

  static ToolFailedException stopped(String tool, String problem, @Nullable Path log) {
    return new ToolFailedException(tool, problem, log, Ending.STOPPED);
  }

  static ToolFailedException timedOut(String tool, String problem, @Nullable Path log) {
    return new ToolFailedException(tool, problem, log, Ending.TIMED_OUT);
  }

  /** Whether the tool was kept from finishing, so that its input is not to blame. */
  public boolean wasStopped() {
    return ending != Ending.FAILED;
  }

  public boolean ranOutOfTime() {
    return ending == Ending.TIMED_OUT;
  }

  public Optional<Path> log() {
    return Optional.ofNullable(log);
  }
}
