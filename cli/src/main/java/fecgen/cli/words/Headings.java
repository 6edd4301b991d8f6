package fecgen.cli.words;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a title or a row of column names from a word with a mistake in it. */
final class Headings {
  private static final Pattern NAME = Pattern.compile("(?s)[^\\d?+.\\p{L}-]*+\\p{L}.*");
  private static final Pattern PROSE = Pattern.compile("\\p{L}{2}");
  private static final Pattern MISSING_VALUE = Pattern.compile("(?i)nan|n/?a|null|none|x+");

  /** The most that a file may start with. */
  static final int MOST = 8;

  private Headings() {}

  /** False whenever the line could have been meant as a word, so that no word is passed over. */
  static boolean isHeading(List<String> cells, TextInput input) {
    WordShape shape = input.shape();
    if (input.hex() && !isMostlyProse(cells, input)) {
      return false;
    }
    long names = cells.stream().filter(NAME.asMatchPredicate()).count();
    if (names == 0 || cells.stream().allMatch(MISSING_VALUE.asMatchPredicate())) {
      return false;
    }
    if (isNumberedColumns(cells) || isAlphabet(cells)) {
      return true;
    }
    boolean allNames = names == cells.size();
    if (cells.stream().allMatch(cell -> shape.holds(Numerals.digits(cell, 16)))) {
      return allNames && cells.size() != shape.length();
    }
    long symbols =
        cells.stream()
            .filter(cell -> cell.equals("?") || shape.holds(Numerals.parse(cell)))
            .count();
    boolean resemblesWord =
        symbols >= shape.length()
            || symbols > 2 * names
            || (symbols > 0 && cells.size() == shape.length());
    return allNames || (!resemblesWord && cells.stream().anyMatch(PROSE.asPredicate()));
  }

  /** Whether fewer than half of the cells could be symbols, and too few to be much of a word. */
  static boolean isMostlyProse(List<String> cells, TextInput input) {
    long symbols =
        cells.stream()
            .filter(
                cell ->
                    TextInput.isHex(cell)
                        || cell.startsWith("@")
                        || MISSING_VALUE.matcher(cell).matches()
                        || Numerals.parse(cell) != Numerals.NOT_A_NUMBER)
            .count();
    return 2 * symbols < cells.size() && 2 * symbols < input.shape().length();
  }

  /** As in "a, b, c", which would otherwise pass for hex. */
  private static boolean isAlphabet(List<String> cells) {
    return cells.size() > 1
        && "abcdef".startsWith(String.join("", cells).toLowerCase(Locale.ROOT))
        && cells.stream().allMatch(cell -> cell.length() == 1);
  }

  /** As in "Symbol 1, Symbol 2, Symbol 3". */
  private static boolean isNumberedColumns(List<String> cells) {
    if (cells.size() < 4 || cells.size() % 2 != 0 || !cells.get(0).matches("\\p{L}{3,}")) {
      return false;
    }
    int first = cells.get(1).equals("0") ? 0 : 1;
    return IntStream.range(0, cells.size())
        .allMatch(
            i -> cells.get(i).equals(i % 2 == 0 ? cells.get(0) : String.valueOf(first + i / 2)));
  }
}
