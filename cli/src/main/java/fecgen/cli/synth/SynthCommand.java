package fecgen.cli.synth;

import fecgen.cli.files.OutputFolder;
import fecgen.cli.options.CoreMixin;
import fecgen.cli.options.DeviceIds;
import fecgen.cli.options.FolderMixin;
import fecgen.cli.options.Subcommand;
import fecgen.cli.terminal.ExitStatus;
import fecgen.cli.terminal.StepNotes;
import fecgen.cli.terminal.TimingText;
import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.hdlgen.delivery.Delivery;
import fecgen.hdlgen.port.Side;
import fecgen.synth.Device;
import fecgen.synth.DeviceFlow;
import fecgen.synth.Measurement;
import fecgen.synth.Workspace;
import fecgen.synth.bitstream.BoardFlow;
import fecgen.synth.bitstream.BoardProject;
import fecgen.synth.bitstream.Build;
import fecgen.synth.board.Board;
import fecgen.synth.board.Boards;
import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(
    name = "synth",
    description = "Build a bitstream for a board, or measure area and timing on a device.",
    footer = {
      "  fecgen synth --preset dvb --board icebreaker --out build/dvb --program",
      "  fecgen synth --preset dvb --device ice40-hx8k --out build/area"
    })
public final class SynthCommand extends Subcommand {
  @Mixin CoreMixin coreOptions = new CoreMixin();
  @Mixin FolderMixin out = new FolderMixin();

  @Option(
      names = "--board",
      paramLabel = "B",
      order = 3,
      completionCandidates = BoardIds.class,
      description = "Build for a board from 'fecgen boards', or for the one in a board file.")
  @Nullable String board;

  @Option(
      names = "--program",
      order = 4,
      description = "With --board: load it with openFPGALoader.")
  boolean program;

  @Option(
      names = "--baud",
      paramLabel = "RATE",
      order = 5,
      description = "With --board: the serial line's rate. Default: the board's.")
  @Nullable Integer baud;

  @Option(
      names = "--device",
      paramLabel = "D",
      order = 6,
      completionCandidates = DeviceIds.class,
      description =
          "Measure on ${COMPLETION-CANDIDATES}. The first three are also placed and timed.")
  @Nullable String device;

  @Option(
      names = "--only",
      paramLabel = "SIDE",
      order = 7,
      description = "With --device: measure only the encoder or the decoder.")
  @Nullable Role only;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      order = 8,
      description = "With --device: place with seeds 1 to N. Default: 3.")
  int seeds = DeviceFlow.USUAL_SEEDS;

  @Override
  public Integer call() throws IOException {
    if (board != null && device == null) {
      refuseWithout("--device", "--only", "--seeds");
      Board found = Boards.find(board);
      return build(new BoardProject(core(), baud == null ? found : Boards.atBaud(found, baud)));
    }
    if (device == null || board != null) {
      throw new ParameterException(spec.commandLine(), "give either --board or --device");
    }
    refuseWithout("--board", "--program", "--baud");
    DeviceFlow.checkSeeds(seeds);
    return measure(core(), Device.named(device));
  }

  private Core core() {
    return coreOptions.request().core();
  }

  private void refuseWithout(String needed, String... options) {
    for (String option : options) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new ParameterException(spec.commandLine(), option + " goes with " + needed);
      }
    }
  }

  private int build(BoardProject project) throws IOException {
    var flow = new BoardFlow(project);
    if (program) {
      flow.requireLoader();
    }
    SortedMap<String, String> sources = project.files();
    checkFolder(sources, flow.products());
    Build build;
    boolean loads;
    try (var work = new Workspace(StepNotes.on(terminal()))) {
      work.add(sources);
      build = flow.run(work);
      out.folder().write(work.kept());
      loads = program && build.outcome() == Build.Outcome.BUILT;
      if (loads) {
        // After the write, so that an unplugged board does not cost the bitstream.
        flow.program(work);
        out.folder().write(work.kept());
      }
    }
    BoardReport result = BoardReport.of(project, build, out.path, loads);
    report(result, result.text(project.board()));
    if (build.problem() != null) {
      terminal().note(build.problem());
    }
    return switch (build.outcome()) {
      case BUILT -> ExitStatus.SUCCESS;
      case TOO_LARGE, TOO_SLOW -> ExitStatus.FAILURE;
      case TOOL_MISSING -> ExitStatus.MISSING_TOOL;
    };
  }

  private int measure(Core core, Device target) throws IOException {
    var flow = new DeviceFlow(core, target, seeds);
    Map<String, Side> sides = new LinkedHashMap<>();
    for (Role role : only == null ? List.of(Role.values()) : List.of(only)) {
      sides.put(role.toString(), role.of(core));
    }
    SortedMap<String, String> sources = Delivery.files(core);
    checkFolder(sources, sides.values().stream().flatMap(s -> flow.logs(s).stream()).toList());

    Map<String, Measurement> measured = new LinkedHashMap<>();
    try (var work = new Workspace(StepNotes.on(terminal()))) {
      work.add(sources);
      for (var side : sides.entrySet()) {
        measured.put(side.getKey(), flow.measure(work, side.getValue()));
      }
      out.folder().write(work.kept());
    }
    List<String> problems =
        measured.values().stream().map(Measurement::problem).filter(Objects::nonNull).toList();
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("name", core.name());
    result.put("device", target.id());
    result.put("fits", problems.isEmpty());
    result.putAll(measured);
    String lists =
        core.list().isPresent() && measured.containsKey("decoder")
            ? "The decoder " + TimingText.ofDecoder(core) + ".\n"
            : "";
    report(result, DeviceReport.of(target, measured) + lists);
    problems.forEach(terminal()::note);
    return problems.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }

  /** Finds files in the way now, rather than after minutes of work. */
  private void checkFolder(Map<String, String> sources, List<String> products) {
    SortedMap<String, byte[]> files = OutputFolder.utf8(sources);
    products.forEach(path -> files.put(path, new byte[] {0}));
    out.folder().check(files);
  }

  static final class BoardIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Boards.known().stream().map(Board::id).iterator();
    }
  }
}
