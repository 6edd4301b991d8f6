package fecgen.cli.explore;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One solver's cores. What is measured next depends only on this ladder's own results, so a run
 * gives the same table whichever tool ends first.
 *
 * @param rungs all of them, the slowest first
 * @param firstChoices those that are measured whatever the wanted rate
 */
record Ladder(List<Candidate> rungs, List<Candidate> firstChoices) {
  /** Rates are rounded, and a core that only just carries one must not be passed over. */
  private static final double SLACK = 1.001;

  /** The cores that can be measured now. Once there are none, the ladder is done. */
  List<Candidate> ready(Map<Candidate, Point> results, @Nullable Double wantedMbps) {
    List<Candidate> left = left(results);
    if (left.isEmpty() && wantedMbps != null) {
      return closer(results, wantedMbps).stream().toList();
    }
    // A core waits for the narrower ones, since it is dropped if one of them does not fit.
    return left.stream()
        .filter(rung -> left.stream().noneMatch(other -> widens(rung, other)))
        .toList();
  }

  /** The first choices that are still to be measured. */
  List<Candidate> left(Map<Candidate, Point> results) {
    return firstChoices.stream().filter(open(results)).toList();
  }

  private Predicate<Candidate> open(Map<Candidate, Point> results) {
    List<Candidate> tooLarge =
        rungs.stream().filter(rung -> is(results.get(rung), point -> !point.fits())).toList();
    return rung ->
        !results.containsKey(rung) && tooLarge.stream().noneMatch(other -> widens(rung, other));
  }

  private static boolean is(@Nullable Point point, Predicate<Point> test) {
    return point != null && test.test(point);
  }

  private static boolean widens(Candidate wide, Candidate narrow) {
    return wide.lanes() > narrow.lanes()
        && Objects.equals(wide.options().maxCycles(), narrow.options().maxCycles());
  }

  /**
   * The slowest core that would carry the rate at the best clock so far, unless a slower one is
   * known to carry it.
   */
  private Optional<Candidate> closer(Map<Candidate, Point> results, double wantedMbps) {
    double mbpsAtOneCycle =
        rungs.stream()
            .map(results::get)
            .filter(point -> point != null && point.fits())
            .mapToDouble(point -> point.throughput() * point.cyclesPerWord())
            .max()
            .orElse(0);
    return rungs.stream()
        .takeWhile(rung -> !is(results.get(rung), point -> point.carries(wantedMbps)))
        .filter(open(results))
        .filter(rung -> SLACK * mbpsAtOneCycle / rung.cycles() >= wantedMbps)
        .findFirst();
  }
}
