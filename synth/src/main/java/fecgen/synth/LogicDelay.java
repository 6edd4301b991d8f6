package fecgen.synth;

import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import fecgen.tools.ToolFailedException;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Yosys's estimate of the longest path through a 7-series netlist. It leaves out all routing. */
public final class LogicDelay {
  /**
   * The models are read again with their timing, or carry chains and wide multiplexers are free.
   */
  private static final String SCRIPT =
      "delete =A:blackbox =A:whitebox; read_verilog -lib -specify -nowb +/xilinx/cells_sim.v;"
          + " setattr -unset sta_arrival w:*; sta";

  private static final double PICOSECONDS_A_NANOSECOND = 1000;

  private LogicDelay() {}

  public static boolean covers(Family family) {
    return family == Family.XC7;
  }

  /** It is a run of its own, so that a Yosys that cannot time a netlist still gives its area. */
  static Optional<Double> nanoseconds(Workspace work, String top, String logName)
      throws IOException {
    try {
      work.run(
          "timing " + top,
          Subprocess.of(Tool.YOSYS).arguments("-p", SCRIPT, Yosys.netlistOf(top)),
          logName);
    } catch (ToolFailedException e) {
      if (e.wasStopped()) {
        throw e;
      }
      return Optional.empty();
    }
    return parse(work.log(logName), top);
  }

  static Optional<Double> parse(String log, String top) {
    return Pattern.compile("Latest arrival time in '" + Pattern.quote(top) + "' is (\\d+):")
        .matcher(log)
        .results()
        .findFirst()
        .map(found -> Double.parseDouble(found.group(1)) / PICOSECONDS_A_NANOSECOND);
  }
}
