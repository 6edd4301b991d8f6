package fecgen.tools;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;

/** Tidies up when Ctrl-C or a signal stops the JVM: programs first, then the files they wrote. */
public final class Shutdown {
  private static final Set<ProcessTree> PROGRAMS = new HashSet<>();
  private static final Set<Scratch> FILES = new HashSet<>();

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(Shutdown::tidy));
    } catch (IllegalStateException e) {
      // The JVM is stopping already, so nothing will be started.
    }
  }

  /** Starts a program. */
  interface Launch {
    ProcessTree start();
  }

  private Shutdown() {}

  /** Whether the JVM is stopping. Failures from then on are effects of that, not causes. */
  public static boolean hasBegun() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }

  /** Ctrl-C reaches a tool and the JVM together, and the tool may well act on it first. */
  static void allowToBegin(Duration patience) {
    Pause.until(Shutdown::hasBegun, patience);
  }

  static synchronized ProcessTree start(String name, Launch launch) {
    if (hasBegun()) {
      throw ToolFailedException.stopped(name, "was not started: fecgen is stopping.", null);
    }
    ProcessTree program = launch.start();
    PROGRAMS.add(program);
    return program;
  }

  static synchronized void forget(ProcessTree program) {
    PROGRAMS.remove(program);
  }

  static synchronized void add(Scratch scratch) {
    FILES.add(scratch);
  }

  static synchronized void forget(Scratch scratch) {
    FILES.remove(scratch);
  }

  private static synchronized void tidy() {
    PROGRAMS.forEach(ProcessTree::kill);
    FILES.forEach(Scratch::delete);
  }
}
