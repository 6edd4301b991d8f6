package fecgen.model.internal.spec;

import fecgen.model.InvalidInputException;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Settings;
import java.util.List;
import java.util.Optional;

/** Outer and inner codes that go together, for refusals to suggest. */
final class Pairings {
  static final List<String> INNER_FAMILIES =
      List.of("hamming", "repetition", "bch", "reed-muller", "hadamard");
  static final Part USUAL_OUTER = new Part("rs", 15, 9, 16);
  static final Part USUAL_INNER = new Part("hamming", 8, 4, 2);
  static final int MOST_SYMBOL_BITS = 16;

  /** Longer inner codes are valid, but not worth the search. */
  private static final int LONGEST_SUGGESTED = 512;

  private Pairings() {}

  static Settings flags(Part outer, Part inner) {
    return Option.OUTER.set(outer).and(Option.INNER, inner);
  }

  /** The shortest Hamming code for symbols of m bits. */
  static Part innerFor(int m) {
    int checks = 2;
    while (1 << checks <= m + checks) {
      checks++;
    }
    return new Part("hamming", m + checks, m, 2);
  }

  static Part outerFor(int m) {
    int n = Math.max(2, Math.min(255, (1 << m) - 1));
    return new Part("rs", n, n - Math.max(1, n / 5 * 2), 1 << m);
  }

  /** The flags of the pair with the greatest distance that gives this length and dimension. */
  static Optional<Settings> bestFor(int n, int k) {
    Optional<Settings> best = Optional.empty();
    int bestDistance = 0;
    for (int m = 1; m <= MOST_SYMBOL_BITS; m++) {
      for (int block = m + 1; block <= LONGEST_SUGGESTED; block++) {
        Part outer = new Part("rs", n / block, k / m, 1 << m);
        if (n % block != 0 || k % m != 0 || outer.k() >= outer.n() || outer.n() > outer.q()) {
          continue;
        }
        for (String family : INNER_FAMILIES) {
          Part inner = new Part(family, block, m, 2);
          int distance = (outer.n() - outer.k() + 1) * distanceIfAny(inner);
          if (distance > bestDistance) {
            bestDistance = distance;
            best = Optional.of(flags(outer, inner));
          }
        }
      }
    }
    return best;
  }

  private static int distanceIfAny(Part part) {
    try {
      return part.options().toCode().distance();
    } catch (InvalidInputException noSuchCode) {
      return 0;
    }
  }
}
