package fecgen.formal.circuit;

import java.util.List;

/**
 * Runs part of a circuit 64 times at once, a run to each bit of a long. A signal is 0, 1 or
 * unknown, and inputs are unknown until they are set. A cycle is set, settle, look and tick.
 */
public final class Simulation {
  public static final long EVERY_RUN = -1L;

  private final Aig aig;
  private final Aig.Cone cone;
  private final long[] high; // for each literal, the runs in which it is known to be true
  private final long[] next;

  /** Only {@code watched}, and what they depend on, get values. */
  public Simulation(Aig aig, List<Integer> watched) {
    this.aig = aig;
    cone = aig.cone(watched);
    high = new long[2 * aig.nodes()];
    next = new long[2 * cone.latches.length];
    high[Aig.TRUE] = EVERY_RUN;
    restart();
  }

  public Aig.Cone cone() {
    return cone;
  }

  /** Goes back to the first cycle. */
  public void restart() {
    for (int latch : cone.latches) {
      set(2 * latch, 0);
    }
  }

  /** Makes an input 1 in these runs, and 0 in the others. */
  public void set(int input, long runs) {
    high[input] = runs;
    high[Aig.not(input)] = ~runs;
  }

  public void forget(int input) {
    high[input] = 0;
    high[Aig.not(input)] = 0;
  }

  public void settle() {
    for (int gate : cone.gates) {
      int a = aig.left(gate);
      int b = aig.right(gate);
      high[2 * gate] = high[a] & high[b];
      high[2 * gate + 1] = high[a ^ 1] | high[b ^ 1];
    }
  }

  /** The runs in which the signal is known to be 1. */
  public long high(int signal) {
    return high[signal];
  }

  /** The runs in which it is known to be 0. */
  public long low(int signal) {
    return high[Aig.not(signal)];
  }

  public void tick() {
    int[] latches = cone.latches;
    for (int i = 0; i < latches.length; i++) {
      next[2 * i] = high(aig.left(latches[i]));
      next[2 * i + 1] = low(aig.left(latches[i]));
    }
    for (int i = 0; i < latches.length; i++) {
      high[2 * latches[i]] = next[2 * i];
      high[2 * latches[i] + 1] = next[2 * i + 1];
    }
  }
}
