package fecgen.synth;

import static java.nio.charset.StandardCharsets.UTF_8;

import fecgen.tools.BuildCache;
import fecgen.tools.Progress;
import fecgen.tools.RunningProcess;
import fecgen.tools.Scratch;
import fecgen.tools.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A scratch folder where tools run. They see only relative paths, so results do not depend on where
 * the user's folder is, and that folder is not touched until the work is over.
 */
public final class Workspace implements AutoCloseable {
  static final Duration LONGEST_STEP = Duration.ofHours(12);

  private final Scratch scratch = Scratch.folder("fecgen-synth-");
  private final Path root = scratch.path();
  private final SortedMap<String, byte[]> kept = new TreeMap<>();
  private final Progress progress;

  public Workspace(Progress progress) throws IOException {
    this.progress = progress;
  }

  /** Where the log of that name is kept. */
  public static String logPath(String name) {
    return "logs/" + name + ".log";
  }

  public Path resolve(String path) {
    return root.resolve(path);
  }

  /** Writes files for the tools to read, and keeps them. */
  public void add(Map<String, String> texts) throws IOException {
    for (var file : texts.entrySet()) {
      Path path = resolve(file.getKey());
      Files.createDirectories(path.resolveSibling(""));
      Files.writeString(path, file.getValue());
      keep(file.getKey());
    }
  }

  /** Keeps a file that a tool wrote. */
  public void keep(String path) throws IOException {
    kept.put(path, Files.readAllBytes(resolve(path)));
  }

  /** All that is worth handing over, by relative path. */
  public SortedMap<String, byte[]> kept() {
    return new TreeMap<>(kept);
  }

  /** Runs a step and keeps its log. A failed step's log also stays where the exception says. */
  public void run(String step, Subprocess command, String logName) throws IOException {
    run(step, command, logName, LONGEST_STEP);
  }

  void run(String step, Subprocess command, String logName, Duration limit) throws IOException {
    Path log = BuildCache.standard().newLog(logName, "log");
    progress.begin(step, Progress.UNKNOWN);
    try {
      command.directory(root).usualTimeout(limit).run(log);
    } finally {
      progress.end();
      kept.put(logPath(logName), Files.readAllBytes(log));
    }
    Files.delete(log);
  }

  /** Runs a step whose standard output is its product, and writes that to {@code path}. */
  public void capture(String step, Subprocess command, String path) throws IOException {
    Path log = BuildCache.standard().newLog("capture", "log");
    progress.begin(step, Progress.UNKNOWN);
    try (RunningProcess process = command.directory(root).usualTimeout(LONGEST_STEP).start(log)) {
      Files.copy(process.output(), resolve(path));
      process.finish();
    } finally {
      progress.end();
    }
    Files.delete(log);
  }

  /** What a step printed; empty if it has not run. */
  public String log(String name) {
    return new String(kept.getOrDefault(logPath(name), new byte[0]), UTF_8);
  }

  @Override
  public void close() {
    scratch.close();
  }
}
