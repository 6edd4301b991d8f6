package fecgen.cli.terminal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rows of text in aligned columns. */
public final class Table {
  private static final Pattern LINE = Pattern.compile("\\S.{0,73}(?=\\s|$)|\\S+");

  private final List<List<String>> rows = new ArrayList<>();

  public void add(String... cells) {
    rows.add(List.of(cells));
  }

  public void add(String label, Stream<String> cells) {
    rows.add(Stream.concat(Stream.of(label), cells).toList());
  }

  /** Adds a label and a text, which runs on over as many rows as it needs. */
  public void addWrapped(String label, String text) {
    Matcher line = LINE.matcher(text);
    for (String first = label; line.find(); first = "") {
      add(first, line.group());
    }
  }

  @Override
  public String toString() {
    Map<Integer, Integer> widths = new HashMap<>();
    var text = new StringBuilder();
    for (List<String> row : rows) {
      var line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        line.append(cell)
            .append(" ".repeat(widths.computeIfAbsent(column, this::widthOf) - cell.length() + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private int widthOf(int column) {
    return rows.stream()
        .filter(row -> column < row.size())
        .mapToInt(row -> row.get(column).length())
        .max()
        .orElse(0);
  }
}
