package fecgen.cli.explore;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.Designer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the cores that are worth measuring, by trying options and dropping what is refused.
 *
 * @param length the symbols in a word
 */
record Candidates(Designs designs, int length, int symbolBits) {
  /** Wider cores take long to synthesize, so only a wanted rate brings them in. */
  private static final int WIDEST_USUAL_BEAT = 64;

  /**
   * A ladder for each solver, with at most {@code cores} first choices among them, but one each at
   * least. Empty if everything is refused.
   */
  List<Ladder> ladders(CoreOptions given, boolean lanesVary, boolean solverVaries, int cores) {
    List<List<Candidate>> found = new ArrayList<>();
    if (solverVaries) {
      for (CoreOptions.Solver solver : CoreOptions.Solver.values()) {
        addNew(found, rungs(given.withSolver(solver), lanesVary));
      }
    }
    if (found.isEmpty()) {
      addNew(found, rungs(given, lanesVary));
    }
    return found.stream()
        .map(rungs -> new Ladder(rungs, firstChoices(rungs, given, cores / found.size())))
        .toList();
  }

  private void addNew(List<List<Candidate>> found, List<Candidate> rungs) {
    List<Candidate> earlier = found.stream().flatMap(List::stream).toList();
    List<Candidate> fresh =
        rungs.stream()
            .filter(rung -> earlier.stream().noneMatch(other -> same(rung, other)))
            .toList();
    if (!fresh.isEmpty()) {
      found.add(fresh);
    }
  }

  private boolean same(Candidate one, Candidate other) {
    return one.cycles() == other.cycles()
        && one.lanes() == other.lanes()
        && designs.same(one.options(), other.options());
  }

  /** The slowest first. */
  private List<Candidate> rungs(CoreOptions options, boolean lanesVary) {
    List<Candidate> rungs = new ArrayList<>();
    Optional<Candidate> usual = candidate(options);
    if (usual.isPresent() && options.maxCycles() == null) {
      rungs.addAll(slower(usual.get()));
      Collections.reverse(rungs);
    }
    usual.ifPresent(rungs::add);
    for (int lanes = 1; lanesVary && lanes < length; ) {
      lanes = Math.min(2 * lanes, length);
      candidate(options.withLanes(lanes))
          .filter(wide -> rungs.stream().allMatch(rung -> wide.cycles() < rung.cycles()))
          .ifPresent(rungs::add);
    }
    return rungs;
  }

  /** A core's cycles are a step function of --max-cycles, and doubling finds the large steps. */
  private List<Candidate> slower(Candidate lineRate) {
    List<Candidate> steps = new ArrayList<>();
    int slowest = lineRate.cycles();
    for (int most = slowest; most < Designer.MOST_CYCLES; ) {
      most = Math.min(2 * most, Designer.MOST_CYCLES);
      Optional<Candidate> step = candidate(lineRate.options().withMaxCycles(most));
      if (step.isPresent() && step.get().cycles() > slowest) {
        steps.add(tightened(step.get()));
        slowest = step.get().cycles();
      }
    }
    return steps;
  }

  /** A command reads better if its --max-cycles is what the core really takes. */
  private Candidate tightened(Candidate loose) {
    return candidate(loose.options().withMaxCycles(loose.cycles()))
        .filter(tight -> tight.cycles() == loose.cycles())
        .orElse(loose);
  }

  private Optional<Candidate> candidate(CoreOptions options) {
    OptionalInt cycles = designs.cycles(options);
    return cycles.stream().mapToObj(count -> new Candidate(options, count)).findAny();
  }

  /** The core at line rate, and about as many that are slower as are wider. */
  private List<Candidate> firstChoices(List<Candidate> rungs, CoreOptions given, int count) {
    int slowRungs =
        given.maxCycles() != null
            ? 0
            : (int) rungs.stream().filter(rung -> rung.options().maxCycles() != null).count();
    int middle = Math.min(slowRungs, rungs.size() - 1);
    List<Candidate> slow = new ArrayList<>(rungs.subList(0, middle));
    Collections.reverse(slow);
    List<Candidate> wide =
        rungs.stream()
            .skip(middle + 1L)
            .filter(rung -> rung.lanes() * symbolBits <= WIDEST_USUAL_BEAT)
            .toList();
    int rest = Math.max(0, count - 1);
    int slowCount = Math.min(slow.size(), Math.max(rest / 2, rest - wide.size()));
    int wideCount = Math.min(wide.size(), rest - slowCount);
    return Stream.of(List.of(rungs.get(middle)), spread(slow, slowCount), spread(wide, wideCount))
        .flatMap(List::stream)
        .toList();
  }

  /** Evenly spaced, and ending with the last. */
  private static List<Candidate> spread(List<Candidate> all, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> all.get(i * all.size() / count - 1))
        .toList();
  }
}
