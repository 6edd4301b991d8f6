package fecgen.model.internal.list;

import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.spec.option.Settings;
import fecgen.model.rs.ListDecoder.Algorithm;
import fecgen.model.rs.ReedSolomon;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Chooses a list decoder's parameters, and refuses a radius that is out of reach. */
public final class ListPlanner {
  /** Some seconds a word. The work grows without bound as the radius nears Johnson's. */
  public static final long MOST_WORK = 2_000_000_000L;

  private final Code code;
  private final Algorithm algorithm;
  private final int n;
  private final int k;

  private ListPlanner(Code code, Algorithm algorithm) {
    this.code = code;
    this.algorithm = algorithm;
    n = code.length();
    k = code.dimension();
  }

  /** Whether the code has a list decoder at all. */
  public static boolean supports(Code code) {
    Layers layers = Layers.of(code);
    return layers.base() instanceof ReedSolomon && layers.interleave() == 1;
  }

  public static ListPlanner of(Code code, Algorithm algorithm) {
    if (!(Layers.of(code).base() instanceof ReedSolomon)) {
      throw new InvalidInputException(
          "%s needs a Reed-Solomon code, the only kind with a list decoder. Leave it out."
              .formatted(Option.RADIUS));
    }
    if (Layers.of(code).interleave() > 1) {
      throw new InvalidInputException(
          ("%s cannot be combined with %s, since each codeword has a list of its"
                  + " own. Leave one out.")
              .formatted(Option.RADIUS, Option.INTERLEAVE));
    }
    return new ListPlanner(code, algorithm);
  }

  /** As --algorithm spells it. */
  public static String nameOf(Algorithm algorithm) {
    return algorithm.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The largest radius below n - √(n(k-1)). */
  public int johnsonRadius() {
    return n - 1 - (int) Math.sqrt((double) n * (k - 1));
  }

  public ListPlan plan(int radius) {
    Optional<ListPlan> plan = find(radius);
    if (plan.isEmpty()) {
      Settings largest = Option.RADIUS.set(largest().radius());
      throw new Refusal(
          obstacle(radius),
          "The largest that works is " + largest + "." + strongerAlgorithm(radius),
          largest);
    }
    return plan.get();
  }

  public ListPlan largest() {
    List<ListPlan> steps = steps();
    if (steps.isEmpty()) {
      String advice = strongerAlgorithm(0);
      throw new InvalidInputException(
          "no radius works for this code: even %s.%s"
              .formatted(
                  obstacle(0),
                  advice.isEmpty() ? " Leave out %s.".formatted(Option.RADIUS) : advice));
    }
    return steps.get(steps.size() - 1);
  }

  /** Each choice of multiplicity and list size at the largest radius it serves, cheapest first. */
  public List<ListPlan> steps() {
    List<ListPlan> steps = new ArrayList<>();
    for (Optional<ListPlan> next = find(0); next.isPresent(); ) {
      ListPlan plan = next.get();
      int reach = plan.reachOn(n);
      steps.add(new ListPlan(algorithm, n, k, reach, plan.multiplicity(), plan.listSize()));
      next = find(reach + 1);
    }
    return steps;
  }

  /** The cheapest plan for a radius, if one is within the work limit. */
  public Optional<ListPlan> find(int radius) {
    return radius < 0 || radius > johnsonRadius()
        ? Optional.empty()
        : cheapest(radius).filter(plan -> plan.work() <= MOST_WORK);
  }

  /** Why {@link #find} gives nothing for a radius. */
  public String obstacle(int radius) {
    if (radius < 0) {
      return "%s is negative".formatted(Option.RADIUS.set(radius));
    }
    if (radius > johnsonRadius()) {
      return "%s is past the Johnson bound, which for this code is %s"
          .formatted(Option.RADIUS.set(radius), johnsonRadius());
    }
    if (algorithm != Algorithm.GURUSWAMI_SUDAN && cheapest(radius).isEmpty()) {
      return "%s is past the reach of %s"
          .formatted(Option.RADIUS.set(radius), Option.ALGORITHM.set(nameOf(algorithm)));
    }
    return String.format(
        Locale.ROOT,
        "%s is past the work limit of %,d multiplications a word",
        Option.RADIUS.set(radius),
        MOST_WORK);
  }

  private String strongerAlgorithm(int radius) {
    return of(code, Algorithm.GURUSWAMI_SUDAN).find(radius).isPresent()
        ? " Leave out %s to go further.".formatted(Option.ALGORITHM)
        : "";
  }

  private Optional<ListPlan> cheapest(int radius) {
    if (algorithm == Algorithm.BASIC) {
      int listSize = BasicInterpolation.monomials(n, k).yDegree();
      return Optional.of(new ListPlan(algorithm, n, k, radius, 1, listSize))
          .filter(plan -> plan.reachOn(n) >= radius);
    }
    Optional<ListPlan> plan = withMultiplicity(1, radius);
    // The work is more than the square of the constraints, which ends the search.
    for (int m = 2; algorithm != Algorithm.SUDAN && plan.isEmpty(); m++) {
      if (n * m * (m + 1) / 2.0 > Math.sqrt((double) MOST_WORK)) {
        break;
      }
      plan = withMultiplicity(m, radius);
    }
    return plan;
  }

  /** Adds rows to Q until its terms outnumber the constraints, or its degree allows no more. */
  private Optional<ListPlan> withMultiplicity(int multiplicity, int radius) {
    int degree = multiplicity * (n - radius) - 1;
    for (int listSize = 1; (long) listSize * (k - 1) <= degree; listSize++) {
      ListPlan plan = new ListPlan(algorithm, n, k, radius, multiplicity, listSize);
      if (new Monomials(k - 1, listSize, degree).count() > plan.constraints()) {
        return Optional.of(plan);
      }
    }
    return Optional.empty();
  }
}
