package fecgen.model.internal.channel;

import fecgen.model.Code;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.algebra.Spectrum;
import fecgen.model.internal.layout.Layers;
import java.math.BigInteger;

/**
 * A code's error rates under the exact rule, miscorrections included. The word error rate is exact.
 * So is the symbol error rate, unless the code is neither MDS nor small enough to list: then its
 * weights are taken to be those of a random code.
 */
public final class ClosedForm implements RateFormula {
  /** At most about 1/t! of the overloaded words are miscorrected, so beyond this none matter. */
  private static final int MOST_ERRORS_WITH_MISCORRECTION = 12;

  private final int n;
  private final int q;
  private final int bits;
  private final int d;
  private final int t;
  private final boolean miscorrects;
  private final int interleave;
  private final Binomial binomial;
  private final double[] logCodewords;

  public ClosedForm(Code code) {
    this(code, (code.distance() - 1) / 2, true);
  }

  /** A list decoder loses a word when its list lacks the one sent, and leaves it as received. */
  public static ClosedForm ofList(Code code, int radius) {
    return new ClosedForm(code, radius, false);
  }

  private ClosedForm(Code code, int radius, boolean unique) {
    Layers layers = Layers.of(code);
    n = layers.base().length();
    q = layers.base().field().order();
    bits = Symbols.bits(layers.base().field());
    d = layers.base().distance();
    t = radius;
    interleave = layers.interleave();
    binomial = new Binomial(n);
    logCodewords = new double[n + 1];
    int checks = n - layers.base().dimension();
    boolean mds = d == checks + 1;
    Spectrum spectrum = Spectrum.of(layers.base()).orElse(null);
    miscorrects = unique && (t <= MOST_ERRORS_WITH_MISCORRECTION || spectrum != null);
    for (int w = d; w <= n; w++) {
      logCodewords[w] =
          spectrum != null
              ? log(spectrum.counts().get(w))
              : mds ? logCodewordsOfWeight(w) : logRandomCodewords(w, checks);
    }
  }

  @Override
  public ErrorRates at(double p) {
    Damage damage = damageAt(p);
    return new ErrorRates(damage.word(), damage.left() + damage.added(), null);
  }

  /**
   * The word error rate is exact. The others are too for a binary code, and otherwise take words to
   * be miscorrected as on the q-ary channel.
   */
  @Override
  public RateFormula onBits() {
    return p -> {
      double hit = Math.min(anyOf(bits, p), Math.nextDown(1.0));
      Damage damage = damageAt(hit);
      // A symbol that the decoder spoils is any of the others.
      double spoiltBits = q / 2.0 / (q - 1);
      return new ErrorRates(
          damage.word(),
          damage.left() + damage.added(),
          Math.min(1, damage.left() * p / hit + damage.added() * spoiltBits));
    };
  }

  /**
   * Shares of the words and of the symbols.
   *
   * @param left the symbols that are wrong on arrival, and stay wrong
   * @param added those that arrive intact, and that a miscorrection spoils
   */
  private record Damage(double word, double left, double added) {}

  private Damage damageAt(double p) {
    double overloaded = 0;
    double wrongSymbols = 0;
    for (int errors = t + 1; errors <= n; errors++) {
      double chance = binomial.chance(n, errors, p);
      overloaded += chance;
      wrongSymbols += errors * chance;
    }
    Miscorrection miscorrection = miscorrectionAt(p, overloaded);
    double left = Math.max(0, Math.min(1, (wrongSymbols - miscorrection.mended()) / n));
    // When one codeword of an interleaved word fails, the others stay as received too.
    double anotherFails = anyOf(interleave - 1, overloaded - miscorrection.chance());
    return new Damage(
        anyOf(interleave, overloaded),
        (1 - anotherFails) * left + anotherFails * p,
        (1 - anotherFails) * Math.min(1 - left, miscorrection.spoilt() / n));
  }

  private static double anyOf(int trials, double chance) {
    return trials == 0 ? 0 : -Math.expm1(trials * Math.log1p(-Math.max(0, Math.min(1, chance))));
  }

  private record Miscorrection(double chance, double spoilt, double mended) {}

  /**
   * With zero sent, a codeword of weight w comes out when the received word misses it in at most t
   * places, some inside its support and some outside. The decoder then spoils each miss inside that
   * arrived intact, and mends each one outside.
   */
  private Miscorrection miscorrectionAt(double p, double overloaded) {
    double chance = 0;
    double spoilt = 0;
    double mended = 0;
    double negligible = Math.log(overloaded) - 50;
    double hit = p / (q - 1);
    double intactGivenMiss = (1 - p) / (1 - hit);
    for (int w = d; w <= n && miscorrects; w++) {
      if (w - t > n * p && binomial.logChance(n, w - t, p) < negligible) {
        break;
      }
      if (logCodewords[w] == Double.NEGATIVE_INFINITY) {
        continue;
      }
      // In logarithms, since a long code's count overflows where the chance underflows.
      double logOutside = Double.NEGATIVE_INFINITY;
      double meanOutside = 0;
      for (int inside = Math.min(t, w); inside >= 0; inside--) {
        int mostOutside = t - inside;
        if (mostOutside <= n - w) {
          double logExactly = binomial.logChance(n - w, mostOutside, p);
          logOutside = logOfSum(logOutside, logExactly);
          meanOutside += (mostOutside - meanOutside) * Math.exp(logExactly - logOutside);
        }
        double share =
            Math.exp(logCodewords[w] + binomial.logChance(w, w - inside, hit) + logOutside);
        chance += share;
        spoilt += share * inside * intactGivenMiss;
        mended += share * meanOutside;
      }
    }
    return new Miscorrection(chance, spoilt, mended);
  }

  private static double logOfSum(double logA, double logB) {
    return Math.max(logA, logB) + Math.log1p(Math.exp(-Math.abs(logA - logB)));
  }

  private static double log(BigInteger count) {
    int dropped = Math.max(0, count.bitLength() - Long.SIZE);
    return Math.log(count.shiftRight(dropped).doubleValue()) + dropped * Math.log(2);
  }

  private double logRandomCodewords(int w, int checks) {
    return binomial.logChoose(n, w) + w * Math.log(q - 1.0) - checks * Math.log(q);
  }

  /** An MDS code has C(n,w) (q-1) q^(w-d) Σ_j C(w-1,j) (-1/q)^j, with j from 0 to w-d. */
  private double logCodewordsOfWeight(int w) {
    double sum = 0;
    double term = 1;
    for (int j = 0; j <= w - d && Math.abs(term) > 1e-18; j++) {
      sum += term;
      term *= -(w - 1.0 - j) / ((j + 1.0) * q);
    }
    return binomial.logChoose(n, w) + Math.log(q - 1.0) + (w - d) * Math.log(q) + Math.log(sum);
  }
}
