package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.sim.coverage.Coverage;
import fecgen.sim.coverage.CoverageRun;
import fecgen.sim.stimulus.Campaign;
import fecgen.sim.verilator.Batch;
import fecgen.sim.verilator.Rtl;
import fecgen.sim.verilator.Top;
import fecgen.tools.BuildCache;
import fecgen.tools.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageTest {
  private static final Core CORE = Cores.small();

  /** The ring and the chain move whatever they start with, but no input ever reaches them. */
  private static final String PLANTED =
      """
      reg [7:0] ring;
      reg [7:0] chain;
      reg alive;
      reg rare;
      wire pulse = chain[3] && !chain[7];
      always @(posedge aclk) begin
        ring <= {ring[6:0], ring[7]};
        chain <= {chain[6:0], 1'b1};
        alive <= sent;
        if (taken && m_axis_tdata == 8'hff)
          rare <= 1;
      end
      """;

  @Test
  void namesWhatWasMissedAndOwesNoToggleToPowerUp(@TempDir Path folder) throws IOException {
    Cores.write(CORE, folder);
    Wrapper.wrap(new Top(CORE, Role.ENCODER, Rtl.generated(CORE)), folder, PLANTED);
    Top top = new Top(CORE, Role.ENCODER, Rtl.read(folder, CORE));
    Campaign campaign = Campaign.of(1000, 1);
    Coverage coverage;
    try (CoverageRun run = CoverageRun.start(top, campaign, BuildCache.standard(), Progress.NONE)) {
      campaign.deal(
          Batch.capacity(CORE),
          share -> {
            run.play(share);
            return true;
          });
      coverage = run.coverage(Map.of("random_message", 7L));
    }

    Coverage.Part planted =
        coverage.modules().stream()
            .filter(part -> part.module().equals("small_rs_encoder"))
            .findFirst()
            .orElseThrow();
    assertThat(planted.toggles().missed())
        .containsExactlyInAnyOrder(
            "ring[7:0]",
            "chain[7:0]",
            "pulse",
            "rare",
            "m_axis_tdata[7:4]",
            "inner_m_axis_tdata[7:4]");
    assertThat(planted.toggles().total() - planted.toggles().hit()).isEqualTo(26);
    assertThat(coverage.lines().missed())
        .singleElement()
        .asString()
        .matches("rtl/small_rs_encoder.v:\\d+ if");
    assertThat(coverage.modules())
        .extracting(Coverage.Part::module)
        .allMatch(name -> name.endsWith("_wrapped") || CORE.rtl().containsKey(name + ".v"));
    assertThat(coverage.classesMissed())
        .contains("extreme_message", "symbol_out_of_range", "after_reset")
        .doesNotContain("random_message", "burst", "user_word");
  }
}
