package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import fecgen.cli.files.OutputFolder;
import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.internal.spec.CodeOptions;
import fecgen.synth.bitstream.BoardProject;
import fecgen.synth.board.Board;
import fecgen.synth.board.Boards;
import fecgen.synth.link.BoardSimulator;
import fecgen.synth.link.SimulatedLine;
import fecgen.tools.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a code to a bitstream, and back through its pins. */
class BitstreamTest {
  private static final String CODE = "--n 15 --k 11 --q 16";

  @TempDir static Path built;
  private static JsonObject report;
  private static byte[] bitstream;

  @TempDir Path other;

  @BeforeAll
  static void build() throws IOException {
    Run run = Run.of("synth " + CODE + " --name rs --board icestick --json --out", built);
    assertThat(run.status()).as(run.err()).isZero();
    report = run.json();
    bitstream = Files.readAllBytes(built.resolve("rs.bin"));
  }

  /** Tests a bitstream in a folder that was written for this code and board. */
  private Run simulate(String code, Board board, byte[] loaded) throws IOException {
    Core core = Core.of(CodeOptions.parse(code).toCode(), CoreOptions.DEFAULTS.withName("rs"));
    new OutputFolder(other, false).write(OutputFolder.utf8(new BoardProject(core, board).files()));
    Files.write(other.resolve("rs.bin"), loaded);
    return Run.of("board-test --simulate", other);
  }

  @Test
  void theBitstreamMeetsTimingAndPasses() {
    assertThat(report.get("mhz").getAsDouble()).isGreaterThan(12);
    assertThat(built.resolve("logs/nextpnr-ice40.log")).content().contains("PASS at 12.00 MHz");
    Run run = Run.of("board-test --simulate --json --words 50", built);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.json().get("decoded").getAsInt()).isEqualTo(50);
    assertThat(run.json().get("self_test").getAsString()).isEqualTo("passed");
  }

  @Test
  void aOneMultiplierCorePasses() {
    String core = "--n 63 --k 23 --q 64 --max-cycles 20000";
    Run synth = Run.of("synth " + core + " --board icebreaker --out", other);
    assertThat(synth.status()).as(synth.err()).isZero();
    assertThat(other.resolve("rtl/rs_63_23_64_decoder_processor.v")).exists();

    Run run = Run.of("board-test --simulate --json --words 6", other);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.json().get("decoded").getAsInt()).isEqualTo(6);
  }

  @Test
  void aBitstreamOfAnotherCodeFails() throws IOException {
    Run run = simulate("--n 15 --k 9 --q 16", Boards.find("icestick"), bitstream);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).endsWith("FAIL\n");
    assertThat(run.err()).contains("wrong bitstream: the board holds the core " + CODE, "--k 9");
  }

  @Test
  void aBitstreamOfAnotherChipFails() throws IOException {
    Run run = simulate(CODE, Boards.find("icebreaker"), bitstream);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("another chip than the iCE40UP5K");
  }

  @Test
  void aBitstreamForOtherPinsFails() throws IOException {
    String moved = Boards.find("icestick").json().replace("\"tx\":\"8\"", "\"tx\":\"7\"");
    Board board = Boards.find(Files.writeString(other.resolve("moved.json"), moved).toString());
    Run run = simulate(CODE, board, bitstream);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("does not use pin 7, which is uart_tx");
  }

  @Test
  void aDamagedBitstreamFails() throws IOException {
    byte[] flipped = bitstream.clone();
    flipped[flipped.length / 2] ^= 1;
    for (byte[] damaged : new byte[][] {flipped, Arrays.copyOf(bitstream, 9000), new byte[0]}) {
      Run run = simulate(CODE, Boards.find("icestick"), damaged);
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains("the bitstream is damaged");
    }
  }

  @Test
  void theSerialPortReachesTheBitstreamAndBearsALostByte() throws Exception {
    Board board = Boards.find("icestick");
    Path simulator = BoardSimulator.ofBitstream(bitstream, board, Progress.NONE);
    try (var line = new SimulatedLine(simulator, board);
        var port = new PseudoTerminal()) {
      port.connect(line, 150);
      Run run = Run.of("board-test --json --words 30 --timeout 2 --port", port.path(), built);
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.json().get("decoded").getAsInt()).isEqualTo(30);
      assertThat(run.json().get("repeats").getAsInt()).isPositive();
    }
  }

  @Test
  void aSilentBoardTimesOut() throws Exception {
    try (var port = new PseudoTerminal()) {
      Run run = Run.of("board-test --timeout 0.1 --port", port.path(), built);
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains("the board is silent", port.path());
    }
  }

  @Test
  void aBoardThatNeverStopsTalkingTimesOutToo() throws Exception {
    try (var port = new PseudoTerminal()) {
      port.chatter();
      Run run = Run.of("board-test --timeout 0.4 --port", port.path(), built);
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains("no valid reply to 5 requests at 1000000 baud");
    }
  }

  @Test
  void whatIsNoPortIsRefusedAndLeftAlone() throws IOException {
    Path file = Files.writeString(other.resolve("notes"), "mine");
    for (Path port : new Path[] {file, other, other.resolve("absent")}) {
      Run run = Run.of("board-test --port", port, built);
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("is not a serial port");
    }
    assertThat(file).hasContent("mine");
  }

  @Tag("full")
  @Test
  void theScriptBuildsTheSameBitstream() throws Exception {
    simulate(CODE, Boards.find("icestick"), new byte[0]);
    assertThat(Shell.run(other, "shellcheck board/build.sh && sh board/build.sh").status())
        .isZero();
    assertThat(other.resolve("rs.bin")).hasBinaryContent(bitstream);
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({"dvb, icebreaker", "ccsds, ice40-hx8k-breakout"})
  void theStandardCodesFitTheirBoardsAndPass(String preset, String board) {
    Run synth = Run.of("synth --preset", preset, "--board", board, "--out", other);
    assertThat(synth.status()).as(synth.err()).isZero();
    Run test = Run.of("board-test --simulate", other);
    assertThat(test.status()).as(test.err()).isZero();
  }
}
