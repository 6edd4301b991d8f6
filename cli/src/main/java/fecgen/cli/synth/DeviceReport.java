package fecgen.cli.synth;

import fecgen.cli.terminal.Table;
import fecgen.synth.Device;
import fecgen.synth.LogicDelay;
import fecgen.synth.Measurement;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What {@code synth --device} prints for people. */
final class DeviceReport {
  private final Table table = new Table();
  private final Collection<Measurement> sides;

  private DeviceReport(Collection<Measurement> sides) {
    this.sides = sides;
  }

  /** Takes each side's measurement by its role. */
  static String of(Device device, Map<String, Measurement> sides) {
    var report = new DeviceReport(sides.values());
    report.table.add(device.id(), sides.keySet().stream());
    report.row("LUTs", "%,d", Measurement::luts);
    report.row("Flip-flops", "%,d", Measurement::flipFlops);
    report.row(
        "Block RAMs (" + device.family().blockRamSize() + ")", "%,d", Measurement::blockRams);
    report.row("Multipliers", "%,d", side -> side.multipliers() > 0 ? side.multipliers() : null);
    List<String> unknown =
        sides.values().stream()
            .flatMap(side -> side.otherCells().keySet().stream())
            .distinct()
            .toList();
    unknown.forEach(type -> report.row(type, "%,d", side -> side.otherCells().get(type)));
    report.row("LUT levels", "%d", Measurement::depth);
    report.row("Logic delay (ns)", "%.2f", Measurement::logicDelayNs);
    report.row("Logic cells", "%,d", Measurement::logicCells);
    report.row("MHz", "%.1f", Measurement::mhz);
    report.row("Mbit/s", "%,.0f", Measurement::mbps);
    report.row("Mbit/s a logic cell", "%.3f", Measurement::merit);
    var text = new StringBuilder(report.table.toString());
    sides.forEach(
        (role, side) -> {
          if (Objects.equals(side.onPins(), false)) {
            text.append("The ").append(role);
            text.append("'s ports outnumber the package's pins, so they were left open.\n");
          }
          if (Objects.equals(side.placer(), "sa")) {
            text.append("The ").append(role).append(" could be placed only by annealing.\n");
          }
        });
    if (LogicDelay.covers(device.family())) {
      text.append(
          sides.values().stream().anyMatch(side -> side.logicDelayNs() != null)
              ? "The logic delay is an estimate without routing, so a real clock period is longer.\n"
              : "Estimating the logic delay needs the sta command of Yosys 0.23 or newer.\n");
    }
    if (!unknown.isEmpty()) {
      text.append("fecgen does not know what these cells take, so no other row counts them: ");
      text.append(String.join(", ", unknown)).append(".\n");
    }
    return text.toString();
  }

  private void row(String label, String format, Function<Measurement, @Nullable Object> figure) {
    if (sides.stream().anyMatch(side -> figure.apply(side) != null)) {
      table.add(label, sides.stream().map(side -> cell(format, figure.apply(side))));
    }
  }

  private static String cell(String format, @Nullable Object figure) {
    if (figure == null) {
      return "-";
    }
    // A list decoder's rate is far below 1 Mbit/s.
    String text = format.formatted(figure);
    return figure instanceof Double rate && text.matches("[0.]+") ? "%.2g".formatted(rate) : text;
  }
}
