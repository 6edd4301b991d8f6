package fecgen.sim;

import static java.util.stream.Collectors.joining;

import fecgen.model.InvalidInputException;
import fecgen.model.field.Field;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.IntPredicate;

/**
 * Draws Reed-Solomon codes and options, small enough to build quickly but with every kind of
 * schedule. Now and then a choice ignores the rules, to make combinations that must be refused.
 */
final class RandomCores {
  private static final int[] ORDERS = {
    2, 3, 4, 5, 7, 8, 8, 9, 9, 11, 13, 16, 16, 16, 17, 25, 27, 31, 32, 32, 49, 64, 64, 81, 128, 256,
    256, 257, 929, 1024, 8192, 65536, 65537
  };
  private static final int CCSDS_POLYNOMIAL = 0x187;
  private static final int LONGEST = 140;
  private static final int LONGEST_IN_EVALUATION_FORM = 18;
  private static final int LONGEST_FOR_A_LIST = 16;

  /** Up to this length, the largest radius is still quick to simulate. */
  private static final int LONGEST_FOR_ANY_RADIUS = 6;

  private final SplittableRandom random;
  private final StringJoiner words = new StringJoiner(" ");
  private final boolean dualBasis;
  private final boolean evaluation;
  private final boolean lists;
  private final int q;
  private final int n;
  private final int k;

  private RandomCores(long seed) {
    random = new SplittableRandom(seed);
    dualBasis = oneIn(14);
    evaluation = oneIn(3);
    lists = oneIn(6);
    q = dualBasis && !oneIn(8) ? 256 : ORDERS[random.nextInt(ORDERS.length)];
    int longest =
        Math.min(q, lists ? LONGEST_FOR_A_LIST : evaluation ? LONGEST_IN_EVALUATION_FORM : LONGEST);
    n = oneIn(4) ? longest : random.nextInt(2, longest + 1);
    // Lists are long only at low rates.
    k =
        lists
            ? random.nextInt(1, n / 2 + 1)
            : n - random.nextInt(1, Math.min(n, q % 2 == 0 && q <= 1024 ? 13 : 7));
  }

  static Draw draw(long seed) {
    return new Draw(new RandomCores(seed).words(), seed);
  }

  private String words() {
    add("--n", n);
    add("--k", k);
    add("--q", q);
    Field field = chooseField();
    if (evaluation) {
      choosePoints(field);
    }
    if (allowed(!evaluation) && !oneIn(6)) {
      chooseRoots(field);
    }
    chooseHardware();
    if (lists) {
      chooseRadius();
    }
    chooseSolver();
    return words.toString();
  }

  private Field chooseField() {
    Field field = Field.ofOrder(q);
    if (dualBasis) {
      add("--basis", "dual");
    }
    if (dualBasis && q == 256) {
      add("--field-poly", CCSDS_POLYNOMIAL);
      field = Field.of(q, CCSDS_POLYNOMIAL);
    } else if (field.degree() > 1 && oneIn(2)) {
      int polynomial = any(q, 2 * q, this::isIrreducible);
      add("--field-poly", polynomial);
      field = isIrreducible(polynomial) ? Field.of(q, polynomial) : field;
    }
    if (oneIn(4)) {
      Field plain = field;
      add("--generator", any(1, q, element -> hasEnoughPowers(plain, element)));
    }
    return field;
  }

  private void chooseRoots(Field field) {
    add("--first-root", random.nextInt(q));
    if (oneIn(2)) {
      add(
          "--root-step",
          any(1, q, step -> hasEnoughPowers(field, field.power(field.generator(), step))));
    }
  }

  private void choosePoints(Field field) {
    if (oneIn(3)) {
      add("--form", "evaluation");
      return;
    }
    int first = random.nextInt(q);
    boolean endsAtZero = n == q || oneIn(2);
    int[] run = new int[n];
    for (int i = 0; i < (endsAtZero ? n - 1 : n); i++) {
      run[i] = field.power(field.generator(), (long) first + i);
    }
    int[] points = oneIn(2) ? run : random.ints(0, q).distinct().limit(n).toArray();
    if (allowed(false)) {
      points[0] = points[n - 1];
    }
    add("--points", Arrays.stream(points).mapToObj(String::valueOf).collect(joining(",")));
  }

  private void chooseHardware() {
    boolean lanes = oneIn(3) && mayClash(!evaluation && !lists);
    if (lanes) {
      add("--lanes", random.nextInt(2, 10));
    }
    if (oneIn(4) && mayClash(!lanes && !lists)) {
      add("--interleave", random.nextInt(2, 5));
    }
    if (oneIn(2)) {
      words.add("--erasures");
    }
    if (oneIn(3)) {
      add("--output", "codeword");
    }
    if (oneIn(3) && mayClash(!lists)) {
      add("--on-failure", "passthrough");
    }
    if (oneIn(4) && mayClash(!lists)) {
      add("--optimize", "latency");
    }
  }

  /** The limits on cycles run from line rate to well past what one multiplier needs. */
  private void chooseSolver() {
    if (oneIn(2) && mayClash(!evaluation && !lists)) {
      add("--solver", "syndrome");
    }
    if (oneIn(3) && mayClash(!lists)) {
      add("--max-cycles", oneIn(2) ? LONGEST * LONGEST : random.nextInt(n, 12 * n));
    }
  }

  /** Mostly one of the two largest below Johnson's bound, which is the end of what can be done. */
  private void chooseRadius() {
    int johnson = (int) Math.ceil(n - Math.sqrt(n * (k - 1.0))) - 1;
    if (n <= LONGEST_FOR_ANY_RADIUS && oneIn(3)) {
      add("--radius", "max");
    } else if (oneIn(10)) {
      add("--radius", johnson + 1);
    } else {
      add("--radius", Math.max(0, johnson - random.nextInt(oneIn(4) ? n : 2)));
    }
    if (oneIn(4)) {
      add("--algorithm", oneIn(5) ? "basic" : "sudan");
    }
  }

  private boolean isIrreducible(int polynomial) {
    try {
      return Field.of(q, polynomial).order() == q;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private boolean hasEnoughPowers(Field field, int element) {
    return field.orderOf(element) >= Math.min(n, q - 1);
  }

  private int any(int from, int until, IntPredicate rule) {
    boolean lawless = oneIn(12);
    return random.ints(from, until).filter(i -> lawless || rule.test(i)).findFirst().orElseThrow();
  }

  private boolean allowed(boolean byTheRules) {
    return byTheRules || oneIn(30);
  }

  private boolean mayClash(boolean byTheRules) {
    return byTheRules || oneIn(8);
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  private void add(String option, Object value) {
    words.add(option).add(value.toString());
  }
}
