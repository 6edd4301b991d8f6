package fecgen.synth;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import fecgen.hdlgen.Core;
import fecgen.hdlgen.port.Side;
import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Measures a core's halves, each alone on a device. docs/synthesis.md gives the method. */
public final class DeviceFlow {
  public static final int USUAL_SEEDS = 3;
  private static final int MOST_SEEDS = 99;

  /** Out of reach on purpose, so that the placer does its best. */
  private static final String TARGET_MHZ = "200";

  private static final String ANNEALING = "sa";

  private final Core core;
  private final Device device;
  private final int seeds;

  /** Places with seeds 1 to {@code seeds}. Throws at once if a tool is missing. */
  public DeviceFlow(Core core, Device device, int seeds) {
    this.core = core;
    this.device = device;
    this.seeds = seeds;
    requireTools(device);
  }

  public static void requireTools(Device device) {
    Tool.YOSYS.require();
    if (device.chip() != null) {
      Tool.NEXTPNR_ICE40.require();
    }
  }

  public static void checkSeeds(int seeds) {
    if (seeds < 1 || seeds > MOST_SEEDS) {
      throw new InvalidInputException(
          "--seeds is %d, but must be from 1 to %d.".formatted(seeds, MOST_SEEDS));
    }
  }

  /** The paths of the logs that measuring a side may keep. */
  public List<String> logs(Side side) {
    List<String> logs = new ArrayList<>(List.of(yosysLog(side)));
    if (device.chip() != null) {
      IntStream.rangeClosed(1, seeds).forEach(seed -> logs.add(nextpnrLog(side, "" + seed)));
      logs.add(nextpnrLog(side, ANNEALING));
    }
    if (LogicDelay.covers(device.family())) {
      logs.add(timingLog(side));
    }
    return logs.stream().map(Workspace::logPath).toList();
  }

  /** The workspace must hold the core's {@code rtl} folder. */
  public Measurement measure(Workspace work, Side side) throws IOException {
    List<String> sources = core.rtl().keySet().stream().map(file -> "rtl/" + file).toList();
    Area area =
        Yosys.synthesize(work, device.family(), side.top(), sources, yosysLog(side), List.of());
    Double logicDelay =
        LogicDelay.covers(device.family())
            ? LogicDelay.nanoseconds(work, side.top(), timingLog(side)).orElse(null)
            : null;
    Device.Chip chip = device.chip();
    Boolean onPins = null;
    Runs runs = null;
    if (chip != null) {
      onPins = area.ports() <= chip.pins();
      if (!onPins) {
        leavePortsOpen(work.resolve(Yosys.netlistOf(side.top())), side.top());
      }
      runs = place(work, side, chip);
    }
    List<Double> clocks = runs == null ? List.of() : runs.clocks();
    Integer logicCells = runs == null ? null : runs.last().logicCells();
    Double mhz = clocks.isEmpty() ? null : median(clocks);
    Double mbps = mhz == null ? null : mhz * bitsPerWord(core.code()) / side.cyclesPerWord();
    return new Measurement(
        side.top(),
        area.luts(),
        area.flipFlops(),
        area.blockRams(),
        area.multipliers(),
        area.otherCells(),
        area.depth(),
        side.latency(),
        side.cyclesPerWord(),
        logicCells,
        onPins,
        runs == null || mhz == null ? null : runs.placer(),
        clocks,
        rounded(mhz),
        rounded(mbps),
        rounded(mbps == null || logicCells == null ? null : mbps / logicCells),
        runs == null || mhz != null ? null : tooLarge(side, runs.last().excess().orElseThrow()),
        logicDelay);
  }

  /** The clock of each run that routed. */
  private record Runs(String placer, List<Double> clocks, Placement last) {}

  private Runs place(Workspace work, Side side, Device.Chip chip) throws IOException {
    String step = "placing " + side.top();
    List<Double> clocks = new ArrayList<>();
    Placement last = Placement.NONE;
    for (int seed = 1; seed <= seeds && !last.overflows(); seed++) {
      Attempt attempt = Attempt.withSeed(seed);
      last = last.next(work, step, nextpnr(side, chip), attempt, nextpnrLog(side, "" + seed));
      Optional.ofNullable(last.mhz()).ifPresent(clocks::add);
    }
    if (!clocks.isEmpty() || last.overflows()) {
      return new Runs("heap", clocks, last);
    }
    last =
        last.next(work, step, nextpnr(side, chip), Attempt.ANNEALING, nextpnrLog(side, ANNEALING));
    return new Runs(ANNEALING, Stream.ofNullable(last.mhz()).toList(), last);
  }

  private static Subprocess nextpnr(Side side, Device.Chip chip) {
    return Subprocess.of(Tool.NEXTPNR_ICE40)
        .arguments("--" + chip.die(), "--package", chip.housing())
        .arguments("--freq", TARGET_MHZ, "--timing-allow-fail")
        .arguments("--json", Yosys.netlistOf(side.top()));
  }

  /**
   * Takes every port but the clock off the mapped netlist. nextpnr prunes no logic, so the cells
   * and the paths between registers stay as they are, and no wrapper adds to them.
   */
  private static void leavePortsOpen(Path netlist, String top) throws IOException {
    JsonObject json = JsonParser.parseString(Files.readString(netlist)).getAsJsonObject();
    JsonObject ports =
        json.getAsJsonObject("modules").getAsJsonObject(top).getAsJsonObject("ports");
    ports.keySet().retainAll(List.of("aclk"));
    Files.writeString(netlist, json.toString());
  }

  private String tooLarge(Side side, String excess) {
    return "%s does not fit %s: %s. %s"
        .formatted(side.top(), device.id(), excess, Advice.smaller(core, "a larger device"));
  }

  /** The coded bits by which throughput is counted. */
  public static double bitsPerWord(Code code) {
    return code.length() * Math.log(code.field().order()) / Math.log(2);
  }

  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }

  private static @Nullable Double rounded(@Nullable Double value) {
    return value == null ? null : BigDecimal.valueOf(value).round(new MathContext(5)).doubleValue();
  }

  private static String yosysLog(Side side) {
    return side.top() + ".yosys";
  }

  private static String timingLog(Side side) {
    return side.top() + ".sta";
  }

  private static String nextpnrLog(Side side, String run) {
    return side.top() + ".nextpnr-" + run;
  }
}
