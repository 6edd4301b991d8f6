package fecgen.sim.scoreboard;

import fecgen.sim.stimulus.Sequence;
import fecgen.sim.verilator.Batch;
import fecgen.sim.verilator.Simulator;
import fecgen.sim.verilator.SimulatorBuild;
import fecgen.sim.verilator.Top;
import fecgen.tools.BuildCache;
import fecgen.tools.Subprocess;
import java.nio.file.Path;

/** A mismatch and a VCD file that shows it. Tracing is slow, so only a failed batch is traced. */
record Waveform(Mismatch mismatch, Path file) {
  private static final int POWER_UPS_TO_TRY = 64;

  /** One word of a list decoder could fill gigabytes. */
  private static final int MOST_LIST_CYCLES = 100_000;

  static Waveform record(Top top, Sequence sequence, Mismatch mismatch, BuildCache cache) {
    Path executable = new SimulatorBuild(top, true, cache).executable();
    Path file = cache.newLog(top.role().toString(), "vcd");
    Subprocess command = Subprocess.of(executable).arguments(file.toString());
    try (Simulator simulator = new Simulator(top, command, cache)) {
      // A traced core draws its random start in another order, so a fault that depends on the
      // power-up state may need another seed to show again.
      for (int attempt = 0; attempt < POWER_UPS_TO_TRY; attempt++) {
        Sequence again = sequence.withPowerUpSeed(sequence.batch().powerUpSeed() + attempt);
        Mismatch seen =
            new Scoreboard(top).check(again, simulator.run(again.batch(), Batch.Mode.CHECKED));
        if (seen != null) {
          simulator.run(again.batch(), around(seen, top));
          return new Waveform(seen, file);
        }
      }
      simulator.run(sequence.batch(), around(mismatch, top));
      return new Waveform(mismatch, file);
    }
  }

  /** From early enough to show the word before, which is often to blame. */
  private static Batch.Mode around(Mismatch mismatch, Top top) {
    int from = Math.max(0, mismatch.firstCycle() - top.transit() - 16);
    if (top.lists()) {
      from = Math.max(from, mismatch.lastCycle() - MOST_LIST_CYCLES);
    }
    return new Batch.Mode(false, from, mismatch.lastCycle() + 16);
  }
}
