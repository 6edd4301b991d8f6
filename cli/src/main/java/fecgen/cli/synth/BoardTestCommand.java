package fecgen.cli.synth;

import static java.nio.charset.StandardCharsets.UTF_8;

import fecgen.cli.options.CoreMixin;
import fecgen.cli.options.Parser;
import fecgen.cli.options.Subcommand;
import fecgen.cli.terminal.ExitStatus;
import fecgen.cli.terminal.StepNotes;
import fecgen.cli.terminal.Table;
import fecgen.hdlgen.Core;
import fecgen.model.InvalidInputException;
import fecgen.synth.Family;
import fecgen.synth.bitstream.BoardProject;
import fecgen.synth.bitstream.BuildRecord;
import fecgen.synth.board.Board;
import fecgen.synth.check.BoardCheck;
import fecgen.synth.check.CheckReport;
import fecgen.synth.link.BoardFault;
import fecgen.synth.link.BoardSimulator;
import fecgen.synth.link.Line;
import fecgen.synth.link.SerialLine;
import fecgen.synth.link.SimulatedLine;
import fecgen.tools.Folders;
import fecgen.tools.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "board-test",
    description = "Check a board, or a simulation of its bitstream, against the model.",
    footer = {
      "  fecgen board-test build/dvb --port /dev/ttyUSB1",
      "  fecgen board-test build/dvb --simulate"
    })
public final class BoardTestCommand extends Subcommand {
  private static final int WORDS_ON_A_BOARD = 200;
  private static final int WORDS_IN_SIMULATION = 12;
  private static final int LONGEST_TIMEOUT = 3600;

  @Parameters(paramLabel = "DIR", description = "A folder that synth --board wrote.")
  @SuppressWarnings("NullAway.Init")
  Path folder;

  @Option(names = "--port", paramLabel = "PORT", description = "The board's serial port.")
  @Nullable String port;

  @Option(
      names = "--simulate",
      description = "Unpack the iCE40 bitstream in DIR, and run that in Verilator.")
  boolean simulate;

  @Option(
      names = "--simulate-rtl",
      description = "Run the Verilog in DIR instead. This needs no bitstream, and suits any board.")
  boolean simulateRtl;

  @Option(
      names = "--words",
      paramLabel = "N",
      description = "Words for each core. Default: 200, or 12 in simulation.")
  @Nullable Integer words;

  @Option(names = "--seed", paramLabel = "S", description = "Chooses the words. Default: 1.")
  long seed = 1;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How late a port's reply may be before the request is repeated. Default: 1.")
  double timeout = 1;

  @Override
  public Integer call() throws IOException {
    checkOptions();
    BuildRecord build = BuildRecord.read(folder);
    Core core = coreOf(build);
    int count =
        Objects.requireNonNullElse(words, port == null ? WORDS_IN_SIMULATION : WORDS_ON_A_BOARD);
    Progress progress = StepNotes.on(terminal());
    CheckReport result;
    try (Line line = connect(core, build.board(), progress)) {
      result = BoardCheck.run(core, build, line, count, seed, progress);
    } catch (BoardFault fault) {
      result = CheckReport.failed(String.valueOf(fault.getMessage()));
    }
    report(result, textOf(result));
    if (result.problem() != null) {
      terminal().note(result.problem());
    }
    return result.passed() ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }

  private void checkOptions() {
    if (Stream.of(port != null, simulate, simulateRtl).filter(given -> given).count() != 1) {
      throw new ParameterException(
          spec.commandLine(), "give one of --port, --simulate and --simulate-rtl");
    }
    if (words != null && words < 1) {
      throw new InvalidInputException("--words is %d, but must be at least 1.".formatted(words));
    }
    if (!(timeout > 0 && timeout <= LONGEST_TIMEOUT)) {
      throw new InvalidInputException(
          "--timeout must be more than 0 and at most %d seconds.".formatted(LONGEST_TIMEOUT));
    }
  }

  private Core coreOf(BuildRecord build) {
    var recorded = new CoreMixin();
    try {
      Parser.of(recorded).parseArgs(build.options().toArray(String[]::new));
      return recorded.request().core();
    } catch (ParameterException | InvalidInputException e) {
      throw new InvalidInputException(
          "%s names no core, so run synth again: %s"
              .formatted(folder.resolve(BuildRecord.FILE), e.getMessage()));
    }
  }

  private Line connect(Core core, Board board, Progress progress) throws IOException {
    if (port != null) {
      return SerialLine.open(port, board.baud(), Duration.ofMillis((long) (timeout * 1000)));
    }
    return new SimulatedLine(
        simulate
            ? BoardSimulator.ofBitstream(bitstream(core, board), board, progress)
            : BoardSimulator.ofVerilog(verilog(), BoardProject.topOf(core), progress),
        board);
  }

  private byte[] bitstream(Core core, Board board) throws IOException {
    if (board.family() != Family.ICE40) {
      throw new InvalidInputException(
          "--simulate can unpack only iCE40 bitstreams, and %s is %s. Try --simulate-rtl."
              .formatted(board.id(), board.family()));
    }
    Path file = folder.resolve(core.name() + ".bin");
    if (!Files.isRegularFile(file)) {
      throw new InvalidInputException(
          file + " is missing. Run synth --board until it succeeds, or try --simulate-rtl.");
    }
    return Files.readAllBytes(file);
  }

  private SortedMap<String, String> verilog() throws IOException {
    SortedMap<String, String> files = new TreeMap<>();
    for (String part : List.of("board", "rtl")) {
      if (!Files.isDirectory(folder.resolve(part))) {
        throw new InvalidInputException(folder.resolve(part) + " is missing. Run synth again.");
      }
      for (Path file : Folders.list(folder.resolve(part))) {
        if (String.valueOf(file.getFileName()).matches("\\w+\\.v")) {
          files.put(part + "/" + file.getFileName(), new String(Files.readAllBytes(file), UTF_8));
        }
      }
    }
    return files;
  }

  private static String textOf(CheckReport result) {
    var table = new Table();
    if (result.identity() != null) {
      table.add("Core", result.identity());
      table.add("Self-test", String.valueOf(result.selfTest()));
      table.add("Encoder", result.encoded() + " words match the model");
      table.add(
          "Decoder",
          "%d words match the model, %d of them uncorrectable"
              .formatted(result.decoded(), result.uncorrectable()));
    }
    if (result.repeats() > 0) {
      table.add("Line", "repeated requests: " + result.repeats());
    }
    return table + (result.passed() ? "PASS" : "FAIL");
  }
}
