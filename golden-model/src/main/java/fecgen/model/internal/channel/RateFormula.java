package fecgen.model.internal.channel;

import java.util.function.ToDoubleFunction;

/** A decoder's error rates, or upper bounds on them, with no simulation. */
public interface RateFormula {
  /** The rates when each symbol, with probability p, becomes one of the others; 0 < p < 1. */
  ErrorRates at(double p);

  /**
   * The same decoder's rates when each bit flips with probability p. As written, a symbol is a bit.
   */
  default RateFormula onBits() {
    return p -> {
      ErrorRates rates = at(p);
      return new ErrorRates(rates.word(), rates.symbol(), rates.symbol());
    };
  }

  /** The channel error rate at which one of the rates reaches the target. */
  default double channelRateFor(ToDoubleFunction<ErrorRates> rate, double target) {
    double low = 1e-30;
    double high = 0.999;
    while (high / low > 1.0001) {
      double middle = Math.sqrt(low * high);
      if (rate.applyAsDouble(at(middle)) < target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
