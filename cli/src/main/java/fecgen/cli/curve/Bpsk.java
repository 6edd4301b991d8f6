package fecgen.cli.curve;

import fecgen.model.Code;
import fecgen.model.internal.Symbols;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * Hard-decision BPSK in white Gaussian noise.
 *
 * @param rate the bits of message that each bit on the channel carries
 */
record Bpsk(double rate) {
  static final Bpsk UNCODED = new Bpsk(1);

  static Bpsk of(Code code) {
    double messageBits = code.dimension() * Math.log(code.field().order()) / Math.log(2);
    return new Bpsk(messageBits / code.length() / Symbols.bits(code.field()));
  }

  /** Never 0, which has no logarithm. */
  double bitErrorRate(double ebn0Db) {
    return Math.max(1e-300, Erfc.value(Math.sqrt(rate * Math.pow(10, ebn0Db / 10))) / 2);
  }

  /** No signal at all gives a half, so that and more are taken as a little less. */
  double ebn0Db(double bitErrorRate) {
    double root = InverseErfc.value(2 * Math.min(bitErrorRate, 0.4999));
    return 10 * Math.log10(root * root / rate);
  }
}
