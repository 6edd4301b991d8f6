package fecgen.sim.verilator;

import java.util.List;

/** What a simulator records besides the core's outputs. */
public enum Probe {
  NONE,
  WAVEFORM,
  COVERAGE;

  /**
   * Wider signals and memories are left out of coverage, since each bit is compared on every cycle.
   */
  private static final int WIDEST_SIGNAL = 1024;

  List<String> verilatorArguments() {
    return switch (this) {
      case NONE -> List.of();
      case WAVEFORM -> List.of("--trace", "--trace-max-width", "16384");
      case COVERAGE ->
          List.of(
              "--coverage-line",
              "--coverage-toggle",
              "--coverage-max-width",
              Integer.toString(Probe.WIDEST_SIGNAL));
    };
  }
}
