package fecgen.formal.harness;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.verilog.Library;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A Verilog module that holds part of a core and watches it.
 *
 * @param group the first part of its properties' names
 * @param cuts wires of the core that are given any value, so that what drives them drops out
 */
public record Harness(
    String group,
    String top,
    String verilog,
    List<Property> properties,
    List<String> cuts,
    Timing timing) {
  /**
   * In cycles.
   *
   * @param transit how long a word stays in the core when nothing stalls
   * @param period the least distance between words
   * @param finite whether the harness checks nothing after its first {@code transit} cycles
   */
  public record Timing(int transit, int period, boolean finite) {
    static Timing endingAfter(int cycles) {
      return new Timing(cycles, cycles, true);
    }
  }

  /** The template also sees the subject, $probes, and $outputs for the properties and covers. */
  static Harness render(
      Subject subject,
      String group,
      String suffix,
      String template,
      Object values,
      List<Property> properties,
      List<String> cuts,
      Timing timing) {
    Stream<String> covers =
        properties.stream().flatMap(property -> property.covers().stream()).distinct();
    Map<String, ?> watched =
        Map.of(
            "outputs",
            Stream.concat(
                    properties.stream().map(Property::output), covers.map(Property::coverOutput))
                .toList(),
            "probes",
            properties.stream().flatMap(each -> each.probes().stream()).distinct().toList());
    Core core = subject.core();
    String command = "fecgen prove " + String.join(" ", core.flags()) + " --out .";
    Library library = new Library(core.name(), command, core.code().field());
    String top =
        library.add("prove_" + suffix, "formal/" + template, values, watched, subject).name();
    return new Harness(
        group, top, String.join("", library.files().values()), properties, cuts, timing);
  }

  public String nameOf(Property property) {
    return group + "." + property.name();
  }
}
