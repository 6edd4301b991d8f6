package fecgen.model.internal.family.rs;

import fecgen.model.Decoder;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.LongStep;
import fecgen.model.internal.Symbols;
import fecgen.model.rs.ReedSolomon;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Berlekamp-Massey, Chien search and Forney's formula, for a systematic code. The locator's roots
 * are the points x_i and not their inverses, so an extended code's point 0 is no special case.
 */
public final class SyndromeDecoder implements Decoder {
  private final ReedSolomon code;
  private final Field field;
  private final int n;
  private final int k;
  private final int[] points;
  private final int[] checkWeights;
  private final RootFinder chienSearch;

  public SyndromeDecoder(ReedSolomon code) {
    this.code = code;
    this.field = code.field();
    this.n = code.length();
    this.k = code.dimension();
    this.points = code.points();
    this.checkWeights = Weights.ofChecks(code);
    this.chienSearch = new RootFinder(field, points, n - k + 1);
  }

  @Override
  public Decoding decode(Received received) {
    int[] word = Symbols.read(code, received);
    if (received.erasures() > n - k) {
      return new Decoding.Failed();
    }
    int[] syndromes = syndromes(word);
    int[] erased = IntStream.range(0, n).filter(received::isErased).map(i -> points[i]).toArray();
    int[] locator = BerlekampMassey.locator(field, syndromes, erased);
    int degree = locator.length - 1;
    int errors = degree - erased.length;
    if (2 * errors + erased.length > n - k) {
      return new Decoding.Failed();
    }
    int[] roots = chienSearch.roots(locator, locator.length);
    if (roots.length != degree) {
      return new Decoding.Failed();
    }
    correct(word, syndromes, locator, roots);
    return new Decoding.Corrected(Arrays.copyOf(word, k), word, errors);
  }

  /**
   * S_e = Σ y_i·u_i·x_i^e. Taking away the codeword that shares the word's message changes no
   * syndrome, and leaves only n-k terms.
   */
  private int[] syndromes(int[] word) {
    int[] reencoded = code.encode(Arrays.copyOf(word, k));
    int[] terms = new int[n - k];
    Arrays.setAll(
        terms,
        j -> field.multiply(field.subtract(word[k + j], reencoded[k + j]), checkWeights[k + j]));
    int[] syndromes = new int[n - k];
    try (var step = LongStep.begin("finding the syndromes", n - k, n - k)) {
      for (int e = 0; e < syndromes.length; e++) {
        for (int j = 0; j < terms.length; j++) {
          syndromes[e] = field.add(syndromes[e], terms[j]);
          terms[j] = field.multiply(terms[j], points[k + j]);
        }
        step.advance();
      }
    }
    return syndromes;
  }

  /** Forney's formula: the error at a root x_i of the locator Λ is Ω(x_i) / (u_i·Λ'(x_i)). */
  private void correct(int[] word, int[] syndromes, int[] locator, int[] roots) {
    int degree = roots.length;
    int[] evaluator = evaluator(syndromes, locator);
    int[] derivative = new int[degree];
    Arrays.setAll(
        derivative, j -> field.multiply((j + 1) % field.characteristic(), locator[j + 1]));
    try (var step = LongStep.begin("finding the error values", degree, 2L * degree)) {
      for (int i : roots) {
        int above = Horner.evaluate(field, evaluator, degree, points[i]);
        int below = Horner.evaluate(field, derivative, degree, points[i]);
        int error = field.divide(above, field.multiply(checkWeights[i], below));
        word[i] = field.subtract(word[i], error);
        step.advance();
      }
    }
  }

  /** Ω, the polynomial part of Λ(z)·Σ S_e/z^(e+1). */
  private int[] evaluator(int[] syndromes, int[] locator) {
    int degree = locator.length - 1;
    int[] evaluator = new int[degree];
    try (var step =
        LongStep.begin("finding the error evaluator", degree, degree, LongStep.Cost.FALLING)) {
      for (int j = 0; j < degree; j++) {
        for (int e = 0; j + e < degree; e++) {
          evaluator[j] = field.add(evaluator[j], field.multiply(locator[j + e + 1], syndromes[e]));
        }
        step.advance();
      }
    }
    return evaluator;
  }
}
