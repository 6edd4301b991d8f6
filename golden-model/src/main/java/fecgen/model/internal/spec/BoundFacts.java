package fecgen.model.internal.spec;

import static fecgen.model.internal.spec.CodeFacts.decimal;

import fecgen.model.Bounds;
import fecgen.model.Code;
import fecgen.model.internal.algebra.Spectrum;
import java.math.BigInteger;
import java.util.Optional;

/** Places a code against the Singleton and Hamming bounds. */
final class BoundFacts {
  private static final String FOR_LONG_CODES =
      " is the highest rate of ever longer codes with this d/n; it does not bind this one";

  private BoundFacts() {}

  /** The bounds use the true distance where it is known, and else the designed one. */
  static void describe(Code code, Facts facts) {
    int n = code.length();
    int k = code.dimension();
    int designed = code.distance();
    Optional<Integer> exact =
        designed == n - k + 1
            ? Optional.of(designed)
            : Spectrum.of(code).map(Spectrum::minimumDistance);
    Bounds bounds = new Bounds(n, exact.orElse(designed), code.field().order());
    int singleton = bounds.singletonDimension();
    double hamming = bounds.hammingDimension();
    boolean mds = singleton == k;
    boolean perfect = Math.abs(hamming - k) < 1e-6 && fillsTheSpace(bounds, k);

    exact.ifPresent(d -> minimumDistance(d, designed, facts));
    facts.add(
        "singleton_bound",
        singleton,
        "Singleton bound",
        "k <= n - d + 1 = " + singleton + (mds ? ", met (MDS)" : ""));
    facts.add(
        "singleton_rate_bound",
        bounds.singletonRate(),
        "Singleton bound, asymptotic",
        "1 - d/n = " + decimal(bounds.singletonRate()) + FOR_LONG_CODES);
    facts.add(
        "hamming_bound",
        hamming,
        "Hamming bound",
        "k <= n - log_q(words within t of a codeword) = "
            + decimal(hamming)
            + (perfect ? ", met (perfect)" : ""));
    facts.add(
        "hamming_rate_bound",
        bounds.hammingRate(),
        "Hamming bound, entropy form",
        "1 - H_q(d/2n) = " + decimal(bounds.hammingRate()) + FOR_LONG_CODES);
    facts.add("mds", mds, "MDS", mds ? "yes" : "no");
    facts.add("perfect", perfect, "Perfect", perfect ? "yes" : "no");
  }

  private static void minimumDistance(int exact, int designed, Facts facts) {
    String text =
        exact == designed
            ? exact + ", as designed"
            : "%s. The bounds below use it, but the decoder keeps to the designed %s"
                .formatted(exact, designed);
    facts.add("minimum_distance", exact, "True minimum distance", text);
  }

  /** Whether the balls around the codewords leave no word out, in exact arithmetic. */
  private static boolean fillsTheSpace(Bounds bounds, int k) {
    BigInteger shell = BigInteger.ONE;
    BigInteger volume = shell;
    for (int e = 1; e <= bounds.radius(); e++) {
      shell =
          shell
              .multiply(BigInteger.valueOf((bounds.n() - e + 1L) * (bounds.q() - 1)))
              .divide(BigInteger.valueOf(e));
      volume = volume.add(shell);
    }
    return volume.equals(BigInteger.valueOf(bounds.q()).pow(bounds.n() - k));
  }
}
