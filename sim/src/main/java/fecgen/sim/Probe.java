package fecgen.sim;

import java.util.List;

/** What a simulator records besides the core's outputs. */
enum Probe {
  NONE,
  WAVEFORM,
  COVERAGE;

  List<String> verilatorArguments() {
    return switch (this) {
      case NONE -> List.of();
      case WAVEFORM -> List.of("--trace", "--trace-max-width", "16384");
      case COVERAGE ->
          List.of(
              "--coverage-line",
              "--coverage-toggle",
              "--coverage-max-width",
              Integer.toString(Coverage.WIDEST_SIGNAL));
    };
  }
}
