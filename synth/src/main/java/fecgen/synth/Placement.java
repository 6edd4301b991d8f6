package fecgen.synth;

import static java.util.stream.Collectors.joining;

import fecgen.tools.Subprocess;
import fecgen.tools.ToolFailedException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one run of nextpnr.
 *
 * @param mhz the fastest clock from register to register, or null if the design was not routed
 */
public record Placement(List<Usage> usage, @Nullable Double mhz) {
  public static final String LOGIC_CELLS = "logic cells";
  public static final String BLOCK_RAMS = "block RAMs";

  private static final Map<String, String> RESOURCES =
      Map.of(
          "ICESTORM_LC", LOGIC_CELLS,
          "TRELLIS_COMB", LOGIC_CELLS,
          "LUT4", LOGIC_CELLS,
          "ICESTORM_RAM", BLOCK_RAMS,
          "DP16KD", BLOCK_RAMS,
          "BSRAM", BLOCK_RAMS);
  private static final Pattern USAGE =
      Pattern.compile("(?m)^Info:\\s+(\\w+):\\s+(\\d+)/\\s*(\\d+)\\s+\\d+%");
  private static final Pattern CLOCK = Pattern.compile("Max frequency for clock.*: ([\\d.]+) MHz");
  private static final Pattern GAVE_UP =
      Pattern.compile(
          "(?i)ERROR: (unable to (find (legal )?placement|place cell '[^']*' of)"
              + "|failed to (expand|place|route|find a route))");

  /** Before any run. */
  public static final Placement NONE = new Placement(List.of(), null);

  /**
   * Runs nextpnr, after the attempt that gave this outcome. A design that is too large or slow is
   * an outcome; any other failure is the tool's, and is thrown.
   */
  public Placement next(
      Workspace work, String step, Subprocess nextpnr, Attempt attempt, String logName)
      throws IOException {
    boolean anneals = attempt.equals(Attempt.ANNEALING);
    try {
      work.run(
          step + attempt.manner(),
          nextpnr.arguments(attempt.nextpnrOptions()),
          logName,
          anneals ? Attempt.annealingTime(logicCells()) : Workspace.LONGEST_STEP);
    } catch (ToolFailedException e) {
      if (anneals && e.ranOutOfTime()) {
        return new Placement(usage, null);
      }
      return afterFailure(work.log(logName))
          .filter(outcome -> !e.wasStopped())
          .orElseThrow(() -> e);
    }
    return parse(work.log(logName));
  }

  /** Empty unless the design's size or speed explains the failure. */
  static Optional<Placement> afterFailure(String log) {
    if (log.contains("ERROR: Max frequency for clock")) {
      return Optional.of(parse(log));
    }
    var unplaced = new Placement(usageIn(log), null);
    boolean crowded =
        GAVE_UP.matcher(log).find()
            && unplaced.usage.stream().anyMatch(use -> 2 * use.used() > use.available());
    return crowded || unplaced.overflows() ? Optional.of(unplaced) : Optional.empty();
  }

  /** Whether it needs more of something than the chip has, so that no attempt can place it. */
  public boolean overflows() {
    return !usage.stream().allMatch(Usage::fits);
  }

  /** Reads the log of a run that routed. The last clock figure is the one after routing. */
  static Placement parse(String log) {
    double mhz =
        CLOCK
            .matcher(log)
            .results()
            .map(found -> Double.parseDouble(found.group(1)))
            .reduce((earlier, later) -> later)
            .orElseThrow(() -> new ToolFailedException("nextpnr", "reported no clock.", null));
    return new Placement(usageIn(log), mhz);
  }

  static List<Usage> usageIn(String log) {
    List<Usage> usage = new ArrayList<>();
    for (Matcher line = USAGE.matcher(log); line.find(); ) {
      String name = RESOURCES.getOrDefault(line.group(1), line.group(1));
      var use = new Usage(name, Integer.parseInt(line.group(2)), Integer.parseInt(line.group(3)));
      if (RESOURCES.containsKey(line.group(1)) || !use.fits()) {
        usage.add(use);
      }
    }
    return usage;
  }

  public int logicCells() {
    return usage.stream()
        .filter(use -> use.resource().equals(LOGIC_CELLS))
        .mapToInt(Usage::used)
        .sum();
  }

  /** By how much the design is too large, worded to follow "does not fit X:". */
  public Optional<String> excess() {
    if (mhz != null) {
      return Optional.empty();
    }
    String over =
        usage.stream().filter(use -> !use.fits()).map(Placement::excess).collect(joining(" and "));
    if (over.isEmpty()) {
      String all = usage.stream().map(Usage::toString).collect(joining(" and "));
      return Optional.of(
          "at " + all + " it is too crowded to place and route, with any seed or placer tried");
    }
    return Optional.of("it needs " + over);
  }

  private static String excess(Usage use) {
    return "%,d %s, %,d more than the %,d there are"
        .formatted(use.used(), use.resource(), use.used() - use.available(), use.available());
  }
}
