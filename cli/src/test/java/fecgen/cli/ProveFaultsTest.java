package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults planted in generated RTL: each kind of property can fail. */
class ProveFaultsTest {
  private static final String SMALL = "--n 3 --k 1 --q 4";

  @TempDir Path folder;

  @ParameterizedTest(name = "{0}: {3}")
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          encoder.one_clock             # skid_buffer # posedge clk # negedge clk
          encoder.one_clock             # encoder_pipeline # u_skid_buffer (\\n    .clk(clk) # u_skid_buffer (.clk(1'b0)
          encoder.no_combinational_path # encoder # tlast = pipeline_last # tlast = m_axis_tready
          encoder.held_while_stalled    # skid_buffer # if (!stalled) offered # offered
          encoder.quiet_in_reset        # skid_buffer # if (reset) out_valid <= # if (reset && enable) out_valid <=
          encoder.outlet_not_overrun    # skid_buffer # if (enable) skid <= # skid <=
          encoder.packet_length         # position_counter # = BEATS - 2 # = BEATS - 1
          encoder.no_word_invented      # input_stage # out_valid <= has_beat # out_valid <= !idle
          encoder.no_word_lost          # skid_buffer # skid_valid <= stalled # skid_valid <= !in_last && stalled
          encoder.takes_input           # input_stage # in_ready = enable # in_ready = !out_last && enable
          decoder.buffer_not_overrun    # decoder_pipeline # .in_read( # .in_read(1'b0 &&
          decoder.buffer_addresses      # counter # if (reset) out_count # if (1'b0) out_count
          field.gf_mul                  # gf_scale # term_0 ^ term_1 # term_0 | term_1
          field.gf_total                # gf_total # y = term_0 # y = ~term_0
          field.gf_inv                  # gf_inv # if (enable) y # y
          chain.first_word              # gf_partials # term_0 ^ term_1 # term_0 | term_1
          """)
  void aFaultInASmallCoreIsFound(String property, String module, String text, String edit)
      throws IOException {
    assertFails(SMALL, property, module, text.translateEscapes(), edit);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          --n 4 --k 2 --q 5 # field.gf_add # gf_add # bit_carry = 1'b0 # bit_carry = 1'b1
          --n 4 --k 2 --q 5 # field.gf_scale # gf_scale # .SHIFT(0) # .SHIFT(1)
          --n 4 --k 2 --q 929 # field.gf_reduce # gf_reduce # .BIAS(95) # .BIAS(94)
          --n 4 --k 2 --q 9 # field.gf_mul # gf_mul # y = reduced # y = a == 4'h9 && b == 4'h6 ? a : reduced
          """)
  void aFaultInAnOddFieldIsFound(
      String code, String property, String module, String text, String edit) throws IOException {
    assertFails(code, property, module, text, edit);
  }

  /** Random runs would never meet these, so a solver must. */
  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          --n 3 --k 1 --q 65536 # field.gf_mul # gf_mul # assign y = # assign y = ({a, b} == 32'h1234abcd) ^
          --n 3 --k 1 --q 4 # encoder.no_word_lost # encoder_pipeline # .in_valid(input_valid_d1) # .in_valid(input_valid_d1 && !rare)
          """)
  void aRareFaultIsFound(String code, String property, String module, String text, String edit)
      throws IOException {
    String history =
        """
        reg [31:0] history;
        wire rare = history == 32'h1234abcd;
        always @(posedge clk) history <= reset ? 0 : {history, in_data};
        """;
    Path core = Proof.plant(folder, code, module, text, edit);
    Proof.edit(core, "encoder_pipeline", "  wire enable;\n", "  wire enable;\n" + history);
    Proof proof = Proof.ofFolder(core, code + " --only " + property);
    assertThat(proof.verdicts()).containsEntry(property, "failed");
    assertThat(proof.rows().get(property).get("detail").getAsString()).isNotEqualTo("simulation");
  }

  @Tag("full")
  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          --n 3 --k 1 --q 4 # chain.every_word # fifo # .in_read(enable) # .in_read(1'b1)
          --n 3 --k 1 --q 4 --erasures # chain.first_word # decoder # .in_erased(s_axis_tuser) # .in_erased(1'b0)
          --n 255 --k 239 --q 256 # decoder.buffer_addresses # counter # restart = in_clear # restart = out_count == 300 || in_clear
          """)
  void aFaultThatNeedsMoreIsFound(
      String code, String property, String module, String text, String edit) throws IOException {
    assertFails(code, property, module, text, edit);
  }

  @Test
  void anInitialValueDoesNotStandInForAReset() throws IOException {
    String stuck = "reg stuck = 0; always @(posedge clk) stuck <= stuck; wire pending = stuck ||";
    Path core = Proof.plant(folder, SMALL, "skid_buffer", "wire pending =", stuck);
    assertThat(Proof.ofFolder(core, SMALL + " --only encoder.no_word_invented").verdicts())
        .containsEntry("encoder.no_word_invented", "failed");
  }

  @Test
  void aCoreThatSendsNothingIsNotProvedToHoldItsOutput() throws IOException {
    Path core = Proof.plant(folder, SMALL, "skid_buffer", "!enable_n && in_valid", "1'b0");
    Proof proof = Proof.ofFolder(core, SMALL + " --only encoder.held_while_stalled");
    assertThat(proof.verdicts()).containsEntry("encoder.held_while_stalled", "uncovered");
    assertThat(proof.rows().get("encoder.held_while_stalled").get("covers").toString())
        .isEqualTo("[{\"name\":\"stall_ends\",\"reached\":false}]");
    assertThat(proof.outcome()).isEqualTo("incomplete");
    assertThat(proof.run().status()).isEqualTo(1);
  }

  @Test
  void aRuleAboutASignalThatWasRenamedIsUnchecked() throws IOException {
    Path core = Proof.plant(folder, SMALL, "encoder_pipeline", "u_skid_buffer", "u_exit");
    Proof proof =
        Proof.ofFolder(core, SMALL + " --allow-bounded --only encoder.outlet_not_overrun");
    assertThat(proof.verdicts()).containsEntry("encoder.outlet_not_overrun", "unchecked");
    assertThat(proof.run().status()).isEqualTo(1);
  }

  @Test
  void nothingIsProvedOfACoreWithASecondClock() throws IOException {
    Path core = Proof.plant(folder, SMALL, "skid_buffer", "posedge clk", "posedge in_last");
    assertThat(Proof.ofFolder(core, SMALL + " --only encoder.quiet_in_reset").verdicts())
        .containsEntry("encoder.one_clock", "failed")
        .containsEntry("encoder.quiet_in_reset", "unchecked");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {"assign pending = !reset; endmodule # conflicting drivers", "end # syntax error"})
  void verilogThatCannotBeReadIsRefused(String edit, String complaint) throws IOException {
    Path core = Proof.plant(folder, SMALL, "skid_buffer", "endmodule", edit);
    Run run = Run.of("prove --name c " + SMALL, "--rtl", core);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(complaint);
    assertThat(run.out()).isEmpty();
  }

  private void assertFails(String code, String property, String module, String text, String edit)
      throws IOException {
    Path core = Proof.plant(folder, code, module, text, edit);
    Proof proof = Proof.ofFolder(core, code + " --only " + property);
    assertThat(proof.verdicts()).containsEntry(property, "failed");
    assertThat(proof.outcome()).isEqualTo("failed");
    assertThat(proof.run().status()).isEqualTo(1);
    assertThat(Path.of(proof.rows().get(property).get("trace").getAsString())).isNotEmptyFile();
  }
}
