package fecgen.formal.circuit;

import java.util.List;
import java.util.SplittableRandom;

/**
 * Seeded random inputs for a harness. Each of the 64 runs has its own habits on the streams: some
 * never pause, some end words early, and a few are reset.
 */
public final class Traffic {
  private static final long BIT_0 = 0xaaaaaaaaaaaaaaaaL; // the runs whose number has that bit set
  private static final long BIT_1 = 0xccccccccccccccccL;
  private static final long BIT_2 = 0xf0f0f0f0f0f0f0f0L;
  private static final long BIT_3 = 0xff00ff00ff00ff00L;
  private static final long BIT_4 = 0xffff0000ffff0000L;
  private static final long BIT_5 = 0xffffffff00000000L;

  private final Circuit circuit;
  private final Simulation simulation;
  private final SplittableRandom random;
  private final int rarity;
  private long silent;

  /** A word stays in the core for about {@code transit} cycles. */
  public Traffic(Circuit circuit, Simulation simulation, int transit, long seed) {
    this.circuit = circuit;
    this.simulation = simulation;
    this.random = new SplittableRandom(seed);
    this.rarity = Integer.SIZE - Integer.numberOfLeadingZeros(transit);
  }

  /** Sets every input for one cycle, power-up states included. */
  public void driveAll() {
    for (int node : simulation.cone().inputs) {
      simulation.set(2 * node, random.nextLong());
    }
    driveStreams();
    long reset = BIT_0 & BIT_2 & BIT_4;
    drive("wants_reset", reset & chance(rarity + 1));
    // Half of those never take a beat, so that a slow core, too, is reset in a stall.
    for (int bit : circuit.inputs().getOrDefault("m_axis_tready", List.of())) {
      simulation.set(bit, simulation.high(bit) & ~(reset & BIT_5));
    }
    drive("wants_error", chance(1) & (BIT_0 | chance(2)));
    drive("wants_erasure", BIT_5 & chance(2));
  }

  /** Sets only the handshakes and tlast. */
  public void driveStreams() {
    long pauses =
        (BIT_0 & ((BIT_1 & chance(1)) | chance(4))) | (~BIT_0 & BIT_1 & chance(rarity - 2));
    // A few senders fall silent for long enough that the core runs empty.
    silent ^= BIT_0 & BIT_1 & BIT_3 & chance(rarity);
    drive("s_axis_tvalid", ~(pauses | silent));
    drive("m_axis_tready", ~((BIT_2 | BIT_3) & chance(1)));
    drive("s_axis_tlast", BIT_4 & ((BIT_5 & chance(1)) | chance(rarity - 1)));
  }

  public void drive(String input, long runs) {
    for (int bit : circuit.inputs().getOrDefault(input, List.of())) {
      simulation.set(bit, runs);
    }
  }

  /** Each run is in the result with probability 2^-bits, or a half at most. */
  public long chance(int bits) {
    long runs = random.nextLong();
    for (int i = 1; i < bits; i++) {
      runs &= random.nextLong();
    }
    return runs;
  }
}
