package fecgen.synth;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.tools.Progress;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LogicDelayTest {
  private static final String LOG =
      """
      4. Executing STA pass (static timing analysis).
      Latest arrival time in 'rs_decoder' is 3022:
          3022 $auto$ff.cc:337:slice$3654 (FDRE.D)
          2550 u_ram.entries.0.0 (RAMB18E1.CLKBWRCLK->DOBDO)
      """;

  @Test
  void theLatestArrivalIsReadInNanoseconds() {
    assertThat(LogicDelay.parse(LOG, "rs_decoder")).contains(3.022);
  }

  @Test
  void aLogThatDoesNotTimeTheTopGivesNothing() {
    assertThat(LogicDelay.parse(LOG, "rs_encoder")).isEmpty();
    assertThat(LogicDelay.parse("No timing paths found.\n", "rs_decoder")).isEmpty();
  }

  /** The counter's 32 CARRY4 cells take over 0.1 ns each, and the rest of its path about 1 ns. */
  @Test
  void aCarryChainIsNotFree() throws IOException {
    try (var work = new Workspace(Progress.NONE)) {
      work.add(
          Map.of(
              "counter.v",
              "module counter(input clk, output reg [127:0] n);"
                  + " always @(posedge clk) n <= n + 1; endmodule"));
      Yosys.synthesize(work, Family.XC7, "counter", List.of("counter.v"), "yosys", List.of());
      assertThat(LogicDelay.nanoseconds(work, "counter", "sta").orElseThrow()).isBetween(3.5, 7.0);
    }
  }
}
