package fecgen.sim;

import fecgen.sim.scoreboard.Mismatch;
import fecgen.sim.scoreboard.Scoreboard;
import fecgen.sim.stimulus.Campaign;
import fecgen.sim.stimulus.Sequence;
import fecgen.sim.stimulus.Stimulus;
import fecgen.sim.verilator.Batch;
import fecgen.sim.verilator.Simulator;
import fecgen.sim.verilator.SimulatorBuild;
import fecgen.sim.verilator.Top;
import fecgen.tools.BuildCache;
import fecgen.tools.Subprocess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs mutants through the stimulus, harness and scoreboard of {@code cosim}, in one simulator. */
final class MutantBench implements AutoCloseable {
  private final Top top;
  private final Path choice;
  private final Simulator simulator;

  MutantBench(Mutants mutants, Path work) throws IOException {
    top = mutants.top();
    choice = work.resolve(Mutants.CHOICE);
    BuildCache cache = BuildCache.standard();
    Path executable = new SimulatorBuild(top, false, cache).executable();
    simulator = new Simulator(top, Subprocess.of(executable).directory(work), cache);
  }

  /** The candidates that match the model all through the campaign. */
  List<Integer> survivors(Campaign campaign, List<Integer> candidates) {
    List<Integer> alive = new ArrayList<>(candidates);
    campaign.deal(
        Batch.capacity(top.core()),
        share -> {
          Sequence sequence = Stimulus.sequence(top, campaign.seed(), share);
          alive.removeIf(number -> mismatch(sequence, number) != null);
          return !alive.isEmpty();
        });
    return alive;
  }

  Mismatch mismatch(Sequence sequence, int number) {
    try {
      Files.writeString(choice, Integer.toHexString(number) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Scoreboard(top).check(sequence, simulator.run(sequence.batch(), Batch.Mode.CHECKED));
  }

  @Override
  public void close() {
    simulator.close();
  }
}
