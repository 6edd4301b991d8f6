package fecgen.cli.explore;

import fecgen.hdlgen.Role;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.synth.Device;
import fecgen.synth.Measurement;
import fecgen.tools.Progress;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Made-up cores of a code of 256 bytes, which all run at 100 MHz. Each solver has two slow
 * pipelines, and Berlekamp-Welch has a far slower core as well.
 */
final class ModelCores implements Designs {
  private static final int LENGTH = 256;
  private static final double BITS = 8 * LENGTH;

  @Override
  public OptionalInt cycles(CoreOptions options) {
    int lineRate = Math.floorDiv(LENGTH, options.lanes());
    int most = Objects.requireNonNullElse(options.maxCycles(), lineRate);
    IntStream steps =
        options.lanes() > 1
            ? IntStream.of(lineRate)
            : IntStream.of(lineRate, 400, 900, isSyndrome(options) ? 900 : 9000);
    return options.lanes() > 64 ? OptionalInt.empty() : steps.filter(step -> step <= most).max();
  }

  @Override
  public boolean same(CoreOptions one, CoreOptions other) {
    return one.solver() == other.solver();
  }

  private static boolean isSyndrome(CoreOptions options) {
    return options.solver() == CoreOptions.Solver.SYNDROME;
  }

  static List<Ladder> ladders(CoreOptions given, boolean lanesVary, int cores) {
    return new Candidates(new ModelCores(), LENGTH, 8)
        .ladders(given, lanesVary, given.solver() == null, cores);
  }

  /** Explores on a chip of so many logic cells. */
  static Findings explore(int capacity, Double mhz, Double mbps)
      throws IOException, InterruptedException {
    Survey.Meter meter = core -> Point.of(core, measure(core, capacity), BITS, mhz, core.label());
    return new Findings(
        new Goal(Device.named("hx8k"), Role.DECODER, mhz, mbps),
        new Survey(ladders(CoreOptions.DEFAULTS, true, 10), mbps, meter, Progress.NONE).run());
  }

  private static Measurement measure(Candidate core, int capacity) {
    int cells = (int) ((isSyndrome(core.options()) ? 19_200 : 22_400) / Math.sqrt(core.cycles()));
    boolean fits = cells <= capacity;
    return new Measurement(
        "top",
        cells,
        0,
        1,
        0,
        Map.of(),
        3,
        9,
        core.cycles(),
        cells,
        true,
        "heap",
        List.of(),
        fits ? 100.0 : null,
        fits ? 100 * BITS / core.cycles() : null,
        null,
        fits ? null : "it needs " + cells,
        null);
  }
}
