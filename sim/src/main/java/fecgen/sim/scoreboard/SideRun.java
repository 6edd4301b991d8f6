package fecgen.sim.scoreboard;

import fecgen.sim.stimulus.Sequence;
import fecgen.sim.stimulus.Share;
import fecgen.sim.stimulus.Stimulus;
import fecgen.sim.verilator.Background;
import fecgen.sim.verilator.Batch;
import fecgen.sim.verilator.Simulator;
import fecgen.sim.verilator.Top;
import fecgen.sim.verilator.Trace;
import fecgen.tools.BuildCache;
import fecgen.tools.Subprocess;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One top's part in a campaign. It stops at its first mismatch. */
public final class SideRun implements AutoCloseable {
  /** Enough to keep the simulator busy while Java works, and few enough to keep memory flat. */
  private static final int BATCHES_IN_FLIGHT = 3;

  private record Pending(Sequence sequence, CompletableFuture<Trace> trace) {}

  private record Failure(Sequence sequence, Mismatch mismatch) {}

  private final Top top;
  private final BuildCache cache;
  private final Simulator simulator;
  private final Scoreboard scoreboard;
  private final Queue<Pending> pending = new ArrayDeque<>();
  private @Nullable Failure failure;

  public SideRun(Top top, Path executable, BuildCache cache) {
    this.top = top;
    this.cache = cache;
    scoreboard = new Scoreboard(top);
    simulator = new Simulator(top, Subprocess.of(executable), cache);
  }

  /** Returns whether there is any point in more. */
  public boolean submit(long seed, Share share) {
    if (failure == null) {
      Sequence sequence = Stimulus.sequence(top, seed, share);
      pending.add(new Pending(sequence, simulator.submit(sequence.batch(), Batch.Mode.CHECKED)));
      checkAllBut(BATCHES_IN_FLIGHT);
    }
    return failure == null;
  }

  public void drain() {
    checkAllBut(0);
  }

  private void checkAllBut(int left) {
    while (failure == null && pending.size() > left) {
      Pending oldest = pending.remove();
      Mismatch mismatch = scoreboard.check(oldest.sequence(), Background.await(oldest.trace()));
      if (mismatch != null) {
        failure = new Failure(oldest.sequence(), mismatch);
      }
    }
  }

  public boolean failed() {
    return failure != null;
  }

  /** After a mismatch, this builds a tracing simulator to record it. */
  public SideReport report() {
    if (failure == null) {
      return scoreboard.report(null, null);
    }
    Waveform waveform = Waveform.record(top, failure.sequence(), failure.mismatch(), cache);
    return scoreboard.report(waveform.mismatch(), waveform.file());
  }

  @Override
  public void close() {
    simulator.close();
  }
}
