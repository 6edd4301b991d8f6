package fecgen.sim;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.sim.stimulus.Campaign;
import fecgen.sim.verilator.Rtl;
import fecgen.sim.verilator.Top;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * How the default {@code cosim} fares against mutants.
 *
 * @param missed descriptions of those that it passed although they change behaviour
 */
record MutationScore(int caught, List<String> missed, int equivalent, int undecided) {
  static final MutationScore NONE = new MutationScore(0, List.of(), 0, 0);

  private static final long DEFAULT_SEED = 1;
  private static final int LONGER = 5;

  static MutationScore of(String words, Role role, int count, int seed, Path folder)
      throws IOException {
    Core core = CoreWords.core(words);
    Top top = new Top(core, role, Rtl.generated(core));
    Path work = Files.createTempDirectory(folder, "mutants");
    Mutants mutants = new Mutants(top, count, seed);
    Campaign usual = Campaign.of(Campaign.defaultWords(core), DEFAULT_SEED);
    List<Integer> passed;
    List<Integer> passedLonger;
    try (MutantBench bench = new MutantBench(mutants, work)) {
      if (bench.survivors(usual, List.of(0)).isEmpty()) {
        throw new AssertionError("with no fault chosen, the mutants' netlist must pass");
      }
      passed = bench.survivors(usual, mutants.numbers());
      passedLonger =
          bench.survivors(
              Campaign.of(LONGER * Campaign.defaultWords(core), DEFAULT_SEED + 1), passed);
    }
    Survivor survivor = new Survivor(mutants.gates(work), top.transit(), work);
    List<String> missed = new ArrayList<>();
    int equivalent = 0;
    int undecided = 0;
    for (int number : passed) {
      switch (passedLonger.contains(number) ? survivor.judge(number) : Survivor.Kind.DIFFERENT) {
        case DIFFERENT -> missed.add(mutants.describe(number));
        case EQUIVALENT -> equivalent++;
        case UNDECIDED -> undecided++;
      }
    }
    return new MutationScore(
        mutants.numbers().size() - passed.size(), missed, equivalent, undecided);
  }

  MutationScore plus(MutationScore other) {
    List<String> both = new ArrayList<>(missed);
    both.addAll(other.missed);
    return new MutationScore(
        caught + other.caught, both, equivalent + other.equivalent, undecided + other.undecided);
  }

  /** The share that was caught of the mutants that are known to change behaviour. */
  double share() {
    return (double) caught / (caught + missed.size());
  }

  @Override
  public String toString() {
    return "%d caught, %d missed, %d equivalent, %d undecided"
        .formatted(caught, missed.size(), equivalent, undecided);
  }
}
