package fecgen.cli.setup;

import static java.util.stream.Collectors.joining;

import fecgen.cli.options.Subcommand;
import fecgen.cli.terminal.ExitStatus;
import fecgen.cli.terminal.Table;
import fecgen.tools.Tool;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
    name = "doctor",
    description = {
      "Show which outside tools are installed.",
      "Exits 3 if one that co-simulation needs is missing; the others are optional."
    },
    footer = "  fecgen doctor")
public final class DoctorCommand extends Subcommand {
  private static final Set<Tool> REQUIRED = EnumSet.of(Tool.VERILATOR, Tool.CXX, Tool.MAKE);

  record Finding(
      String name,
      boolean found,
      boolean required,
      @Nullable String version,
      @Nullable String path,
      String neededFor,
      String debianPackage) {
    static Finding of(Tool tool) {
      String path = tool.find().map(Path::toString).orElse(null);
      return new Finding(
          tool.executable(),
          path != null,
          REQUIRED.contains(tool),
          tool.version().orElse(null),
          path,
          tool.purpose(),
          tool.debianPackage());
    }
  }

  record Report(boolean ready, String java, List<Finding> tools) {}

  @Override
  public Integer call() {
    List<Finding> tools = Arrays.stream(Tool.values()).map(Finding::of).toList();
    boolean ready = tools.stream().allMatch(tool -> tool.found() || !tool.required());
    String java = System.getProperty("java.version");
    var table = new Table();
    table.add("Tool", "Version", "Needed for");
    table.add("java", java, "everything");
    for (Finding tool : tools) {
      String state = tool.found() ? Objects.requireNonNullElse(tool.version(), "found") : "missing";
      table.add(tool.name(), state, tool.neededFor());
    }
    report(new Report(ready, java, tools), table.toString());
    String missing =
        tools.stream()
            .filter(tool -> !tool.found())
            .map(Finding::debianPackage)
            .distinct()
            .collect(joining(" "));
    if (!missing.isEmpty()) {
      terminal()
          .note("to get what is missing on Debian or Ubuntu: sudo apt-get install " + missing);
    }
    return ready ? ExitStatus.SUCCESS : ExitStatus.MISSING_TOOL;
  }
}
