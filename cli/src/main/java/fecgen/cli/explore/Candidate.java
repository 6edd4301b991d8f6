package fecgen.cli.explore;

import fecgen.hdlgen.design.CoreOptions;
import java.util.List;

/**
 * A core that could be measured.
 *
 * @param cycles that the measured side takes for a word
 */
record Candidate(CoreOptions options, int cycles) {
  int lanes() {
    return options.lanes();
  }

  /** The command-line words for the options that explore varies. */
  List<String> flags() {
    return CoreOptions.DEFAULTS
        .withLanes(lanes())
        .withSolver(options.solver())
        .withMaxCycles(options.maxCycles())
        .flags();
  }

  String label() {
    return flags().isEmpty() ? "the defaults" : String.join(" ", flags());
  }
}
