package fecgen.model.internal.spec;

import static fecgen.model.internal.spec.CodeFacts.decimal;

import fecgen.model.Bounds;
import fecgen.model.Code;
import fecgen.model.internal.algebra.Spectrum;
import fecgen.model.internal.spec.CodeFacts.Fact;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Places a code against the Singleton and Hamming bounds. */
final class BoundFacts {
  private static final String FOR_LONG_CODES =
      " is the highest rate of ever longer codes with this d/n; it does not bind this one";

  private BoundFacts() {}

  /** The bounds use the true distance where it is known, and else the designed one. */
  static List<Fact> of(Code code) {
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

    List<Fact> facts = new ArrayList<>();
    exact.ifPresent(d -> facts.add(minimumDistance(d, designed)));
    facts.add(
        new Fact(
            "singleton_bound",
            singleton,
            "Singleton bound",
            "k <= n - d + 1 = " + singleton + (mds ? ", met (MDS)" : "")));
    facts.add(
        new Fact(
            "singleton_rate_bound",
            bounds.singletonRate(),
            "Singleton bound, asymptotic",
            "1 - d/n = " + decimal(bounds.singletonRate()) + FOR_LONG_CODES));
    facts.add(
        new Fact(
            "hamming_bound",
            hamming,
            "Hamming bound",
            "k <= n - log_q(words within t of a codeword) = "
                + decimal(hamming)
                + (perfect ? ", met (perfect)" : "")));
    facts.add(
        new Fact(
            "hamming_rate_bound",
            bounds.hammingRate(),
            "Hamming bound, entropy form",
            "1 - H_q(d/2n) = " + decimal(bounds.hammingRate()) + FOR_LONG_CODES));
    facts.add(new Fact("mds", mds, "MDS", mds ? "yes" : "no"));
    facts.add(new Fact("perfect", perfect, "Perfect", perfect ? "yes" : "no"));
    return facts;
  }

  private static Fact minimumDistance(int exact, int designed) {
    String text =
        exact == designed
            ? exact + ", as designed"
            : "%s. The bounds below use it, but the decoder keeps to the designed %s"
                .formatted(exact, designed);
    return new Fact("minimum_distance", exact, "True minimum distance", text);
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
