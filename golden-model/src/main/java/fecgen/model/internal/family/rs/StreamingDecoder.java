package fecgen.model.internal.family.rs;

import fecgen.model.Decoder;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.LongStep;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.family.rs.Interpolation.Pair;
import fecgen.model.rs.ReedSolomon;
import java.util.Arrays;

/**
 * Berlekamp-Welch as the hardware does it. Subtracting the codeword that shares the word's first k
 * symbols solves k of the equations at once, and the other n-k are taken one at a time.
 */
public final class StreamingDecoder implements Decoder {
  private final ReedSolomon code;
  private final Form form;
  private final Field field;
  private final int n;
  private final int k;
  private final int[] points;
  private final int[] weights;
  private final RootFinder rootFinder;

  public StreamingDecoder(ReedSolomon code, Form form) {
    this.code = code;
    this.form = form;
    this.field = code.field();
    this.n = code.length();
    this.k = code.dimension();
    this.points = code.points();
    this.weights = Weights.of(code);
    this.rootFinder = new RootFinder(field, points, n - k + 1);
  }

  @Override
  public Decoding decode(Received received) {
    int[] word = Symbols.read(code, received);
    if (received.erasures() > n - k) {
      return new Decoding.Failed();
    }
    int[] reencoded = form.reencode(word);
    Interpolation interpolation = interpolate(word, reencoded, received);
    if (!interpolation.isMinimal()) {
      return new Decoding.Failed();
    }
    Pair pair = interpolation.solution();
    int[] roots = rootFinder.roots(pair.locator, pair.terms());
    int errors = 0;
    int located = 0;
    for (int i : roots) {
      errors += received.isErased(i) ? 0 : 1;
      located += received.isErased(i) && i >= k ? 0 : 1;
    }
    if (located != pair.rank / 2) {
      return new Decoding.Failed();
    }
    int[] changes = correct(word, pair, roots);
    try (var step = LongStep.begin("correcting the check symbols", n - k, roots.length)) {
      for (int j = k; j < n; j++) {
        if (received.isErased(j) || Arrays.binarySearch(roots, j) >= 0) {
          word[j] = field.add(reencoded[j - k], changeAt(j, roots, changes));
        }
        step.advance();
      }
    }
    return new Decoding.Corrected(form.messageOf(word), word, errors);
  }

  /** The message that correction gives if the locator is short enough, whatever its roots. */
  public int[] attempt(Received received) {
    int[] word = Symbols.readAsSent(code, received);
    Interpolation interpolation = interpolate(word, form.reencode(word), received);
    if (interpolation.isMinimal()) {
      Pair pair = interpolation.solution();
      correct(word, pair, rootFinder.roots(pair.locator, pair.terms()));
    }
    return form.messageOf(word);
  }

  /** The positions at which that attempt finds a root of the locator. */
  public int[] suspects(Received received) {
    int[] word = Symbols.readAsSent(code, received);
    Interpolation interpolation = interpolate(word, form.reencode(word), received);
    Pair pair = interpolation.solution();
    return interpolation.isMinimal() ? rootFinder.roots(pair.locator, pair.terms()) : new int[0];
  }

  private Interpolation interpolate(int[] word, int[] reencoded, Received received) {
    int most = n - k + received.erasures();
    Interpolation interpolation = new Interpolation(field, most);
    try (var step =
        LongStep.begin("solving the key equation", most, 2L * most, LongStep.Cost.RISING)) {
      for (int i = 0; received.erasures() > 0 && i < k; i++) {
        if (received.isErased(i)) {
          interpolation.requireRoot(points[i]);
          step.advance();
        }
      }
      for (int j = k; j < n; j++) {
        if (!received.isErased(j)) {
          int residue = field.subtract(word[j], reencoded[j - k]);
          interpolation.requireRatio(points[j], field.divide(residue, weights[j]));
        }
        step.advance();
      }
    }
    return interpolation;
  }

  /**
   * At each root among the first k positions, c_i = y_i + K_i·N(x_i)/E'(x_i), with 1/0 = 0.
   *
   * @return N/E' for each root, and 0 for those further on
   */
  private int[] correct(int[] word, Pair pair, int[] roots) {
    int degree = pair.rank / 2;
    int[] derivative = new int[degree];
    for (int i = 1; i <= degree; i++) {
      derivative[i - 1] = field.multiply(i % field.characteristic(), pair.locator[i]);
    }
    int[] changes = new int[roots.length];
    try (var step = LongStep.begin("finding the error values", roots.length, 2L * degree)) {
      for (int r = 0; r < roots.length && roots[r] < k; r++) {
        int i = roots[r];
        int slope = Horner.evaluate(field, derivative, degree, points[i]);
        if (slope != 0) {
          changes[r] =
              field.divide(Horner.evaluate(field, pair.numerator, degree, points[i]), slope);
          word[i] = field.add(word[i], field.multiply(weights[i], changes[r]));
        }
        step.advance();
      }
    }
    return changes;
  }

  /** How the corrections move check symbol j, by Lagrange's formula, with no second encoding. */
  private int changeAt(int j, int[] roots, int[] changes) {
    int sum = 0;
    for (int r = 0; r < roots.length && roots[r] < k; r++) {
      sum = field.add(sum, field.divide(changes[r], field.subtract(points[j], points[roots[r]])));
    }
    return field.multiply(weights[j], sum);
  }
}
