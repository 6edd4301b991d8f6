package fecgen.bench;

import static java.util.stream.Collectors.joining;

import fecgen.tools.Programs;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The computer that the figures come from. */
final class Machine {
  private Machine() {}

  static String describe() {
    String tools =
        Stream.of(Tool.YOSYS, Tool.NEXTPNR_ICE40, Tool.VERILATOR, Tool.CXX)
            .map(tool -> tool.executable() + " " + tool.version().orElse("(missing)"))
            .collect(joining(", "));
    return "Measured on %s (%d processors) with %s and Java %s."
        .formatted(
            field("/proc/cpuinfo", "model name").orElse(System.getProperty("os.arch")),
            Runtime.getRuntime().availableProcessors(),
            tools,
            System.getProperty("java.version"));
  }

  /** A command to which a program and its arguments are added; it runs them on one processor. */
  static Subprocess onOneProcessor() {
    Path taskset =
        Programs.find("taskset")
            .orElseThrow(
                () -> new IllegalStateException("it needs Linux's taskset (package util-linux)."));
    String allowed = field("/proc/self/status", "Cpus_allowed_list").orElse("0");
    return Subprocess.of(taskset).arguments("-c", allowed.replaceAll(".*\\D", ""));
  }

  /** The processor time of all the programs that have ended so far, and of those they ran. */
  static double childSeconds() throws IOException {
    Path stat = Path.of("/proc/self/stat");
    if (!Files.exists(stat)) {
      return Double.NaN;
    }
    // Fields 16 and 17 of proc(5), in hundredths of a second. The name before them may hold blanks.
    String[] fields = Files.readString(stat).replaceAll("(?s).*\\) ", "").split(" ", -1);
    return (Long.parseLong(fields[13]) + Long.parseLong(fields[14])) / 100.0;
  }

  private static Optional<String> field(String file, String name) {
    try {
      return Files.readAllLines(Path.of(file)).stream()
          .filter(line -> line.startsWith(name))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
