package fecgen.tools;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A tool could not start, failed or ran out of time. The message is for users. */
public final class ToolFailedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Path log;
  private final boolean stopped;

  /** The {@code problem} is worded to follow the tool's name: "timed out after 60 s". */
  public ToolFailedException(String tool, String problem, @Nullable Path log) {
    this(tool, problem, log, false);
  }

  private ToolFailedException(String tool, String problem, @Nullable Path log, boolean stopped) {
    super(tool + " " + problem + (log == null ? "" : "\nIts log is " + log));
    this.log = log;
    this.stopped = stopped;
  }

  static ToolFailedException stopped(String tool, String problem, @Nullable Path log) {
    return new ToolFailedException(tool, problem, log, true);
  }

  /** Whether the tool was kept from finishing, so that its input is not to blame. */
  public boolean wasStopped() {
    return stopped;
  }

  public Optional<Path> log() {
    return Optional.ofNullable(log);
  }
}
