package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.sim.stimulus.Campaign;
import fecgen.sim.verilator.Rtl;
import fecgen.sim.verilator.Top;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The default cosim catches 99% of the mutants that change a core's behaviour. */
class MutationTest {
  private static final double TARGET = 0.99;
  private static final int SEED = 2026;
  private static final String SMALL = "--n 7 --k 3 --q 8";

  private static final List<String> CORES =
      List.of(
          "--n 255 --k 239 --q 256",
          "--n 40 --k 32 --q 64 --erasures",
          "--n 60 --k 52 --q 64 --solver syndrome",
          "--n 7 --k 3 --q 11 --erasures --max-cycles 2000",
          "--n 12 --k 8 --q 13 --lanes 3 --output codeword",
          "--n 8 --k 4 --q 9 --form evaluation --on-failure passthrough",
          "--code hamming --n 72 --k 64 --q 2 --lanes 8",
          "--code bch --n 63 --k 45 --q 2",
          "--code reed-muller --n 32 --k 16 --q 2 --erasures",
          "--outer rs:7,3,8 --inner hamming:7,3,2",
          "--code hermitian --n 8 --k 3 --q 4 --erasures");

  @TempDir Path folder;

  @Test
  void inASmallEncoder() throws IOException {
    MutationScore score = MutationScore.of(SMALL, Role.ENCODER, 60, SEED, folder);

    assertThat(score.caught()).isGreaterThan(45);
    // Too few for TARGET. One only delays s_axis_tready by a cycle after reset, which AXI allows.
    assertThat(score.missed()).hasSizeLessThan(2).allMatch(fault -> fault.contains("skid_buffer"));
  }

  /** Otherwise a miss could pass for a harmless mutant. */
  @Tag("full")
  @Test
  void whatCosimCatchesIsNeverJudgedEquivalent() throws IOException {
    Core core = CoreWords.core(SMALL);
    Top top = new Top(core, Role.DECODER, Rtl.generated(core));
    Mutants mutants = new Mutants(top, 150, SEED);
    List<Integer> passed;
    try (MutantBench bench = new MutantBench(mutants, folder)) {
      passed = bench.survivors(Campaign.of(100, 1), mutants.numbers());
    }
    Survivor survivor = new Survivor(mutants.gates(folder), top.transit(), folder);

    assertThat(survivor.judge(0)).isEqualTo(Survivor.Kind.EQUIVALENT);
    for (int number : mutants.numbers()) {
      if (!passed.contains(number)) {
        assertThat(survivor.judge(number))
            .as(mutants.describe(number))
            .isEqualTo(Survivor.Kind.DIFFERENT);
      }
    }
  }

  @Tag("full")
  @Test
  void inEveryKindOfCore() throws IOException {
    MutationScore total = MutationScore.NONE;
    for (String words : CORES) {
      MutationScore score =
          MutationScore.of(words, Role.DECODER, 300, SEED, folder)
              .plus(MutationScore.of(words, Role.ENCODER, 100, SEED, folder));
      System.out.println(words + ": " + score);
      score.missed().forEach(fault -> System.out.println("  missed " + fault));
      total = total.plus(score);
    }
    System.out.println("All: " + total);

    assertThat(total.share()).as("%s", total).isGreaterThanOrEqualTo(TARGET);
  }
}
