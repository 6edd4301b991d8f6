package fecgen.sim;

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
          Script script = Stimulus.script(top, campaign.seed(), share);
          alive.removeIf(number -> mismatch(script, number) != null);
          return !alive.isEmpty();
        });
    return alive;
  }

  Mismatch mismatch(Script script, int number) {
    try {
      Files.writeString(choice, Integer.toHexString(number) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Scoreboard(top).check(script, simulator.run(script.batch(), Batch.Mode.CHECKED));
  }

  @Override
  public void close() {
    simulator.close();
  }
}
