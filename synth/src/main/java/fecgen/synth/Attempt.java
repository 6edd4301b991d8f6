package fecgen.synth;

import java.time.Duration;
import java.util.List;

/**
 * One way to place a design. On a nearly full chip, one may succeed where another gives up.
 *
 * @param manner how it differs from the usual way, worded to follow "placing"
 */
public record Attempt(String manner, List<String> yosysOptions, List<String> nextpnrOptions) {
  public static final Attempt USUAL = new Attempt("", List.of(), List.of());

  /** nextpnr's other placer. It may search a full chip for ever, so its time is limited. */
  static final Attempt ANNEALING =
      new Attempt(" by simulated annealing", List.of(), List.of("--placer", "sa"));

  /**
   * The eight cells of an iCE40 tile share a clock enable, so rare enables leave tiles part empty.
   */
  private static final Attempt FEWER_ENABLES =
      new Attempt(" with fewer clock enables", List.of("-dffe_min_ce_use", "4"), List.of());

  private static final Duration ANNEALING_A_CELL = Duration.ofMillis(50);
  private static final Duration SHORTEST_ANNEALING = Duration.ofMinutes(1);

  /** What to try for a bitstream, in order. */
  public static List<Attempt> forBitstream(Family family) {
    return family == Family.ICE40
        ? List.of(USUAL, withSeed(2), withSeed(3), FEWER_ENABLES, ANNEALING)
        : List.of(USUAL, withSeed(2), withSeed(3), ANNEALING);
  }

  static Attempt withSeed(int seed) {
    return new Attempt(" with seed " + seed, List.of(), List.of("--seed", String.valueOf(seed)));
  }

  static Duration annealingTime(int logicCells) {
    return SHORTEST_ANNEALING.plus(ANNEALING_A_CELL.multipliedBy(logicCells));
  }
}
