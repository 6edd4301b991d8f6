package fecgen.cli.info;

import fecgen.cli.options.Subcommand;
import fecgen.cli.terminal.ExitStatus;
import fecgen.cli.terminal.Table;
import fecgen.model.internal.spec.Preset;
import fecgen.model.internal.spec.Presets;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "presets",
    description = "List the standards' codes that --preset knows.",
    footer = "  fecgen presets")
public final class PresetsCommand extends Subcommand {
  record Entry(
      String name, String flags, List<String> needs, List<String> fields, String description) {}

  @Override
  public Integer call() {
    for (Preset preset : Presets.all()) {
      List<String> needs = preset.needs().stream().map(String::valueOf).toList();
      var entry =
          new Entry(preset.name(), preset.flags(), needs, preset.fields(), preset.description());
      report(entry, textOf(entry));
    }
    return ExitStatus.SUCCESS;
  }

  private static String textOf(Entry preset) {
    String needs =
        preset.needs().isEmpty() ? "" : " (add " + String.join(", ", preset.needs()) + ")";
    var table = new Table();
    table.add("%-11s".formatted(preset.name()), preset.flags() + needs);
    preset.fields().forEach(field -> table.add("", field));
    table.addWrapped("", preset.description());
    return table + "\n";
  }
}
