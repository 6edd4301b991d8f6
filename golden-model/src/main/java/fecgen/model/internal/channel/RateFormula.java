package fecgen.model.internal.channel;

/** A decoder's error rates, or upper bounds on them, with no simulation. */
public interface RateFormula {
  /** The rates when each symbol, with probability p, becomes one of the others; 0 < p < 1. */
  ErrorRates at(double p);

  /** The channel error rate at which the given share of words is lost. */
  default double channelRateFor(double wordErrorRate) {
    double low = 1e-30;
    double high = 0.999;
    while (high / low > 1.001) {
      double middle = Math.sqrt(low * high);
      if (at(middle).word() < wordErrorRate) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
