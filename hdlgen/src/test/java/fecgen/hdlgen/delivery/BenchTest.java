package fecgen.hdlgen.delivery;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.hdlgen.port.Port;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs make in tb/, always in a path with a space. */
class BenchTest {
  private static final Core SMALL = Cores.of("--n 7 --k 3 --q 8 --erasures --name small");

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--n 2 --k 1 --q 2",
        "--n 7 --k 3 --q 8 --erasures",
        "--n 7 --k 3 --q 7 --points 0..6",
        "--n 16 --k 7 --q 16 --form evaluation --erasures --output codeword",
        "--n 12 --k 8 --q 25 --interleave 3 --output codeword --on-failure passthrough",
        "--n 15 --k 9 --q 16 --lanes 4 --erasures",
        "--n 15 --k 3 --q 16 --lanes 4 --optimize latency",
        "--n 10 --k 6 --q 11 --lanes 17 --erasures",
        "--n 127 --k 119 --q 128",
        "--n 260 --k 258 --q 263"
      })
  void passesInIcarus(String options) throws Exception {
    assertThat(make(Cores.write(Cores.of(options), temp), "SIM=icarus").succeeded())
        .contains("encoder: ", "decoder: ", "PASS")
        .doesNotContainIgnoringCase("warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--n 7 --k 3 --q 8 --erasures", "--n 4 --k 1 --q 4 --radius 3"})
  void checksAFieldThatIsAddedToTheStreams(String options) throws Exception {
    Path folder = Cores.write(Cores.of(options + " --name t").withSideband("id", 3), temp);
    assertThat(make(folder, "SIM=icarus").succeeded()).contains("PASS");

    Path file = folder.resolve("rtl/t_sideband.v");
    Files.writeString(file, Files.readString(file).replace("= oldest &", "= ~oldest &"));
    assertThat(make(folder, "SIM=icarus").failed()).contains("m_axis_tid is wrong");
  }

  @Tag("full")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--preset ccsds --erasures",
        "--n 255 --k 239 --q 256 --lanes 16",
        "--n 65537 --k 65533 --q 65537"
      })
  void largeCoresPassInVerilator(String options) throws Exception {
    assertThat(make(Cores.write(Cores.of(options), temp), "SIM=verilator").succeeded())
        .contains("PASS");
  }

  @Test
  void verilatorAloneIsEnough() throws Exception {
    Path folder = Cores.write(SMALL, temp);
    assertThat(makeWithout(folder, "iverilog", "vvp").succeeded())
        .contains("with verilator", "PASS")
        .doesNotContainIgnoringCase("warning");
  }

  @Test
  void icarusAloneIsEnoughAndLeavesNothingBehind() throws Exception {
    Path folder = Cores.write(SMALL, temp);
    List<Path> before = filesIn(folder);
    assertThat(makeWithout(folder, "verilator", "g++").succeeded()).contains("with icarus", "PASS");
    assertThat(filesIn(folder)).isEqualTo(before);
  }

  @Test
  void aMissingOrUnknownSimulatorIsNamed() throws Exception {
    Path folder = Cores.write(SMALL, temp);
    assertThat(makeWithout(folder, "iverilog", "verilator").failed()).contains("Install Icarus");
    assertThat(make(folder, "SIM=other").failed()).contains("icarus or verilator");
  }

  @Test
  void writesWavesOnRequest() throws Exception {
    Path folder = Cores.write(SMALL, temp);
    make(folder, "WAVES=1").succeeded();
    assertThat(folder.resolve("tb/waves.vcd")).content().contains("m_axis_tuser");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          encoder; m_axis_tdata;  good ^ m_axis_tlast;                    m_axis_tdata is wrong
          encoder; m_axis_tlast;  1'b0;                                   m_axis_tlast should be high
          encoder; s_axis_tready; good || cycles > 4;                     s_axis_tready should be low
          encoder; m_axis_tvalid; good && cycles > 20;                    m_axis_tvalid should be high
          encoder; m_axis_tvalid; good || was_reset;                      not low after reset
          encoder; m_axis_tvalid; good || quiet == 8 && beats > 0;        a beat came after the last word
          decoder; m_axis_tdata;  good | 8'h80;                           m_axis_tdata is wrong
          decoder; m_axis_tdata;  m_axis_tready ? good : 8'd0;            m_axis_tdata is wrong
          decoder; m_axis_tdata;  good | {7'd0, 1'bx};                    an output is X or Z
          decoder; m_axis_tvalid; good ? 1'bz : 1'b0;                     an output is X or Z
          decoder; m_axis_tuser;  good & 16'hfffe;                        m_axis_tuser is wrong
          decoder; m_axis_tuser;  good & 16'h0003;                        m_axis_tuser is wrong
          decoder; m_axis_tvalid; good && !stalled;                       fell before its beat was taken
          decoder; m_axis_tready; 1'b1;                                   FAIL decoder: run 2
          decoder; s_axis_tuser;  1'b0;                                   FAIL decoder: run 1
          decoder; s_axis_tlast;  1'b0;                                   FAIL decoder: run 1
          encoder; s_axis_tvalid; good && !jammed;                        the core hangs
          """)
  void aPlantedFaultFailsInIcarus(String role, String port, String value, String complaint)
      throws Exception {
    Path folder = Cores.write(SMALL, temp);
    plant(folder, role, port, value);
    assertThat(make(folder, "SIM=icarus").failed())
        .contains("FAIL " + role, complaint)
        .doesNotContain("PASS");
  }

  @Test
  void aPlantedFaultFailsInVerilator() throws Exception {
    Path folder = Cores.write(SMALL, temp);
    plant(folder, "decoder", "m_axis_tuser", "good & 16'hfffe");
    assertThat(make(folder, "SIM=verilator").failed())
        .contains("m_axis_tuser is wrong", "expected 0001, got 0000");
  }

  @Test
  void aCoreThatEndsTheSimulationFails() throws Exception {
    Path folder = Cores.write(SMALL, temp);
    Path top = folder.resolve("rtl/small_decoder.v");
    Files.writeString(
        top, Files.readString(top).replace("endmodule", "initial #99 $finish;\nendmodule"));
    assertThat(make(folder, "SIM=icarus").failed()).doesNotContain("PASS", "error");
  }

  @ParameterizedTest
  @ValueSource(strings = {"small_encoder_in.hex", "small_decoder_out.hex"})
  void aMissingVectorFileFails(String file) throws Exception {
    Path folder = Cores.write(SMALL, temp);
    Files.delete(folder.resolve("tb").resolve(file));
    assertThat(make(folder, "SIM=icarus").failed()).contains("missing or cut short");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--n 15 --k 9 --q 16", "--n 255 --k 253 --q 256", "--n 9000 --k 8990 --q 65536"})
  void everyKindOfWordIsTried(String code) {
    assertThat(String.join("\n", Bench.of(Cores.of(code + " --erasures"), Role.DECODER).words()))
        .contains("no errors: passes", "errors: fails", "erasures: corrected")
        .containsPattern("errors?: corrected");
  }

  /** Wraps a top. The faulty port's value may use "good", which is what it would have been. */
  private static void plant(Path folder, String role, String faulty, String value)
      throws IOException {
    Bench bench = Bench.of(SMALL, role.equals("encoder") ? Role.ENCODER : Role.DECODER);
    Port port = bench.ports().stream().filter(p -> p.name().equals(faulty)).findAny().orElseThrow();
    String declarations =
        bench.ports().stream()
            .map(p -> (p.input() ? "input wire " : "output wire ") + p.range() + p.name())
            .collect(joining(", "));
    String connections =
        bench.ports().stream()
            .map(p -> "." + p.name() + "(" + (p.equals(port) ? "inner" : p.name()) + ")")
            .collect(joining(", "));
    String top = bench.side().top();
    String wrapper =
        """
        module %1$s (input wire aclk, input wire aresetn, %2$s);
          wire %3$s inner;
          wire %3$s good = %4$s;
          %1$s_sound sound (.aclk(aclk), .aresetn(aresetn), %5$s);
          integer cycles = 0, quiet = 0, beats = 0;
          reg stalled = 0, jammed = 0, was_reset = 0;
          always @(posedge aclk) begin
            cycles <= cycles + 1;
            was_reset <= !aresetn;
            quiet <= m_axis_tvalid ? 0 : quiet + 1;
            if (m_axis_tvalid === 1'b1) beats <= beats + 1;
            stalled <= m_axis_tvalid && !m_axis_tready;
            if (!m_axis_tready) jammed <= 1;
          end
          assign %6$s = %7$s;
        endmodule
        """
            .formatted(
                top,
                declarations,
                port.range(),
                port.input() ? faulty : "inner",
                connections,
                port.input() ? "inner" : faulty,
                value);
    Path file = folder.resolve("rtl/" + top + ".v");
    Files.writeString(
        file,
        Files.readString(file).replace("module " + top, "module " + top + "_sound") + wrapper);
  }

  private static Run make(Path folder, String setting) throws Exception {
    return Run.in(folder, "make", "-C", "tb", setting);
  }

  /** Runs make with some programs off the PATH, and a space in the temporary folder's path too. */
  private Run makeWithout(Path folder, String... hidden) throws Exception {
    Path bin = Files.createDirectory(temp.resolve("bin"));
    for (String entry : System.getenv("PATH").split(File.pathSeparator, -1)) {
      File[] programs = new File(entry).listFiles();
      for (File program : programs == null ? new File[0] : programs) {
        Path link = bin.resolve(program.getName());
        if (!List.of(hidden).contains(program.getName())
            && !Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
          Files.createSymbolicLink(link, program.toPath().toAbsolutePath());
        }
      }
    }
    return Run.in(
        folder.resolve("tb"),
        Map.of("PATH", bin.toString(), "TMPDIR", folder.toString()),
        List.of("make"));
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted().toList();
    }
  }
}
