package fecgen.synth.bitstream;

import fecgen.model.InvalidInputException;
import fecgen.synth.Advice;
import fecgen.synth.Area;
import fecgen.synth.Attempt;
import fecgen.synth.Family;
import fecgen.synth.Placement;
import fecgen.synth.Workspace;
import fecgen.synth.Yosys;
import fecgen.synth.bitstream.Build.Outcome;
import fecgen.synth.board.Board;
import fecgen.tools.Programs;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import fecgen.tools.ToolFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs a board's tools, as far as they are installed and the design allows. */
public final class BoardFlow {
  private static final String YOSYS_LOG = "yosys";
  private static final String LOADER_LOG = "openFPGALoader";

  /** The vendors' scripts print this. */
  private static final Pattern SLACK = Pattern.compile("Worst setup slack: (-?[\\d.]+) ns");

  /** Seeds differ by about a tenth in the clock that they reach. */
  private static final double NEAR_MISS = 0.9;

  private final BoardProject project;
  private final Board board;

  /** Throws at once if a tool that the set-up script installs is missing. */
  public BoardFlow(BoardProject project) {
    this.project = project;
    board = project.board();
    Tool.YOSYS.require();
    if (board.family() == Family.ICE40) {
      Tool.NEXTPNR_ICE40.require();
      Tool.ICEPACK.require();
    }
  }

  /** The paths of all that may be kept besides the project's files. */
  public List<String> products() {
    List<String> products = new ArrayList<>(List.of(project.bitstream()));
    List.of(YOSYS_LOG, LOADER_LOG).forEach(log -> products.add(Workspace.logPath(log)));
    project.recipe().steps().forEach(step -> products.add(Workspace.logPath(step.executable())));
    return products;
  }

  /** The workspace must hold the project's files. It keeps the bitstream only if that is sound. */
  public Build run(Workspace work) throws IOException {
    Area area = synthesize(work, Attempt.USUAL);
    Placement placement = Placement.NONE;
    for (Step step : project.recipe().steps()) {
      Optional<Path> program = Programs.find(step.executable());
      if (program.isEmpty()) {
        return new Build(
            Outcome.TOOL_MISSING, area, placement.usage(), placement.mhz(), missing(step));
      }
      Supplier<Subprocess> command = () -> Subprocess.of(program.get()).arguments(step.arguments());
      String doing = step.kind().doing + " with " + step.executable();
      switch (step.kind()) {
        case NEXTPNR -> {
          Placed placed = place(work, area, command, step.executable());
          area = placed.area();
          placement = placed.placement();
        }
        case VENDOR -> placement = runVendor(work, doing, command.get(), step.executable());
        case PACK -> work.run(doing, command.get(), step.executable());
      }
      Double mhz = placement.mhz();
      if (mhz == null) {
        return new Build(Outcome.TOO_LARGE, area, placement.usage(), null, tooLarge(placement));
      }
      if (mhz < clockMhz()) {
        return new Build(Outcome.TOO_SLOW, area, placement.usage(), mhz, tooSlow(mhz));
      }
    }
    if (!Files.exists(work.resolve(project.bitstream()))) {
      throw new ToolFailedException("the build", "wrote no " + project.bitstream() + ".", null);
    }
    work.keep(project.bitstream());
    return new Build(Outcome.BUILT, area, placement.usage(), placement.mhz(), null);
  }

  private Area synthesize(Workspace work, Attempt attempt) throws IOException {
    return Yosys.synthesize(
        work,
        board.family(),
        project.top(),
        project.verilog().keySet(),
        YOSYS_LOG,
        attempt.yosysOptions());
  }

  private record Placed(Area area, Placement placement) {}

  /**
   * Goes on while another attempt could help, and leaves a script that repeats the one that works.
   */
  private Placed place(Workspace work, Area usual, Supplier<Subprocess> nextpnr, String log)
      throws IOException {
    Area area = usual;
    Attempt mapped = Attempt.USUAL;
    Placement placement = Placement.NONE;
    Placed fastest = null;
    for (Attempt attempt : Attempt.forBitstream(board.family())) {
      if (!attempt.yosysOptions().equals(mapped.yosysOptions())) {
        area = synthesize(work, attempt);
        mapped = attempt;
      }
      placement = placement.next(work, Step.Kind.NEXTPNR.doing, nextpnr.get(), attempt, log);
      if (fastest == null || mhzOf(placement) > mhzOf(fastest.placement())) {
        fastest = new Placed(area, placement);
      }
      double mhz = mhzOf(placement);
      if (mhz >= clockMhz()) {
        work.add(Map.of(BoardProject.SCRIPT, project.script(attempt)));
        break;
      }
      boolean hopeless = mhz > 0 ? mhz < NEAR_MISS * clockMhz() : placement.overflows();
      if (hopeless && attempt.equals(Attempt.USUAL)) {
        break;
      }
    }
    return Objects.requireNonNull(fastest);
  }

  private static double mhzOf(Placement placement) {
    return Objects.requireNonNullElse(placement.mhz(), 0.0);
  }

  /** Throws if {@link #program} could not even start. */
  public void requireLoader() {
    if (board.loader() == null) {
      throw new InvalidInputException(
          "--program needs \"openfpgaloader_board\" in the board file; see openFPGALoader --list-boards.");
    }
    Tool.OPENFPGALOADER.require();
  }

  /** Loads the bitstream that {@link #run} has built. */
  public void program(Workspace work) throws IOException {
    String name = Objects.requireNonNull(board.loader());
    work.run(
        "loading " + board.id(),
        Subprocess.of(Tool.OPENFPGALOADER).arguments("-b", name, project.bitstream()),
        LOADER_LOG);
  }

  private Placement runVendor(Workspace work, String doing, Subprocess command, String log)
      throws IOException {
    try {
      work.run(doing, command, log);
    } catch (ToolFailedException e) {
      if (vendorMhz(work.log(log)).filter(mhz -> mhz < clockMhz()).isEmpty()) {
        throw e;
      }
    }
    return new Placement(
        List.of(),
        vendorMhz(work.log(log))
            .orElseThrow(() -> new ToolFailedException(log, "reported no timing.", null)));
  }

  private Optional<Double> vendorMhz(String log) {
    Matcher slack = SLACK.matcher(log);
    if (!slack.find()) {
      return Optional.empty();
    }
    double period = 1000 / clockMhz();
    return Optional.of(clockMhz() * (period / (period - Double.parseDouble(slack.group(1)))));
  }

  private double clockMhz() {
    return board.clockHz() / 1e6;
  }

  private String missing(Step step) {
    return ("%s is needed to finish the bitstream for %s, but is not on the PATH. %s\n"
            + "The sources and constraints are written: sh board/build.sh builds them where it is.")
        .formatted(step.executable(), board.id(), step.origin());
  }

  private String tooLarge(Placement placement) {
    return "the design does not fit %s: %s. %s"
        .formatted(
            board.id(),
            placement.excess().orElseThrow(),
            Advice.smaller(project.core(), "a larger board"));
  }

  private String tooSlow(double mhz) {
    return "the design misses timing on %s by %.2f ns: it runs at %.1f MHz, and the clock is %s MHz. %s"
        .formatted(
            board.id(),
            1000 / mhz - 1000 / clockMhz(),
            mhz,
            board.megahertz(),
            Advice.smaller(project.core(), "a board with a slower clock"));
  }
}
