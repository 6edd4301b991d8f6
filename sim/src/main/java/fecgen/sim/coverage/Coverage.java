package fecgen.sim.coverage;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * How much of one top a campaign exercised.
 *
 * @param classesHit how many words were in each class of stimulus
 * @param classesMissed the classes that apply to this top and had no word
 */
public record Coverage(
    String top, List<Part> modules, Map<String, Long> classesHit, List<String> classesMissed) {

  /** One Verilog module. A point counts as hit if any instance hit it. */
  public record Part(String module, Points lines, Points toggles) {}

  /** The {@code missed} are named, with neighbouring bits of a signal as one range. */
  public record Points(int hit, int total, List<String> missed) {}

  public Points lines() {
    return sum(Part::lines);
  }

  public Points toggles() {
    return sum(Part::toggles);
  }

  private Points sum(Function<Part, Points> kind) {
    List<Points> parts = modules.stream().map(kind).toList();
    return new Points(
        parts.stream().mapToInt(Points::hit).sum(),
        parts.stream().mapToInt(Points::total).sum(),
        parts.stream().flatMap(points -> points.missed().stream()).toList());
  }
}
