package fecgen.cli.words;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of text, cut at its separators.
 *
 * @param doubt why the cuts cannot be trusted, if they cannot
 */
record Cells(List<String> values, @Nullable String doubt) {
  private static final String BRACKETS = "[](){}";

  /** Brackets and separators at either end mean nothing: spreadsheets and programs leave them. */
  static Cells of(String line) {
    List<String> values = new ArrayList<>();
    String doubt = null;
    String firstGap = null;
    int firstEmptyCell = -1;
    int at = 0;
    while (true) {
      int start = skipGap(line, at);
      if (start == line.length()) {
        boolean hasHole = firstEmptyCell >= 0 && firstEmptyCell < values.size();
        return new Cells(values, hasHole ? emptyCell(firstEmptyCell) : doubt);
      }
      if (!values.isEmpty() && doubt == null) {
        String gap = marksIn(line, at, start);
        firstGap = firstGap == null ? gap : firstGap;
        doubt = doubtAbout(gap, firstGap, values.size());
      }
      char first = line.charAt(start);
      int closingQuote = first == '"' || first == '\'' ? line.indexOf(first, start + 1) : -1;
      if (closingQuote < 0) {
        at = skipValue(line, start);
        values.add(line.substring(start, at));
      } else {
        at = closingQuote + 1;
        String value = line.substring(start + 1, closingQuote).strip();
        if (!value.isEmpty()) {
          values.add(value);
        } else if (firstEmptyCell < 0) {
          firstEmptyCell = values.size();
        }
      }
    }
  }

  /** The line up to a # or a //. */
  static String withoutComment(String line) {
    int slashes = line.indexOf("//");
    String code = slashes < 0 ? line : line.substring(0, slashes);
    int hash = code.indexOf('#');
    if (hash < 0) {
      return code;
    }
    String before = code.substring(0, hash);
    // A spreadsheet quotes a comment that holds a comma.
    return before.strip().equals("\"") ? before.replace('"', ' ') : before;
  }

  static boolean isBlank(String line) {
    int first = skipGap(line, 0);
    return first == line.length()
        || ("\"'".indexOf(line.charAt(first)) >= 0 && of(line).values.isEmpty());
  }

  /** Less its first cells. */
  Cells without(int count) {
    return new Cells(values.subList(Math.min(count, values.size()), values.size()), doubt);
  }

  private static @Nullable String doubtAbout(String gap, String firstGap, int before) {
    if (gap.isEmpty() && firstGap.isEmpty()) {
      return null;
    }
    for (int i = 0; i < gap.length(); i++) {
      if (BRACKETS.indexOf(gap.charAt(i)) >= 0) {
        return "a bracket follows symbol " + before + ". Put one word on each line.";
      }
    }
    if (gap.length() > 1) {
      return emptyCell(before);
    }
    return gap.equals(firstGap)
        ? null
        : "the separator changes after symbol "
            + before
            + ", so a comma may be part of a number. Use one separator, whole numbers, and one word a line.";
  }

  private static String emptyCell(int before) {
    return "symbol " + (before + 1) + " is empty. Fill it in, or write ? for an erasure.";
  }

  private static String marksIn(String line, int from, int to) {
    return line.substring(from, to).replace(" ", "").replace("\t", "");
  }

  private static int skipGap(String line, int from) {
    int at = from;
    while (at < line.length() && isGap(line.charAt(at))) {
      at++;
    }
    return at;
  }

  private static int skipValue(String line, int from) {
    int at = from;
    while (at < line.length() && !isGap(line.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isGap(char c) {
    return c == ' ' || c == '\t' || c == ',' || c == ';' || BRACKETS.indexOf(c) >= 0;
  }
}
