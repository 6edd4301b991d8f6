package fecgen.sim.verilator;

import fecgen.tools.Progress;
import java.util.function.Supplier;

/** Shows work of unknown length as a step of progress. */
public final class Steps {
  public static final String BUILDING = "Building with Verilator";

  private Steps() {}

  public static <T> T run(Progress progress, String step, Supplier<T> work) {
    progress.begin(step, Progress.UNKNOWN);
    try {
      return work.get();
    } finally {
      progress.end();
    }
  }
}
