package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.model.InvalidInputException;
import fecgen.sim.scoreboard.SideReport;
import fecgen.sim.stimulus.Campaign;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One draw of a sweep, in any family of codes. It must work, or be refused with a reason.
 *
 * @param words the options, as on the command line
 * @param seed of its co-simulation
 */
record Draw(String words, long seed) {
  private static final int WORDS = 600;
  private static final int FEWEST_WORDS = 8;
  private static final int MOST_CYCLES = 400_000;
  private static final Pattern OPTION = Pattern.compile("--[a-z][a-z-]*");

  /** The seeds of a long sweep, unless FECGEN_SWEEP names others, as in 17 or 300-999. */
  static IntStream seeds(int from, int until) {
    String chosen = System.getenv().getOrDefault("FECGEN_SWEEP", from + "-" + (until - 1));
    String[] ends = chosen.split("-", 2);
    return IntStream.rangeClosed(
        Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]));
  }

  /** Why there is no such core, if there is none. The reason must name an option. */
  Optional<String> refusal() {
    try {
      CoreWords.core(words);
      return Optional.empty();
    } catch (InvalidInputException e) {
      List<String> named =
          OPTION.matcher(e.getMessage()).results().map(MatchResult::group).toList();
      assertThat(named).as("options named in \"%s\", for %s", e.getMessage(), words).isNotEmpty();
      return Optional.of(e.getMessage());
    }
  }

  Core core() {
    return CoreWords.core(words);
  }

  /** Lints and co-simulates the core, in an empty folder. Returns false if it is refused. */
  boolean check(Path folder) throws IOException {
    if (refusal().isPresent()) {
      return false;
    }
    Core core = core();
    assertThat(CoreWords.core(String.join(" ", core.flags())).rtl())
        .as("the Verilog from the command in the headers of %s", words)
        .isEqualTo(core.rtl());
    LintTest.lint(core, folder);
    int affordable = MOST_CYCLES / core.decoder().cyclesPerWord();
    int count = Math.max(FEWEST_WORDS, Math.min(WORDS, affordable));
    for (SideReport side : Cosim.of(core).forShortRun().run(Campaign.of(count, seed)).sides()) {
      assertThat(side.mismatch())
          .as("fecgen cosim %s --words %d --seed %d", words, count, seed)
          .isNull();
      assertThat(side.words()).isEqualTo(count);
    }
    return true;
  }

  @Override
  public String toString() {
    return "seed " + seed + ": " + words;
  }
}
