package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.ListRequest;
import fecgen.sim.scoreboard.Mismatch;
import fecgen.sim.scoreboard.SideReport;
import fecgen.sim.stimulus.Campaign;
import fecgen.sim.stimulus.Feature;
import fecgen.sim.verilator.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ListCosimTest {
  /** A word of four different symbols fills its list, so the worst case is easy to meet. */
  private static final Core TINY =
      Core.of(Cores.evaluation(4, 1, 4), CoreOptions.DEFAULTS.withList(ListRequest.of(3)));

  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @MethodSource("fecgen.sim.Catalogue#lists")
  void matchesTheModelWithEveryKindOfList(Supplier<Core> core) {
    assertThat(check(core.get(), 4_000_000).coverage())
        .containsKeys(Feature.EMPTY_LIST, Feature.SINGLE_ENTRY, Feature.SEVERAL_ENTRIES);
  }

  @Tag("full")
  @ParameterizedTest(name = "{0}")
  @MethodSource({"fecgen.sim.Catalogue#lists", "fecgen.sim.Catalogue#moreLists"})
  void matchesTheModelOverALongRun(Supplier<Core> core) {
    check(core.get(), 30_000_000);
  }

  private static SideReport check(Core core, int cycles) {
    int words = Math.max(24, Math.min(20_000, cycles / core.decoder().cyclesPerWord()));
    CosimReport report = Cosim.of(core).run(Campaign.of(words, 1));
    for (SideReport side : report.sides()) {
      assertThat(side.mismatch())
          .as("fecgen cosim %s --words %d", String.join(" ", core.flags()), words)
          .isNull();
      assertThat(side.words()).isEqualTo(words);
    }
    int bound = core.decoder().cyclesPerWord();
    assertThat(report.decoder().cyclesPerWord()).isBetween(bound / 3, bound);
    return report.decoder();
  }

  /**
   * Four visits save 7 of the 12 cycles allowed for going back, and 3 of their searches' trials.
   */
  @Test
  void theWorstCaseIsExactAndHeldTo() throws IOException {
    SideReport decoder = check(TINY, 400_000);
    int cycles = TINY.decoder().cyclesPerWord();
    assertThat(decoder.cyclesPerWord()).isEqualTo(cycles - 10);
    assertThat(decoder.latency()).isEqualTo(TINY.decoder().latency() - 10);

    Cores.write(TINY, folder);
    edit(
        TINY.name() + ".json",
        "\"cycles_per_word\": " + cycles,
        "\"cycles_per_word\": " + (cycles - 11));
    assertThat(caught().rule()).isEqualTo(Rule.PACE);
  }

  @Test
  void aListInTheWrongOrderIsCaught() throws IOException {
    Cores.write(TINY, folder);
    edit("rtl/" + TINY.name() + "_decoder_output_ranker.v", "value_2 < least", "value_2 > least");
    Mismatch mismatch = caught();
    assertThat(mismatch.rule()).isEqualTo(Rule.SYMBOL);
    assertThat(mismatch.outcome()).startsWith("lists codewords at distances [");
  }

  @Tag("full")
  @Test
  void aListThatStopsEarlyIsCaught() throws IOException {
    Cores.write(TINY, folder);
    edit("rtl/" + TINY.name() + "_decoder_output.v", "more = |pending", "more = 1'b0");
    assertThat(caught().rule()).isEqualTo(Rule.STATUS);
  }

  @Tag("full")
  @Test
  void aSearchThatNeverEndsIsCaught() throws IOException {
    Cores.write(TINY, folder);
    edit("rtl/" + TINY.name() + "_decoder_search_factoriser.v", "if (searched)", "if (1'b0)");
    assertThat(caught().rule()).isEqualTo(Rule.HANG);
  }

  private Mismatch caught() {
    Mismatch mismatch = Cosim.of(TINY, folder).run(Campaign.of(1000, 1)).decoder().mismatch();
    assertThat(mismatch).isNotNull();
    return mismatch;
  }

  private void edit(String file, String from, String to) throws IOException {
    String text = Files.readString(folder.resolve(file));
    assertThat(text).contains(from);
    Files.writeString(folder.resolve(file), text.replace(from, to));
  }
}
