package fecgen.cli.explore;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The measured cores, and the picks among them. */
record Findings(Goal goal, List<Point> points) {
  private static final Comparator<Point> BY_SIZE =
      comparingInt(Point::area).thenComparingInt(Point::blockRams);
  private static final Comparator<Point> QUICKEST_FIRST =
      comparingDouble(Point::throughput).reversed();

  Stream<Point> fitting() {
    return points.stream().filter(Point::fits);
  }

  Optional<Point> smallest() {
    return fitting().min(BY_SIZE.thenComparing(QUICKEST_FIRST));
  }

  Optional<Point> quickest() {
    return fitting().min(QUICKEST_FIRST.thenComparing(BY_SIZE));
  }

  /** The smallest that carries the wanted rate. Empty if none does, or if no rate is wanted. */
  Optional<Point> chosen() {
    Double wanted = goal.mbps();
    return fitting()
        .filter(point -> wanted != null && point.carries(wanted))
        .min(BY_SIZE.thenComparing(QUICKEST_FIRST));
  }

  /** Why the user gets no core, if that is so. */
  Optional<String> problem() {
    Optional<Point> quickest = quickest();
    if (quickest.isEmpty()) {
      Point nearest = points.stream().min(BY_SIZE).orElseThrow();
      return Optional.of("no core fits. Of the smallest: " + nearest.problem());
    }
    Double wanted = goal.mbps();
    if (wanted == null || chosen().isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        "no core carries %s Mbit/s on %s. The quickest that was measured carries %s. Try %s."
            .formatted(
                Goal.text(wanted),
                goal.device().id(),
                Goal.text(quickest.get().throughput()),
                goal.mhz() == null
                    ? "a larger device, or several cores side by side"
                    : "a higher --mhz, or several cores side by side"));
  }
}
