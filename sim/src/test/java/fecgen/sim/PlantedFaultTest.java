package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.sim.scoreboard.Mismatch;
import fecgen.sim.scoreboard.SideReport;
import fecgen.sim.stimulus.Campaign;
import fecgen.sim.stimulus.Feature;
import fecgen.sim.verilator.Rtl;
import fecgen.sim.verilator.Rule;
import fecgen.sim.verilator.Top;
import fecgen.tools.ToolFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PlantedFaultTest {
  private static final Core CORE = Cores.small();
  private static final Campaign CAMPAIGN = Campaign.of(1000, 1);

  @TempDir Path folder;

  @BeforeEach
  void generate() throws IOException {
    Cores.write(CORE, folder);
  }

  private void plant(Role role, String fault) throws IOException {
    Wrapper.wrap(new Top(CORE, role, Rtl.generated(CORE)), folder, fault);
  }

  private CosimReport run(Campaign campaign) {
    return Cosim.of(CORE, folder).run(campaign);
  }

  private Mismatch caughtInDecoder(String fault) throws IOException {
    plant(Role.DECODER, fault);
    CosimReport report = run(CAMPAIGN);
    assertThat(report.passed()).isFalse();
    assertThat(report.encoder().words()).isEqualTo(1000);
    assertThat(report.decoder().waveform()).content().contains("m_axis_tvalid", "\n#");
    return report.decoder().mismatch();
  }

  @Test
  void theWrapperAloneAndItsPrintingDoNoHarm() throws IOException {
    plant(Role.ENCODER, "");
    plant(Role.DECODER, "initial $display(\"hello\");");
    assertThat(run(CAMPAIGN).sides()).extracting(SideReport::mismatch).containsOnlyNulls();
  }

  static Stream<Arguments> breaches() {
    return Stream.of(
        argumentSet(
            "failure never flagged",
            Rule.STATUS,
            "assign m_axis_tuser = inner_m_axis_tuser & 16'hfffe;"),
        argumentSet(
            "status before the last beat",
            Rule.STATUS,
            "assign m_axis_tuser = inner_m_axis_tuser | {!m_axis_tlast, 15'b0};"),
        argumentSet(
            "padding set", Rule.SPARE_BITS, "assign m_axis_tdata = inner_m_axis_tdata | 8'h80;"),
        argumentSet(
            "tready follows tvalid",
            Rule.COMBINATIONAL_PATH,
            "assign s_axis_tready = inner_s_axis_tready && s_axis_tvalid;"),
        argumentSet(
            "data moves while stalled",
            Rule.HOLD,
            """
            reg stalled;
            always @(posedge aclk) stalled <= m_axis_tvalid && !m_axis_tready;
            assign m_axis_tdata = inner_m_axis_tdata ^ stalled;
            """),
        argumentSet(
            "ready in reset",
            Rule.RESET,
            """
            reg resetting;
            always @(posedge aclk) resetting <= !aresetn;
            assign s_axis_tready = inner_s_axis_tready || resetting;
            """),
        argumentSet(
            "a beat too many",
            Rule.STRAY_OUTPUT,
            """
            reg again;
            always @(posedge aclk) again <= aresetn && taken && m_axis_tlast;
            assign m_axis_tvalid = inner_m_axis_tvalid || again;
            """),
        argumentSet(
            "stops after a failed word",
            Rule.HANG,
            """
            reg dead;
            always @(posedge aclk) dead <= aresetn && (dead || taken && m_axis_tuser[0]);
            assign m_axis_tvalid = inner_m_axis_tvalid && !dead;
            assign inner_m_axis_tready = m_axis_tready && !dead;
            """),
        argumentSet(
            "a gap between words",
            Rule.PACE,
            """
            reg gap;
            always @(posedge aclk) gap <= aresetn && sent && s_axis_tlast;
            assign s_axis_tready = inner_s_axis_tready && !gap;
            assign inner_s_axis_tvalid = s_axis_tvalid && !gap;
            """),
        argumentSet(
            "a register that only power-up sets",
            Rule.SYMBOL,
            """
            reg [1:0] unset;
            always @(posedge aclk) unset <= {unset[0], unset[1]};
            assign m_axis_tdata = inner_m_axis_tdata ^ (unset == 3);
            """));
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("breaches")
  void namesTheRuleThatWasBroken(Rule rule, String fault) throws IOException {
    assertThat(caughtInDecoder(fault).rule()).isEqualTo(rule);
  }

  /** Which rule breaks first depends on whether the first sink to stall waits for valid. */
  @Test
  void validMayNotWaitForReady() throws IOException {
    String fault = "assign m_axis_tvalid = inner_m_axis_tvalid && m_axis_tready;";
    assertThat(caughtInDecoder(fault).rule()).isIn(Rule.COMBINATIONAL_PATH, Rule.HANG);
  }

  static Stream<Arguments> cornerCases() {
    return Stream.of(
        argumentSet("early tlast ignored", Feature.EARLY_TLAST, "assign inner_s_axis_tlast = 0;"),
        argumentSet(
            "a symbol past q reads as 1",
            Feature.SYMBOL_OUT_OF_RANGE,
            "assign inner_s_axis_tdata = s_axis_tdata[3:0] > 10 ? 1 : s_axis_tdata;"),
        argumentSet(
            "padding is read",
            Feature.JUNK_IN_SPARE_BITS,
            "assign inner_s_axis_tdata = s_axis_tdata ^ s_axis_tdata[7];"),
        argumentSet(
            "a counter that reset forgets",
            Feature.AFTER_RESET,
            """
            reg [3:0] beat = 0;
            reg started = 0;
            always @(posedge aclk) begin
              started <= started || aresetn;
              if (started && taken) beat <= beat == 9 ? 0 : beat + 1;
            end
            assign m_axis_tlast = beat == 9;
            """));
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("cornerCases")
  void theStimulusReachesTheCorner(Feature corner, String fault) throws IOException {
    assertThat(caughtInDecoder(fault).stimulus()).contains(corner);
  }

  @Test
  void idleCyclesCarryJunk() throws IOException {
    String fault =
        """
        reg kept;
        always @(posedge aclk) kept <= aresetn && s_axis_tready && !s_axis_tvalid && s_axis_tlast;
        assign inner_s_axis_tlast = s_axis_tlast || kept;
        """;
    assertThat(caughtInDecoder(fault).rule()).isIn(Rule.SYMBOL, Rule.STATUS);
  }

  @Test
  void aRareFaultIsLocatedAndCanBeRepeated() throws IOException {
    plant(
        Role.ENCODER,
        """
        reg [15:0] history;
        always @(posedge aclk)
          if (!aresetn) history <= 0;
          else if (taken) history <= {history[11:0], inner_m_axis_tdata[3:0]};
        assign m_axis_tdata = inner_m_axis_tdata ^ (history[11:0] == 12'h371 && m_axis_tlast);
        """);
    Campaign campaign = Campaign.of(50_000, 3);
    CosimReport report = run(campaign);
    Mismatch mismatch = report.encoder().mismatch();
    assertThat(report.decoder().passed()).isTrue();
    assertThat(mismatch.batch()).isGreaterThan(1);
    assertThat(report.encoder().words()).isEqualTo(mismatch.word() - 1);

    int[] message = new int[4];
    int[] sent = Stream.of(mismatch.input().split(" ")).mapToInt(Integer::parseInt).toArray();
    for (int i = 0; i < sent.length; i++) {
      message[i] = sent[i] < 11 ? sent[i] : 0;
    }
    int[] codeword = CORE.code().encode(message);
    assertThat(codeword).endsWith(3, 7, 1, codeword[9]);
    assertThat(mismatch.summary())
        .isEqualTo(
            "word %d, position 9: a symbol is wrong: expected %d, got %d",
            mismatch.word(), codeword[9], codeword[9] ^ 1);
    assertThat(report.encoder().waveform())
        .content()
        .contains("history", "\n#" + 10 * mismatch.lastCycle() + "\n");
    assertThat(run(campaign.batch(mismatch.batch())).encoder().mismatch()).isEqualTo(mismatch);
  }

  @ParameterizedTest
  @CsvSource({
    "latency, 1, LATENCY",
    "latency, -1, LATENCY",
    "cycles_per_word, 1, PACE",
    "cycles_per_word, -1, PACE"
  })
  void theFoldersOwnManifestIsChecked(String key, int change, Rule rule) throws IOException {
    JsonObject manifest = JsonParser.parseString(CORE.manifest()).getAsJsonObject();
    JsonObject decoder = manifest.getAsJsonObject("decoder");
    int truth = decoder.get(key).getAsInt();
    decoder.addProperty(key, truth + change);
    Files.writeString(folder.resolve(CORE.name() + ".json"), manifest.toString());
    Mismatch mismatch = run(CAMPAIGN).decoder().mismatch();
    assertThat(mismatch.rule()).isEqualTo(rule);
    assertThat(mismatch.summary()).endsWith("expected " + (truth + change) + ", got " + truth);
  }

  @Test
  void aSimulatorThatDiesIsReported() throws IOException {
    plant(Role.DECODER, "always @(posedge aclk) if (aresetn && taken) $stop;");
    assertThatThrownBy(() -> run(CAMPAIGN))
        .isInstanceOf(ToolFailedException.class)
        .hasMessageContaining("$stop");
  }

  @Test
  @Tag("full")
  void aCycleThatNeverEndsTimesOut() throws IOException {
    plant(
        Role.DECODER,
        "always @(posedge aclk) while (aresetn && taken) $c(\"asm volatile(\\\"\\\");\");");
    assertThatThrownBy(() -> run(CAMPAIGN))
        .isInstanceOf(ToolFailedException.class)
        .hasMessageContaining("endless loop");
  }
}
