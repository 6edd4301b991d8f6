package fecgen.sim.coverage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The counters that Verilator writes: one for each block of code, and for each bit of a signal. */
record CoverageFile(Map<String, Long> counts) {
  private static final Pattern COUNTER = Pattern.compile("C '(.*)' (\\d+)");

  private static final Pattern BIT = Pattern.compile("(.*?)(?:\\[(\\d+)\\])?");

  /** Some versions count a bit's rises and falls apart. */
  private static final Pattern DIRECTION = Pattern.compile(":[01]->[01]");

  private static final int NO_BIT = -1;

  /** A place in a module's source, whichever instance it is in. */
  private record Point(int line, int column, String name, int bit) {
    static final Comparator<Point> ORDER =
        Comparator.comparingInt(Point::line)
            .thenComparingInt(Point::column)
            .thenComparing(Point::name)
            .thenComparingInt(Point::bit);
  }

  private static final class Tally {
    final SortedMap<Point, Boolean> lines = new TreeMap<>(Point.ORDER);
    final SortedMap<Point, Boolean> toggles = new TreeMap<>(Point.ORDER);
  }

  static CoverageFile read(Path file) {
    Map<String, Long> counts = new HashMap<>();
    try {
      for (String line : Files.readAllLines(file, ISO_8859_1)) {
        Matcher counter = COUNTER.matcher(line);
        if (counter.matches()) {
          String key = DIRECTION.matcher(counter.group(1)).replaceFirst("");
          counts.merge(key, Long.parseLong(counter.group(2)), Long::sum);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the coverage counts in " + file + ": " + e, e);
    }
    return new CoverageFile(counts);
  }

  /** A block is hit if it ever ran, and a bit if it has both risen and fallen since the warm-up. */
  List<Coverage.Part> modules(CoverageFile warmedUp) {
    SortedMap<String, Tally> modules = new TreeMap<>();
    counts.forEach(
        (key, count) -> {
          Map<String, String> fields = fields(key);
          String page = fields.getOrDefault("page", "");
          Tally tally = modules.computeIfAbsent(module(page), name -> new Tally());
          int line = Integer.parseInt(fields.getOrDefault("l", "0"));
          int column = Integer.parseInt(fields.getOrDefault("n", "0"));
          String what = fields.getOrDefault("o", "");
          Matcher bit = BIT.matcher(what);
          if (page.startsWith("v_toggle") && bit.matches()) {
            // The counters have 32 bits, and may have wrapped.
            long changes = (count - warmedUp.counts.getOrDefault(key, 0L)) & 0xffffffffL;
            int index = bit.group(2) == null ? NO_BIT : Integer.parseInt(bit.group(2));
            Point point = new Point(line, column, bit.group(1), index);
            tally.toggles.merge(point, changes >= 2, Boolean::logicalOr);
          } else {
            String place = "%s:%d %s".formatted(fields.getOrDefault("f", ""), line, what);
            tally.lines.merge(
                new Point(line, column, place, NO_BIT), count > 0, Boolean::logicalOr);
          }
        });
    List<Coverage.Part> parts = new ArrayList<>();
    modules.forEach(
        (name, tally) ->
            parts.add(new Coverage.Part(name, points(tally.lines), points(tally.toggles))));
    return parts;
  }

  private static Map<String, String> fields(String key) {
    Map<String, String> fields = new HashMap<>();
    for (String field : key.split("\1", -1)) {
      int split = field.indexOf('\2');
      if (split > 0) {
        fields.put(field.substring(0, split), field.substring(split + 1));
      }
    }
    return fields;
  }

  /** Verilator names a copy of a module for each set of parameters, as in delay__W8_D1. */
  private static String module(String page) {
    return page.substring(page.indexOf('/') + 1).replaceFirst("__(?:[A-Z]|pi\\d)\\w*$", "");
  }

  private static Coverage.Points points(SortedMap<Point, Boolean> hits) {
    List<Point> missed =
        hits.keySet().stream().filter(point -> !hits.getOrDefault(point, false)).toList();
    List<String> names = new ArrayList<>();
    for (int from = 0, to = 0; from < missed.size(); from = ++to) {
      Point low = missed.get(from);
      while (to + 1 < missed.size() && follows(missed.get(to + 1), missed.get(to))) {
        to++;
      }
      String high = to == from ? "" : missed.get(to).bit() + ":";
      names.add(low.bit() == NO_BIT ? low.name() : low.name() + "[" + high + low.bit() + "]");
    }
    return new Coverage.Points(hits.size() - missed.size(), hits.size(), names);
  }

  private static boolean follows(Point next, Point point) {
    return point.bit() != NO_BIT
        && next.name().equals(point.name())
        && next.bit() == point.bit() + 1;
  }
}
