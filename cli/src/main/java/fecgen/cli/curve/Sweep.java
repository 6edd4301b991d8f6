package fecgen.cli.curve;

import fecgen.model.internal.channel.RateFormula;
import fecgen.tools.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A range of channel error rates to walk. */
public record Sweep(double from, double to) {
  private static final int EXACT_POINTS = 101;
  private static final int SIMULATED_POINTS = 6;

  /** Simulation starts where it can expect this many lost words. */
  private static final double FEWEST_EVENTS = 5;

  /** From where the best code loses a word in 10^12 to where every code loses nearly all. */
  public static Sweep covering(List<Scheme> schemes) {
    List<RateFormula> forms = schemes.stream().map(Scheme::closedForm).toList();
    double from =
        forms.stream().mapToDouble(form -> form.channelRateFor(1e-12)).max().orElseThrow();
    double to = forms.stream().mapToDouble(form -> form.channelRateFor(0.99)).max().orElseThrow();
    double weakestWorks =
        forms.stream().mapToDouble(form -> form.channelRateFor(1e-6)).min().orElseThrow();
    return new Sweep(Math.min(from, weakestWorks), Math.min(1.25 * to, 0.999));
  }

  /** Simulates {@code words} words at each of a few points; none if that is 0. */
  public Curve trace(String label, Scheme scheme, int words, long seed, Progress progress) {
    var form = scheme.closedForm();
    List<Curve.Exact> exact =
        steps(from, to, EXACT_POINTS).mapToObj(p -> new Curve.Exact(p, form.at(p))).toList();
    List<Curve.Measured> measured = new ArrayList<>();
    double[] channels = words == 0 ? new double[0] : worthSimulating(form, words);
    progress.begin(label, (long) channels.length * words);
    try {
      for (double channel : channels) {
        var simulation = scheme.simulation(channel, seed * SIMULATED_POINTS + measured.size());
        for (int word = 0; word < words; word++) {
          simulation.sendWord();
          progress.advance(1);
        }
        measured.add(
            new Curve.Measured(
                channel,
                form.at(channel),
                words,
                simulation.wordErrorRate(),
                simulation.symbolErrorRate()));
      }
    } finally {
      progress.end();
    }
    String note = scheme.bound().isPresent() ? " (line: upper bound)" : "";
    return new Curve(label + note, exact, measured);
  }

  private double[] worthSimulating(RateFormula form, int words) {
    double first = Math.max(from, form.channelRateFor(Math.min(0.5, FEWEST_EVENTS / words)));
    double last = Math.min(to, form.channelRateFor(0.9));
    return (first < last ? steps(first, last, SIMULATED_POINTS) : steps(from, to, SIMULATED_POINTS))
        .toArray();
  }

  private static DoubleStream steps(double first, double last, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> first * Math.pow(last / first, i / (count - 1.0)));
  }
}
