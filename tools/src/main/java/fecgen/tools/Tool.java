package fecgen.tools;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The outside programs that fecgen, or what it generates, runs. */
public enum Tool {
  VERILATOR("verilator", "verilator", "cosim and --engine rtl", "--version"),
  CXX("g++", "g++", "compiling Verilator's output", "--version"),
  MAKE("make", "make", "the generated test benches", "--version"),
  IVERILOG("iverilog", "iverilog", "the generated test benches", "-V"),
  YOSYS("yosys", "yosys", "synthesis and prove", "-V"),
  YOSYS_ABC("yosys-abc", "yosys", "prove", null),
  NEXTPNR_ICE40("nextpnr-ice40", "nextpnr-ice40", "placing and routing for iCE40", "--version"),
  ICEPACK("icepack", "fpga-icestorm", "packing iCE40 bitstreams", null),
  OPENFPGALOADER("openFPGALoader", "openfpgaloader", "loading a board", "--Version");

  private static final Pattern VERSION = Pattern.compile("\\d+(\\.\\d+)+");
  private static final Map<Path, Optional<String>> VERSIONS = new ConcurrentHashMap<>();

  private final String executable;
  private final String debianPackage;
  private final String purpose;
  private final @Nullable String versionFlag;

  Tool(String executable, String debianPackage, String purpose, @Nullable String versionFlag) {
    this.executable = executable;
    this.debianPackage = debianPackage;
    this.purpose = purpose;
    this.versionFlag = versionFlag;
  }

  public String executable() {
    return executable;
  }

  public String debianPackage() {
    return debianPackage;
  }

  /** What the tool is needed for, worded to follow "for". */
  public String purpose() {
    return purpose;
  }

  /** The first match on the PATH. */
  public Optional<Path> find() {
    return findIn(System.getenv().getOrDefault("PATH", ""));
  }

  Optional<Path> findIn(String searchPath) {
    return Programs.findIn(searchPath, executable);
  }

  /** Like {@link #find}, but throws {@link MissingToolException}. */
  public Path require() {
    return find().orElseThrow(() -> new MissingToolException(this));
  }

  /** A number such as "5.006"; empty if the tool is missing, is broken or does not tell. */
  public Optional<String> version() {
    return find().flatMap(file -> VERSIONS.computeIfAbsent(file, this::askVersion));
  }

  private Optional<String> askVersion(Path file) {
    if (versionFlag == null) {
      return Optional.empty();
    }
    try {
      Matcher number =
          VERSION.matcher(
              Subprocess.of(file)
                  .arguments(versionFlag)
                  .usualTimeout(Duration.ofMinutes(1))
                  .output());
      return number.find() ? Optional.of(number.group()) : Optional.empty();
    } catch (ToolFailedException e) {
      return Optional.empty();
    }
  }
}
