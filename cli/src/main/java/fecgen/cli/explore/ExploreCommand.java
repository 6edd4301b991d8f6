package fecgen.cli.explore;

import static java.nio.charset.StandardCharsets.UTF_8;

import fecgen.cli.files.OutputFolder;
import fecgen.cli.options.CoreMixin;
import fecgen.cli.options.DeviceIds;
import fecgen.cli.options.FolderMixin;
import fecgen.cli.options.Request;
import fecgen.cli.options.Subcommand;
import fecgen.cli.plot.Fonts;
import fecgen.cli.terminal.ExitStatus;
import fecgen.cli.terminal.StepNotes;
import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.Code;
import fecgen.model.internal.Symbols;
import fecgen.synth.Device;
import fecgen.synth.DeviceFlow;
import fecgen.synth.Measurement;
import fecgen.synth.Workspace;
import fecgen.tools.Progress;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "explore",
    description = {
      "Measure a code's cores, plot area against throughput, and pick the smallest that is quick enough.",
      "It varies --solver, --max-cycles and --lanes. Any of them that you give stays fixed."
    },
    footer = {
      "  fecgen explore --preset dvb --device ice40-hx8k --mbps 100 --out build/explore",
      "  fecgen explore --preset kr4 --device xc7 --mhz 300 --mbps 10000 --out build/explore"
    })
public final class ExploreCommand extends Subcommand {
  private static final String SVG = "explore.svg";
  private static final String PNG = "explore.png";
  private static final String CSV = "explore.csv";
  private static final int USUAL_CORES = 10;

  @Mixin CoreMixin coreOptions = new CoreMixin();
  @Mixin FolderMixin out = new FolderMixin();

  @Option(
      names = "--device",
      required = true,
      paramLabel = "D",
      order = 3,
      completionCandidates = DeviceIds.class,
      description =
          "Measure on ${COMPLETION-CANDIDATES}. The first three are also placed and timed. Required.")
  @SuppressWarnings("NullAway.Init")
  String device;

  @Option(
      names = "--mbps",
      paramLabel = "X",
      order = 4,
      description =
          "Pick the smallest core that carries X coded Mbit/s. Default: name the smallest and the quickest.")
  @Nullable Double mbps;

  @Option(
      names = "--mhz",
      paramLabel = "F",
      order = 5,
      description =
          "The clock that the core will get. Default: its highest, if the device is placed.")
  @Nullable Double mhz;

  @Option(
      names = "--only",
      paramLabel = "SIDE",
      order = 6,
      description = "The side to measure: encoder, or decoder (default).")
  @Nullable Role only;

  @Option(
      names = "--cores",
      paramLabel = "N",
      order = 7,
      description = "Measure up to N cores, and any more that --mbps calls for. Default: 10.")
  int cores = USUAL_CORES;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      order = 8,
      description = "Place with seeds 1 to N. Default: 3.")
  int seeds = DeviceFlow.USUAL_SEEDS;

  record Report(
      String name,
      String device,
      String side,
      @Nullable Double givenMhz,
      @Nullable Double wantedMbps,
      List<Point> cores,
      @Nullable Point smallest,
      @Nullable Point quickest,
      @Nullable Point chosen,
      String svg,
      String png,
      String csv) {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    refuseIf(cores < 1, "--cores must be at least 1.");
    DeviceFlow.checkSeeds(seeds);
    Role role = Objects.requireNonNullElse(only, Role.DECODER);
    var goal = new Goal(Device.named(device), role, mhz, mbps);
    Request request = coreOptions.request();
    var designs = new CoreDesigns(request.code(), role);
    List<Ladder> ladders = ladders(request, designs);
    if (!Fonts.canLayOutText()) {
      terminal().note(Fonts.MISSING);
      return ExitStatus.MISSING_TOOL;
    }
    // Files in the way and missing tools are found now, rather than after minutes of work.
    out.folder().check(OutputFolder.utf8(Map.of(SVG, "?", PNG, "?", CSV, "?")));
    DeviceFlow.requireTools(goal.device());

    Survey.Meter meter = candidate -> measure(candidate, designs.core(candidate.options()), goal);
    var findings =
        new Findings(goal, new Survey(ladders, mbps, meter, StepNotes.on(terminal())).run());
    Core any = designs.core(ladders.get(0).rungs().get(0).options());
    write(findings, any.title());
    report(
        reportOf(findings, any.name()),
        ExploreText.of(findings) + "Wrote %s, %s and %s to %s".formatted(SVG, PNG, CSV, out.path));
    findings.problem().ifPresent(terminal()::note);
    return findings.problem().isEmpty() ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }

  private List<Ladder> ladders(Request request, CoreDesigns designs) {
    Code code = designs.code();
    CoreOptions given = request.coreOptions();
    boolean lanesVary = !spec.commandLine().getParseResult().hasMatchedOption("--lanes");
    boolean solverVaries = given.solver() == null && designs.role() == Role.DECODER;
    List<Ladder> ladders =
        new Candidates(designs, code.length(), Symbols.bits(code.field()))
            .ladders(given, lanesVary, solverVaries, cores);
    if (ladders.isEmpty()) {
      // The user's own options were among those refused, and this throws the reason.
      request.core();
    }
    return ladders;
  }

  private Point measure(Candidate candidate, Core core, Goal goal) throws IOException {
    Map<String, String> sources = new HashMap<>();
    core.rtl().forEach((file, text) -> sources.put("rtl/" + file, text));
    try (var work = new Workspace(Progress.NONE)) {
      work.add(sources);
      Measurement side =
          new DeviceFlow(core, goal.device(), seeds).measure(work, goal.role().of(core));
      String command =
          "fecgen generate %s%s --out %s"
              .formatted(
                  String.join(" ", core.flags()),
                  only == null ? "" : " --only " + only,
                  core.name());
      return Point.of(candidate, side, DeviceFlow.bitsPerWord(core.code()), mhz, command);
    }
  }

  private void write(Findings findings, String title) throws IOException {
    var plot = new ExplorePlot(findings, title);
    SortedMap<String, byte[]> files = new TreeMap<>();
    files.put(SVG, plot.svg().getBytes(UTF_8));
    files.put(PNG, plot.png());
    files.put(CSV, ExploreCsv.of(findings.points()).getBytes(UTF_8));
    out.folder().write(files);
  }

  private Report reportOf(Findings findings, String name) {
    return new Report(
        name,
        findings.goal().device().id(),
        findings.goal().role().toString(),
        mhz,
        mbps,
        findings.points(),
        findings.smallest().orElse(null),
        findings.quickest().orElse(null),
        findings.chosen().orElse(null),
        out.path.resolve(SVG).toString(),
        out.path.resolve(PNG).toString(),
        out.path.resolve(CSV).toString());
  }
}
