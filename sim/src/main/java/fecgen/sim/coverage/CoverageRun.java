package fecgen.sim.coverage;

import fecgen.sim.stimulus.Campaign;
import fecgen.sim.stimulus.Share;
import fecgen.sim.stimulus.Stimulus;
import fecgen.sim.stimulus.StimulusClasses;
import fecgen.sim.verilator.Batch;
import fecgen.sim.verilator.Log;
import fecgen.sim.verilator.Probe;
import fecgen.sim.verilator.Simulator;
import fecgen.sim.verilator.SimulatorBuild;
import fecgen.sim.verilator.Steps;
import fecgen.sim.verilator.Top;
import fecgen.tools.BuildCache;
import fecgen.tools.Progress;
import fecgen.tools.Subprocess;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Counts what a campaign reaches in one top. No toggle may be owed to the power-up state, so this
 * core starts once, from zeros, and plays the first batch an extra time before toggles count.
 */
public final class CoverageRun implements AutoCloseable {
  private static final Batch SAVE_COUNTS = new Batch(List.of(), 0, 0);

  private final Top top;
  private final Campaign campaign;
  private final Path file;
  private final Simulator simulator;
  private @Nullable CoverageFile warmedUp;

  private CoverageRun(Top top, Campaign campaign, Path executable, BuildCache cache) {
    this.top = top;
    this.campaign = campaign;
    file = cache.newLog("coverage", "dat");
    simulator = new Simulator(top, Subprocess.of(executable).arguments(file.toString()), cache);
  }

  public static CoverageRun start(Top top, Campaign campaign, BuildCache cache, Progress progress) {
    SimulatorBuild build = new SimulatorBuild(top, Probe.COVERAGE, List.of(), cache);
    Path executable =
        build.isCached()
            ? build.executable()
            : Steps.run(
                progress, "Building the " + top.role() + " for coverage", build::executable);
    return new CoverageRun(top, campaign, executable, cache);
  }

  public void play(Share share) {
    Batch batch = Stimulus.sequence(top, campaign.seed(), share).batch();
    if (warmedUp == null) {
      simulator.run(batch, Batch.Mode.CHECKED);
      warmedUp = counts();
    }
    simulator.run(batch, Batch.Mode.CHECKED);
  }

  /** The classes that were {@code hit} come from the same batches in the checked core. */
  public Coverage coverage(Map<String, Long> hit) {
    List<String> missed =
        StimulusClasses.of(top, campaign.hasUserWords()).stream()
            .filter(name -> !hit.containsKey(name))
            .toList();
    return new Coverage(
        top.side().top(), counts().modules(Objects.requireNonNull(warmedUp)), hit, missed);
  }

  private CoverageFile counts() {
    simulator.run(SAVE_COUNTS, Batch.Mode.CHECKED);
    return CoverageFile.read(file);
  }

  @Override
  public void close() {
    simulator.close();
    Log.discard(file);
  }
}
