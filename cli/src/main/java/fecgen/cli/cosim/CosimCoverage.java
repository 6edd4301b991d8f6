package fecgen.cli.cosim;

import com.google.gson.JsonObject;
import fecgen.cli.terminal.Table;
import fecgen.cli.terminal.Terminal;
import fecgen.sim.coverage.Coverage;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What {@code cosim --coverage} adds to the result. */
final class CosimCoverage {
  /** The text names this many of a module's missed points of each kind, and the JSON names all. */
  private static final int MOST_NAMED = 12;

  private record Count(int hit, int total) {
    Count(Coverage.Points points) {
      this(points.hit(), points.total());
    }
  }

  private record Top(
      String top,
      Count lines,
      Count toggles,
      List<Coverage.Part> modules,
      Map<String, Long> classesHit,
      List<String> classesMissed) {
    Top(Coverage of) {
      this(
          of.top(),
          new Count(of.lines()),
          new Count(of.toggles()),
          of.modules(),
          of.classesHit(),
          of.classesMissed());
    }
  }

  private record Tops(Top encoder, Top decoder) {}

  private CosimCoverage() {}

  /** The result with one more key, which is null after a mismatch. */
  static JsonObject json(CosimResult result, List<Coverage> tops) {
    JsonObject json = Terminal.gson().toJsonTree(result).getAsJsonObject();
    Tops both = tops.isEmpty() ? null : new Tops(new Top(tops.get(0)), new Top(tops.get(1)));
    json.add("coverage", Terminal.gson().toJsonTree(both));
    return json;
  }

  static String text(List<Coverage> tops) {
    var text = new StringBuilder();
    for (Coverage top : tops) {
      text.append(figures(top)).append('\n').append(names(top)).append('\n');
    }
    return text.toString();
  }

  private static Table figures(Coverage top) {
    var table = new Table();
    table.add("Coverage of " + top.top(), "Lines", "Toggles");
    for (Coverage.Part part : top.modules()) {
      table.add("  " + part.module(), share(part.lines()), share(part.toggles()));
    }
    table.add("  All", share(top.lines()), share(top.toggles()));
    return table;
  }

  private static Table names(Coverage top) {
    var table = new Table();
    String label = "Lines missed";
    for (Coverage.Part part : top.modules()) {
      if (!part.lines().missed().isEmpty()) {
        table.addWrapped(label, some(part.lines().missed()));
        label = "";
      }
    }
    label = "Toggles missed";
    for (Coverage.Part part : top.modules()) {
      if (!part.toggles().missed().isEmpty()) {
        table.addWrapped(label, part.module() + ": " + some(part.toggles().missed()));
        label = "";
      }
    }
    List<String> hit =
        top.classesHit().entrySet().stream()
            .map(one -> one.getKey() + "=" + one.getValue())
            .toList();
    table.addWrapped("Stimulus hit", String.join(", ", hit));
    table.addWrapped(
        "Stimulus missed",
        top.classesMissed().isEmpty() ? "none" : String.join(", ", top.classesMissed()));
    return table;
  }

  private static String some(List<String> names) {
    int more = names.size() - MOST_NAMED;
    return more <= 0
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + more + " more in --json";
  }

  /** Rounded down, so that 100% means all. */
  private static String share(Coverage.Points points) {
    if (points.total() == 0) {
      return "-";
    }
    long permille = 1000L * points.hit() / points.total();
    return String.format(
        Locale.ROOT, "%3d.%d%% %d/%d", permille / 10, permille % 10, points.hit(), points.total());
  }
}
