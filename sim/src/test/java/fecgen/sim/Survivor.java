package fecgen.sim;

import fecgen.formal.circuit.Aiger;
import fecgen.formal.circuit.Circuit;
import fecgen.formal.circuit.Simulation;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import fecgen.tools.ToolFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/** Judges a mutant that {@code cosim} passed, by means that share nothing with its stimulus. */
final class Survivor {
  enum Kind {
    /** Some inputs make its ports differ from the original's. */
    DIFFERENT,
    /** ABC proved that none do. */
    EQUIVALENT,
    UNDECIDED
  }

  private static final Duration PROOF_TIME = Duration.ofSeconds(6);

  /** Each is the runs in which an input is thinned out once more. */
  private static final long[] SOME_RUNS = {
    0xaaaaaaaaaaaaaaaaL, 0xccccccccccccccccL, 0xf0f0f0f0f0f0f0f0L
  };

  private final SplittableRandom random = new SplittableRandom(1);
  private final Circuit mutants;
  private final int transit;
  private final Path work;

  /** A word spends {@code transit} cycles in the core. */
  Survivor(Circuit mutants, int transit, Path work) {
    this.mutants = mutants;
    this.transit = transit;
    this.work = work;
  }

  Kind judge(int number) throws IOException {
    BitSet apart = new BitSet();
    if (randomTrafficDiffers(Miter.whole(mutants, number), apart)) {
      return Kind.DIFFERENT;
    }
    Miter miter = new Miter(mutants, number, apart);
    String answer = ask(miter, miter.anyDiffers);
    if (answer.contains("Status = 1 ")) {
      return Kind.EQUIVALENT;
    }
    // Only the sharing may have broken.
    Miter whole = Miter.whole(mutants, number);
    answer = answer.contains("Status = 0 ") ? ask(whole, whole.portsDiffer) : "";
    if (answer.contains("Status = 0 ")) {
      return Kind.DIFFERENT;
    }
    return answer.contains("Status = 1 ") ? Kind.EQUIVALENT : Kind.UNDECIDED;
  }

  /** Also notes the registers that were seen to differ. */
  private boolean randomTrafficDiffers(Miter miter, BitSet apart) {
    List<Integer> watched = new ArrayList<>(List.of(miter.portsDiffer));
    miter.registers.forEach(pair -> watched.addAll(List.of(pair[0], pair[1])));
    Simulation simulation = new Simulation(miter.aig, watched);
    simulation.cone().inputs().forEach(input -> simulation.set(input, random.nextLong()));
    int rarity = Integer.SIZE - Integer.numberOfLeadingZeros(transit);
    for (int cycle = 0; cycle < 3 * transit + 1000; cycle++) {
      // Words that are mostly 0 lie near a codeword.
      long busy = thinned(2, rarity / 3) | 0xff;
      mutants
          .inputs()
          .forEach((name, bits) -> bits.forEach(i -> simulation.set(i, draw(name, rarity, busy))));
      simulation.settle();
      if (simulation.high(miter.portsDiffer) != 0) {
        return true;
      }
      for (int r = 0; r < miter.registers.size(); r++) {
        int[] pair = miter.registers.get(r);
        if (simulation.high(pair[0]) != simulation.high(pair[1])) {
          apart.set(r);
        }
      }
      simulation.tick();
    }
    return false;
  }

  private long draw(String input, int rarity, long busy) {
    return switch (input) {
      case "reset" -> thinned(rarity - 1, 1);
      case "s_axis_tlast" -> thinned(rarity - 2, 2);
      case "s_axis_tvalid", "m_axis_tready" -> ~thinned(1, 1);
      case "s_axis_tdata" -> random.nextLong() & busy;
      case "s_axis_tuser" -> thinned(2, 1);
      default -> random.nextLong();
    };
  }

  /** Bits that are set with a chance of 2^-halvings, and less in some runs. */
  private long thinned(int halvings, int more) {
    long bits = -1;
    for (int i = 0; i < halvings; i++) {
      bits &= random.nextLong();
    }
    for (int i = 0; i < more * SOME_RUNS.length; i++) {
      bits &= random.nextLong() | ~SOME_RUNS[i % SOME_RUNS.length];
    }
    return bits;
  }

  /** ABC's log, in which status 1 means that the signal never rises and 0 that it can. */
  private String ask(Miter miter, int signal) throws IOException {
    if (signal == 0) {
      return "Status = 1 ";
    }
    Files.write(work.resolve("miter.aig"), Aiger.write(miter.aig, signal));
    long start = System.nanoTime();
    try {
      return Subprocess.of(Tool.YOSYS_ABC)
          .directory(work)
          .arguments("-s", "-c", "read miter.aig; dprove; print_status")
          .timeout(PROOF_TIME)
          .output();
    } catch (ToolFailedException e) {
      if (System.nanoTime() - start < PROOF_TIME.toNanos()) {
        throw e;
      }
      return "";
    }
  }
}
