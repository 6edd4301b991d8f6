package fecgen.bench;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A Markdown table. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(String... headings) {
    add((Object[]) headings);
    text.append("| --- ".repeat(headings.length)).append("|\n");
  }

  /** Whole numbers get thousands separators, and null leaves a cell empty. */
  void add(@Nullable Object... cells) {
    for (Object cell : cells) {
      boolean whole = cell instanceof Integer || cell instanceof Long;
      text.append("| ").append(cell == null ? "" : format(whole ? "%,d " : "%s ", cell));
    }
    text.append("|\n");
  }

  /** What follows a core's name to say how it was built. */
  static String options(String words) {
    return words.isEmpty() ? "" : " `" + words + "`";
  }

  static @Nullable String decimal(@Nullable Double value, int places) {
    return value == null || value.isNaN() ? null : format("%,." + places + "f", value);
  }

  private static String format(String pattern, Object value) {
    return String.format(Locale.ROOT, pattern, value);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
