package fecgen.model.internal.stimulus;

import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.field.Polynomial;
import fecgen.model.internal.family.rs.Interpolation;
import fecgen.model.internal.family.rs.Weights;
import fecgen.model.rs.ReedSolomon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Words that random errors give about once in q tries, or far less often. The solver sees only the
 * residuals, and check symbol j moves residual j alone, so a word can be made for any residuals.
 */
final class RsRareWords {
  private static final int MOST_STEPS = 16;
  private static final int WORDS_OF_A_KIND = 2;

  /** What a step's residual is chosen to do. */
  private enum Aim {
    KEEP,
    ANY,
    LOWER_FITS,
    HIGHER_FITS,
    ODD_FITS
  }

  private final Field field;
  private final Random random;
  private final boolean erasures;
  private final int n;
  private final int k;
  private final int checks;
  private final int limit;
  private final int[] points;
  private final int[] weights;
  private final int[] codeword;
  private final List<RareWord> words = new ArrayList<>();

  private RsRareWords(ReedSolomon code, Random random, boolean erasures) {
    this.random = random;
    this.erasures = erasures;
    field = code.field();
    n = code.length();
    k = code.dimension();
    checks = n - k;
    limit = checks / 2;
    points = code.points();
    weights = Weights.of(code);
    codeword = code.encode(random.ints(k, 0, field.order()).toArray());
  }

  static List<RareWord> of(ReedSolomon code, Random random, boolean erasures) {
    RsRareWords rare = new RsRareWords(code, random, erasures);
    rare.addSolverCorners();
    for (int i = 0; i < WORDS_OF_A_KIND; i++) {
      rare.addMissingRoots();
    }
    return rare.words;
  }

  private void addSolverCorners() {
    for (int step : distinct(Math.min(checks, MOST_STEPS), 0, checks)) {
      // At step 0 the higher pair has E = 0, and fits no residual.
      Aim aim = step > 0 && random.nextInt(4) == 0 ? Aim.HIGHER_FITS : Aim.LOWER_FITS;
      // The step spends one error, so the word stays within reach.
      steer("zero_discrepancy", Math.max(0, limit - 1), 0, s -> s == step ? aim : Aim.KEEP);
    }
    for (int i = 0; i < WORDS_OF_A_KIND && limit > 1; i++) {
      int length = 2 + random.nextInt(limit - 1);
      int from = random.nextInt(checks - length + 1);
      steer(
          "zero_discrepancy_run",
          limit - length,
          0,
          s -> s >= from && s < from + length ? Aim.LOWER_FITS : Aim.KEEP);
    }
    for (int i = 0; i < 3 * WORDS_OF_A_KIND; i++) {
      int erased = erasures && i % 2 == 0 ? random.nextInt(Math.min(k, checks) + 1) : 0;
      Aim[] aims = {Aim.ANY, Aim.LOWER_FITS, Aim.LOWER_FITS, Aim.HIGHER_FITS};
      steer("steered_pivots", 0, erased, s -> aims[random.nextInt(aims.length)]);
    }
    steer("longest_locator", 0, 0, s -> Aim.ODD_FITS);
  }

  /** Puts errors and erasures in the message, then follows the solver to choose the checks. */
  private void steer(String kind, int errors, int erased, IntFunction<Aim> aims) {
    int[] word = codeword.clone();
    boolean[] flags = new boolean[n];
    int[] places = distinct(Math.min(k, errors + erased), 0, k);
    int[] amplitudes = new int[places.length];
    for (int i = 0; i < places.length; i++) {
      amplitudes[i] = nonzero();
      word[places[i]] =
          field.add(word[places[i]], field.multiply(weights[places[i]], amplitudes[i]));
      flags[places[i]] = i < erased;
    }
    Interpolation solver = new Interpolation(field, checks + erased);
    IntStream.range(0, k).filter(i -> flags[i]).forEach(i -> solver.requireRoot(points[i]));
    for (int j = k; j < n; j++) {
      // By Lagrange's formula, the residual that the message's errors alone would leave.
      int natural = 0;
      for (int i = 0; i < places.length; i++) {
        int gap = field.subtract(points[j], points[places[i]]);
        natural = field.subtract(natural, field.divide(amplitudes[i], gap));
      }
      int ratio = ratio(aims.apply(j - k), solver, points[j], natural);
      word[j] = field.add(word[j], field.multiply(weights[j], field.subtract(ratio, natural)));
      solver.requireRatio(points[j], ratio);
    }
    words.add(new RareWord(kind, Received.of(word, flags)));
  }

  private int ratio(Aim aim, Interpolation solver, int x, int natural) {
    boolean evenIsLower = solver.isMinimal();
    return switch (aim) {
      case KEEP -> natural;
      case ANY -> random.nextInt(field.order());
      case ODD_FITS -> solver.ratioThatFits(false, x).orElseGet(this::nonzero);
      case LOWER_FITS, HIGHER_FITS -> {
        boolean even = evenIsLower == (aim == Aim.LOWER_FITS);
        // Where one pair's E is 0, the other's is not.
        yield solver
            .ratioThatFits(even, x)
            .orElseGet(() -> solver.ratioThatFits(!even, x).orElse(natural));
      }
    };
  }

  /** Words that fail only because a short enough locator has too few roots in the word. */
  private void addMissingRoots() {
    BitSet taken = new BitSet();
    Arrays.stream(points).forEach(taken::set);
    int[] padding = IntStream.range(0, field.order()).filter(x -> !taken.get(x)).toArray();
    if (padding.length > 0 && limit > 0) {
      Polynomial one = Polynomial.withRoots(field, padding[random.nextInt(padding.length)]);
      locate("one_root_missing", one, limit, j -> false);
      int count = 1 + random.nextInt(Math.min(limit, padding.length));
      int[] outside =
          Arrays.stream(distinct(count, 0, padding.length)).map(i -> padding[i]).toArray();
      locate(
          "roots_in_padding", Polynomial.withRoots(field, outside), degreeFrom(count), j -> false);
    }
    if (limit > 1) {
      int x = points[random.nextInt(k)];
      locate("repeated_root", Polynomial.withRoots(field, x, x), degreeFrom(2), j -> false);
      int missing = 2 + random.nextInt(limit - 1);
      locate("rootless_factor", rootless(missing), degreeFrom(missing), j -> false);
    }
    if (erasures && checks > 2) {
      int place = k + random.nextInt(checks);
      Polynomial there = Polynomial.withRoots(field, points[place]);
      locate("root_at_erased_check", there, 1 + random.nextInt((checks - 1) / 2), j -> j == place);
    }
  }

  /** Makes the solver find E = factor · (roots at message positions, up to the degree). */
  private void locate(String kind, Polynomial factor, int degree, IntPredicate erased) {
    int[] roots =
        Arrays.stream(distinct(Math.min(k, degree), 0, k))
            .map(i -> points[i])
            .filter(x -> factor.evaluate(x) != 0)
            .limit(degree - factor.degree())
            .toArray();
    int[] amplitudes = random.ints(roots.length, 1, field.order()).toArray();
    int amplitude = nonzero();
    int[] word = codeword.clone();
    boolean[] flags = new boolean[n];
    for (int j = k; j < n; j++) {
      flags[j] = erased.test(j);
      // As partial fractions, so that N and E can have no factor in common.
      int ratio = flags[j] ? nonzero() : field.divide(amplitude, factor.evaluate(points[j]));
      for (int i = 0; i < roots.length; i++) {
        ratio = field.add(ratio, field.divide(amplitudes[i], field.subtract(points[j], roots[i])));
      }
      word[j] = field.add(word[j], field.multiply(weights[j], ratio));
    }
    words.add(new RareWord(kind, Received.of(word, flags)));
  }

  /** At least a quarter of the polynomials of each degree from 2 on have no root. */
  private Polynomial rootless(int degree) {
    while (true) {
      int[] coefficients = random.ints(degree + 1, 0, field.order()).toArray();
      coefficients[degree] = 1;
      Polynomial candidate = Polynomial.of(field, coefficients);
      if (Arrays.stream(points).allMatch(x -> candidate.evaluate(x) != 0)) {
        return candidate;
      }
    }
  }

  /** The largest degree half the time. */
  private int degreeFrom(int least) {
    return random.nextBoolean() ? limit : least + random.nextInt(limit - least + 1);
  }

  private int[] distinct(int count, int from, int until) {
    return count == 0 ? new int[0] : random.ints(from, until).distinct().limit(count).toArray();
  }

  private int nonzero() {
    return 1 + random.nextInt(field.order() - 1);
  }
}
