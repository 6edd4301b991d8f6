package fecgen.cli.explore;

import fecgen.cli.terminal.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What explore prints for people. */
final class ExploreText {
  private static final double NANOSECONDS_AT_ONE_MHZ = 1000;

  private final Goal goal;
  private final List<Point> points;
  private final Map<String, List<String>> columns = new LinkedHashMap<>();

  private ExploreText(Findings findings) {
    goal = findings.goal();
    points = findings.points();
  }

  static String of(Findings findings) {
    var text = new ExploreText(findings);
    return text.table() + text.notes() + "\n" + text.picks(findings);
  }

  private String table() {
    column("Solver", "%s", Point::solver);
    column("Lanes", "%d", Point::lanes);
    column("Cycles a word", "%,d", Point::cyclesPerWord);
    column(goal.isPlaced() ? "Logic cells" : "LUTs", "%,d", Point::area);
    column("Flip-flops", "%,d", point -> goal.isPlaced() ? null : point.flipFlops());
    column("Block RAMs", "%,d", Point::blockRams);
    column("Multipliers", "%,d", point -> point.multipliers() > 0 ? point.multipliers() : null);
    column("Logic delay (ns)", "%.2f", Point::logicDelayNs);
    column("MHz", "%.1f", Point::mhz);
    column(
        goal.hasClock() ? "Mbit/s" : "Bits a cycle",
        "%s",
        point -> point.fits() ? Goal.text(point.throughput()) : "does not fit");
    var table = new Table();
    table.add(columns.keySet().toArray(String[]::new));
    for (int i = 0; i < points.size(); i++) {
      int row = i;
      table.add(columns.values().stream().map(cells -> cells.get(row)).toArray(String[]::new));
    }
    return table.toString();
  }

  /** Leaves out a column that would be empty. */
  private void column(String heading, String format, Function<Point, @Nullable Object> figure) {
    if (points.stream().map(figure).anyMatch(Objects::nonNull)) {
      columns.put(
          heading,
          points.stream()
              .map(figure)
              .map(cell -> cell == null ? "-" : format.formatted(cell))
              .toList());
    }
  }

  private String notes() {
    boolean estimates = points.stream().anyMatch(point -> point.logicDelayNs() != null);
    return "These are the %ss on %s, and throughput counts coded bits.\n%s\n%s"
        .formatted(
            goal.role(),
            goal.device().id(),
            goal.clockNote(),
            estimates
                ? "The logic delay is an estimate without routing, so a real clock period is longer.\n"
                : "");
  }

  private String picks(Findings findings) {
    Double wanted = goal.mbps();
    if (wanted != null) {
      String which = "The smallest that carries %s Mbit/s".formatted(Goal.text(wanted));
      return findings.chosen().map(point -> pick(which, point)).orElse("");
    }
    if (findings.smallest().equals(findings.quickest())) {
      return findings.smallest().map(point -> pick("The smallest and quickest", point)).orElse("");
    }
    return pick("The smallest", findings.smallest().orElseThrow())
        + pick("The quickest", findings.quickest().orElseThrow());
  }

  private String pick(String which, Point point) {
    Double delay = point.logicDelayNs();
    Double mhz = goal.mhz();
    boolean tooSlow = delay != null && mhz != null && delay * mhz > NANOSECONDS_AT_ONE_MHZ;
    return "%s takes %,d %s, for %s %s:\n  %s\n%s"
        .formatted(
            which,
            point.area(),
            goal.areaUnit(),
            Goal.text(point.throughput()),
            point.throughput() == 1 && !goal.hasClock() ? "bit a cycle" : goal.throughputUnit(),
            point.command(),
            tooSlow ? "Its logic delay alone is longer than a cycle of that clock.\n" : "");
  }
}
