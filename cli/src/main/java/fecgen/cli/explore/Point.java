package fecgen.cli.explore;

import fecgen.synth.Measurement;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A measured core, as the JSON and the CSV file give it.
 *
 * @param options those that explore varies
 * @param command what generates the core
 * @param mhz the clock after placing, which is never the user's figure or an estimate
 * @param mbps null if the core does not fit, or has no clock at all
 * @param problem why it does not fit
 */
record Point(
    String options,
    @Nullable String solver,
    int lanes,
    @Nullable Integer maxCycles,
    int cyclesPerWord,
    int latency,
    @Nullable Integer logicCells,
    int luts,
    int flipFlops,
    int blockRams,
    int multipliers,
    @Nullable Double logicDelayNs,
    @Nullable Double mhz,
    double bitsPerCycle,
    @Nullable Double mbps,
    @Nullable String problem,
    String command) {

  /** The user's clock, if there is one, holds unless placing gave a lower one. */
  static Point of(
      Candidate core,
      Measurement side,
      double bitsPerWord,
      @Nullable Double usersMhz,
      String command) {
    double bitsPerCycle = bitsPerWord / side.cyclesPerWord();
    Double mbps = side.mbps();
    if (usersMhz != null
        && side.problem() == null
        && (side.mhz() == null || usersMhz < side.mhz())) {
      mbps = rounded(usersMhz * bitsPerCycle);
    }
    List<String> flags = core.flags();
    return new Point(
        String.join(" ", flags),
        core.options().solver() == null ? null : flags.get(flags.indexOf("--solver") + 1),
        core.lanes(),
        core.options().maxCycles(),
        side.cyclesPerWord(),
        side.latency(),
        side.logicCells(),
        side.luts(),
        side.flipFlops(),
        side.blockRams(),
        side.multipliers(),
        side.logicDelayNs(),
        side.mhz(),
        rounded(bitsPerCycle),
        mbps,
        side.problem(),
        command);
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(5)).doubleValue();
  }

  boolean fits() {
    return problem == null;
  }

  /** In logic cells on a device that is placed, and otherwise in LUTs. */
  int area() {
    return Objects.requireNonNullElse(logicCells, luts);
  }

  /** In Mbit/s if there is a clock, and otherwise in bits a cycle. */
  double throughput() {
    return Objects.requireNonNullElse(mbps, bitsPerCycle);
  }

  boolean carries(double wantedMbps) {
    return mbps != null && mbps >= wantedMbps;
  }
}
