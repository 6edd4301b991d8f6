package fecgen.cli.curve;

import fecgen.model.internal.channel.ErrorRates;
import fecgen.model.internal.channel.RateFormula;
import java.util.List;
import java.util.Objects;

/**
 * How much less energy a bit of message needs with a code than without, on BPSK.
 *
 * @param ebn0Db that at which the code reaches the bit error rate
 */
public record CodingGain(double bitErrorRate, double ebn0Db, double gainDb) {
  public static final List<Double> TARGETS = List.of(1e-6, 1e-9, 1e-12);

  static List<CodingGain> of(RateFormula onBits, Bpsk link) {
    return TARGETS.stream()
        .map(
            target -> {
              double needed = link.ebn0Db(onBits.channelRateFor(CodingGain::bitRate, target));
              return new CodingGain(target, needed, Bpsk.UNCODED.ebn0Db(target) - needed);
            })
        .toList();
  }

  static double bitRate(ErrorRates rates) {
    return Objects.requireNonNull(rates.bit());
  }
}
