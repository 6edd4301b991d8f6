package fecgen.sim.verilator;

import fecgen.tools.BuildCache;
import fecgen.tools.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Logs that are kept only when something fails. */
public final class Log {
  private Log() {}

  static void run(BuildCache cache, String stem, Subprocess command) {
    Path log = cache.newLog(stem, "log");
    command.run(log);
    discard(log);
  }

  public static void discard(Path log) {
    try {
      Files.deleteIfExists(log);
    } catch (IOException e) {
      // The cache evicts it in time.
    }
  }
}
