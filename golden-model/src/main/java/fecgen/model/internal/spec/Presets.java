package fecgen.model.internal.spec;

import fecgen.model.InvalidInputException;
import fecgen.model.internal.Resources;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Spelling;
import java.util.ArrayList;
import java.util.List;

/** The standard codes, read from presets.txt. */
public final class Presets {
  private static final List<Preset> ALL = load();

  private Presets() {}

  public static List<Preset> all() {
    return ALL;
  }

  public static List<String> names() {
    return ALL.stream().map(Preset::name).toList();
  }

  /** The preset of that name, in either case. A mistyped name is refused with a suggestion. */
  public static Preset named(String name) {
    for (Preset preset : ALL) {
      if (preset.name().equalsIgnoreCase(name.strip())) {
        return preset;
      }
    }
    throw new InvalidInputException(
        "there is no preset '%s'. %s".formatted(name, Spelling.suggest(name, names())));
  }

  private static List<Preset> load() {

    List<Preset> presets = new ArrayList<>();
    for (String block : Resources.text(Presets.class, "presets.txt").split("\\R\\s*\\R", -1)) {
      List<String> lines =
          block.lines().filter(line -> !line.startsWith("#")).map(String::strip).toList();
      if (!lines.isEmpty()) {
        presets.add(parse(lines));
      }
    }
    return List.copyOf(presets);
  }

  private static Preset parse(List<String> lines) {
    String[] head = lines.get(0).split("\\s+", 2);
    List<String> rest = lines.subList(1, lines.size());
    List<String> fields = rest.stream().takeWhile(line -> line.startsWith(Option.Q + " ")).toList();
    String description = String.join(" ", rest.subList(fields.size(), rest.size()));
    return new Preset(head[0], head[1], fields, description);
  }
}
