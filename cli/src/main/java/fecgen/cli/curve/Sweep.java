package fecgen.cli.curve;

import fecgen.model.InvalidInputException;
import fecgen.model.internal.channel.ErrorRates;
import fecgen.model.internal.channel.RateFormula;
import fecgen.tools.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A range to walk: of channel error rates, or for {@link Channel#AWGN} of Eb/N0 in dB. */
public record Sweep(Channel channel, double from, double to) {
  private static final int EXACT_POINTS = 101;
  private static final int SIMULATED_POINTS = 6;
  private static final double LOWEST_RATE = 1e-15;
  private static final double LOWEST_DB = -20;
  private static final double HIGHEST_DB = 40;

  /** Simulation starts where it can expect this many lost words. */
  private static final double FEWEST_EVENTS = 5;

  /** An end that the user has not chosen is put where it suits the schemes. */
  public static Sweep of(
      Channel channel, List<Scheme> schemes, @Nullable Double from, @Nullable Double to) {
    return channel == Channel.AWGN
        ? ofDecibels(schemes, from, to)
        : ofRates(channel, schemes, from, to);
  }

  /** From where the best code loses a word in 10^12 to where every code loses nearly all. */
  private static Sweep ofRates(
      Channel channel, List<Scheme> schemes, @Nullable Double from, @Nullable Double to) {
    List<RateFormula> forms = schemes.stream().map(scheme -> scheme.closedForm(channel)).toList();
    double usualFrom =
        Math.min(
            ratesFor(forms, 1e-12).max().orElseThrow(), ratesFor(forms, 1e-6).min().orElseThrow());
    double usualTo =
        Math.min(
            1.25 * ratesFor(forms, 0.99).max().orElseThrow(), channel.flipsBits() ? 0.5 : 0.999);
    double high = to != null ? to : from != null && from >= usualTo ? (1 + from) / 2 : usualTo;
    double low =
        from != null ? from : Math.max(LOWEST_RATE, usualFrom < high ? usualFrom : high / 100);
    if (!(LOWEST_RATE <= low && low < high && high < 1)) {
      throw new InvalidInputException(
          "the channel error rates must obey 1e-15 <= --from < --to < 1. Try --from 1e-3 --to 0.1.");
    }
    return new Sweep(channel, low, high);
  }

  private static DoubleStream ratesFor(List<RateFormula> forms, double wordErrorRate) {
    return forms.stream().mapToDouble(form -> form.channelRateFor(ErrorRates::word, wordErrorRate));
  }

  /** From 0 dB to past where every code, and none, loses a word in 10^6. */
  private static Sweep ofDecibels(
      List<Scheme> schemes, @Nullable Double from, @Nullable Double to) {
    double usualTo = 12;
    for (Scheme scheme : schemes) {
      double rate = scheme.closedForm(Channel.AWGN).channelRateFor(ErrorRates::word, 1e-6);
      usualTo = Math.max(usualTo, Math.ceil(Bpsk.of(scheme.code()).ebn0Db(rate)));
    }
    double high =
        to != null
            ? to
            : Math.min(HIGHEST_DB, from != null && from >= usualTo ? from + 6 : usualTo);
    double low = from != null ? from : high > 0 ? 0 : LOWEST_DB;
    if (!(LOWEST_DB <= low && low < high && high <= HIGHEST_DB)) {
      throw new InvalidInputException(
          "Eb/N0 is in dB, and must obey -20 <= --from < --to <= 40. Try --from 2 --to 10.");
    }
    return new Sweep(Channel.AWGN, low, high);
  }

  /** Simulates {@code words} words at each of a few points; none if that is 0. */
  public Curve trace(String label, Scheme scheme, int words, long seed, Progress progress) {
    RateFormula form = scheme.closedForm(channel);
    Bpsk link = Bpsk.of(scheme.code());
    List<Curve.Exact> exact =
        steps(from, to, EXACT_POINTS).mapToObj(position -> exactAt(position, form, link)).toList();
    List<Curve.Measured> measured = new ArrayList<>();
    double[] positions = words == 0 ? new double[0] : worthSimulating(form, link, words);
    progress.begin(label, (long) positions.length * words);
    try {
      for (double position : positions) {
        Curve.Exact point = exactAt(position, form, link);
        var simulation =
            scheme.simulation(channel, point.channel(), seed * SIMULATED_POINTS + measured.size());
        for (int word = 0; word < words; word++) {
          simulation.sendWord();
          progress.advance(1);
        }
        measured.add(
            new Curve.Measured(
                point.channel(),
                point.ebn0Db(),
                point.rates(),
                words,
                simulation.wordErrorRate(),
                simulation.symbolErrorRate(),
                channel.flipsBits() ? simulation.bitErrorRate() : null));
      }
    } finally {
      progress.end();
    }
    String note = scheme.bound().isPresent() ? " (line: upper bound)" : "";
    return new Curve(
        label + note, exact, measured, inDecibels() ? CodingGain.of(form, link) : List.of());
  }

  boolean inDecibels() {
    return channel == Channel.AWGN;
  }

  private Curve.Exact exactAt(double position, RateFormula form, Bpsk link) {
    double rate = inDecibels() ? link.bitErrorRate(position) : position;
    return new Curve.Exact(rate, inDecibels() ? position : null, form.at(rate));
  }

  private double[] worthSimulating(RateFormula form, Bpsk link, int words) {
    double quiet = form.channelRateFor(ErrorRates::word, Math.min(0.5, FEWEST_EVENTS / words));
    double noisy = form.channelRateFor(ErrorRates::word, 0.9);
    double first = Math.max(from, inDecibels() ? link.ebn0Db(noisy) : quiet);
    double last = Math.min(to, inDecibels() ? link.ebn0Db(quiet) : noisy);
    return (first < last ? steps(first, last, SIMULATED_POINTS) : steps(from, to, SIMULATED_POINTS))
        .toArray();
  }

  /** Evenly spaced on the plot. */
  private DoubleStream steps(double first, double last, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> i / (count - 1.0))
        .map(
            part ->
                inDecibels()
                    ? first + (last - first) * part
                    : first * Math.pow(last / first, part));
  }
}
