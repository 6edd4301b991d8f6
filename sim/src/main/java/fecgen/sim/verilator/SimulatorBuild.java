package fecgen.sim.verilator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import fecgen.hdlgen.port.Port;
import fecgen.hdlgen.port.StatusBits;
import fecgen.model.InvalidInputException;
import fecgen.tools.BuildCache;
import fecgen.tools.CacheKey;
import fecgen.tools.Folders;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import fecgen.tools.ToolFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns one top into an executable, or finds it in the cache. */
public final class SimulatorBuild {
  private static final String EXECUTABLE = "simulator";
  private static final long LARGE_START_UP_BYTES = 1 << 20;
  private static final Pattern PORT =
      Pattern.compile("VL_(?:IN|OUT|INOUT)(?:8|16|64|W)?\\(&?(\\w+),(\\d+),(\\d+)");

  private final Top top;
  private final Probe probe;
  private final List<String> compilerFlags;
  private final BuildCache cache;
  private final CacheKey key;

  public SimulatorBuild(Top top, boolean waveform, BuildCache cache) {
    this(top, waveform, List.of(), cache);
  }

  /** The {@code compilerFlags} come last, so they override the usual ones. */
  public SimulatorBuild(Top top, boolean waveform, List<String> compilerFlags, BuildCache cache) {
    this(top, waveform ? Probe.WAVEFORM : Probe.NONE, compilerFlags, cache);
  }

  public SimulatorBuild(Top top, Probe probe, List<String> compilerFlags, BuildCache cache) {
    this.top = top;
    this.probe = probe;
    this.compilerFlags = compilerFlags;
    this.cache = cache;
    List<String> inputs = new ArrayList<>(HarnessBuild.identity());
    inputs.addAll(verilatorArguments());
    inputs.addAll(compilerFlags);
    inputs.add(top.ports().toString());
    top.rtl().files().forEach((name, text) -> inputs.addAll(List.of(name, text)));
    key = CacheKey.of("simulator", inputs);
  }

  public boolean isCached() {
    return cache.contains(key);
  }

  public Path executable() {
    return cache.get(key, this::build).resolve(EXECUTABLE);
  }

  private void build(Path folder) throws IOException {
    Path work = folder.resolve("work");
    Path rtl = Files.createDirectories(work.resolve("rtl"));
    for (Map.Entry<String, String> file : top.rtl().files().entrySet()) {
      Files.writeString(rtl.resolve(file.getKey()), file.getValue(), ISO_8859_1);
    }
    verilate(work);
    checkPorts(Files.readString(work.resolve("cpp/Vcore.h"), ISO_8859_1));
    compile(work.resolve("cpp"), folder.resolve(EXECUTABLE));
    Folders.delete(work);
  }

  private List<String> verilatorArguments() {
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("--cc", "--prefix", "Vcore", "--Mdir", "cpp", "-Irtl"));
    arguments.addAll(List.of("--top-module", top.side().top(), "--no-timing", "-O3"));
    arguments.addAll(List.of("--x-assign", "unique", "--x-initial", "unique"));
    // Style is not on trial here, least of all in a folder that its owner has edited.
    arguments.addAll(List.of("-Wno-fatal", "-Wno-lint", "-Wno-style"));
    // The compiler's time grows faster than a function's length.
    arguments.addAll(List.of("--output-split-cfuncs", "500"));
    // The data-flow optimiser of Verilator 5.006 gets some XOR networks wrong.
    arguments.add("-fno-dfg");
    if (top.rtl().folder() == null && probe != Probe.COVERAGE) {
      // In edited Verilog, a mismatch and its waveform say more than a failed assertion would.
      arguments.addAll(List.of("--assert", "-DFECGEN_ASSERT"));
    }
    arguments.addAll(probe.verilatorArguments());
    top.rtl().files().keySet().stream()
        .filter(name -> name.endsWith("v"))
        .forEach(name -> arguments.add("rtl/" + name));
    return arguments;
  }

  private void verilate(Path work) {
    try {
      Log.run(
          cache,
          "verilator",
          Subprocess.of(Tool.VERILATOR).directory(work).arguments(verilatorArguments()));
    } catch (ToolFailedException e) {
      if (top.rtl().folder() == null || e.wasStopped()) {
        throw e;
      }
      throw new InvalidInputException(
          "the Verilog in %s does not compile: %s".formatted(top.rtl().folder(), e.getMessage()));
    }
  }

  /** The harness copies bytes to and from ports, so it must know their widths for certain. */
  private void checkPorts(String header) {
    Map<String, Integer> found = new TreeMap<>();
    for (Matcher port = PORT.matcher(header); port.find(); ) {
      found.put(
          port.group(1), Integer.parseInt(port.group(2)) - Integer.parseInt(port.group(3)) + 1);
    }
    Map<String, Integer> wanted = top.ports();
    TreeSet<String> names = new TreeSet<>(wanted.keySet());
    // Ports that a user has added are left alone, but an erasure input cannot be left to float.
    names.add("s_axis_tuser");
    for (String name : names) {
      int width = found.getOrDefault(name, 0);
      int wantedWidth = wanted.getOrDefault(name, 0);
      if (width != wantedWidth) {
        throw new InvalidInputException(
            "%s has %s, but these options call for %s. Give the options that generated it."
                .formatted(top.side().top(), port(name, width), port(name, wantedWidth)));
      }
    }
  }

  private static String port(String name, int width) {
    return width == 0 ? "no " + name : "%s[%d:0]".formatted(name, width - 1);
  }

  /**
   * As one translation unit, so that the headers are read once. Large start-up code is the
   * exception: it fills tables and runs once a batch, but can take minutes to optimise.
   */
  private void compile(Path cpp, Path executable) throws IOException {
    HarnessBuild harness = new HarnessBuild(cache);
    StringBuilder unit = new StringBuilder(HarnessBuild.PRELUDE);
    List<String> sources = new ArrayList<>(List.of("all.cpp"));
    for (Path file : Folders.list(cpp)) {
      String name = String.valueOf(file.getFileName());
      if (probe == Probe.NONE
          && name.endsWith("__Slow.cpp")
          && Files.size(file) > LARGE_START_UP_BYTES) {
        Log.run(
            cache,
            "g++",
            harness.compiler().directory(cpp).arguments("-O0", "-c", name, "-o", name + ".o"));
        sources.add(name + ".o");
      } else if (name.endsWith(".cpp")) {
        unit.append("#include \"").append(name).append("\"\n");
      }
    }
    Files.writeString(cpp.resolve("all.cpp"), unit + "#include \"dut.cpp\"\n");
    Subprocess compiler =
        harness
            .linker(probe, sources)
            .arguments(compilerFlags)
            .directory(cpp)
            .arguments("-I.", "-o", executable.toString())
            .arguments("-DINPUT_BUSES=" + buses(top.side().ports().slave()))
            .arguments("-DOUTPUT_BUSES=" + buses(top.side().ports().master()))
            .arguments("-DHAS_STATUS=" + (top.side().hasStatus() ? 1 : 0))
            .arguments("-DHAS_WAVEFORM=" + (probe == Probe.WAVEFORM ? 1 : 0))
            .arguments("-DVM_COVERAGE=" + (probe == Probe.COVERAGE ? 1 : 0));
    Log.run(cache, "g++", compiler);
  }

  /** The status has a place of its own in a beat, since the harness reads it. */
  private static String buses(List<Port> stream) {
    return stream.stream()
        .filter(port -> !port.isControl() && !port.fields().contains(StatusBits.FAILED))
        .map(port -> "BUS(%s, %s) ".formatted(port.name(), port.width()))
        .collect(Collectors.joining());
  }
}
