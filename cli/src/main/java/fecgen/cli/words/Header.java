package fecgen.cli.words;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the last heading says about the rows under it.
 *
 * @param line as it stands in the file, less any comment
 */
record Header(String line) {
  private static final String INDEXES = "|unnamed: \\d+|index|idx|row|time|timestamp";

  /** These could as well name a message's first field. */
  private static final String OTHER_COUNTERS =
      "id|line|no|nr|word|frame|sample|cycle|offset|addr|address|date";

  private static final Pattern INDEX = named(INDEXES);
  private static final Pattern COUNTER = named(INDEXES + "|" + OTHER_COUNTERS);
  private static final Pattern BLANK_FIRST_NAME = Pattern.compile("(\"\")?[,;\t ]");

  /** One of the names, perhaps with a unit after it. */
  private static Pattern named(String names) {
    return Pattern.compile("(?i)(" + names + ")\\.?( ?[(\\[].*[)\\]])?");
  }

  static boolean isNumbered(List<String> cells) {
    return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals("" + i));
  }

  List<String> names() {
    List<String> names = new ArrayList<>(Csv.like(line).split(line));
    while (!names.isEmpty() && names.get(names.size() - 1).isEmpty()) {
      names.remove(names.size() - 1);
    }
    return names;
  }

  /** Whether it looks like a word, but may be pandas's names for columns after an index. */
  boolean mayFollowIndex() {
    List<String> cells = Cells.of(line).values();
    return BLANK_FIRST_NAME.matcher(line).lookingAt()
        && (isNumbered(cells)
            || cells.stream().allMatch(cell -> Character.isLetter(cell.charAt(0))));
  }

  boolean mayStartWithCounter() {
    List<String> names = names();
    return names.size() > 1 && !names.get(0).isEmpty() && COUNTER.matcher(names.get(0)).matches();
  }

  /**
   * How many of the row's first cells are an index, an address or a time, and not symbols. It takes
   * more to say so of a row that is exactly one word.
   */
  int counters(String row, WordShape shape) {
    List<String> cells = Cells.of(row).values();
    boolean isWord = cells.size() == shape.length();
    List<String> names = names();
    int counters =
        (int) names.stream().takeWhile((isWord ? INDEX : COUNTER).asMatchPredicate()).count();
    if (names.size() > 1 && counters > 0) {
      // A spreadsheet's blank columns hold nothing to drop.
      List<String> fields = Csv.like(line).split(row);
      int blank = (int) fields.stream().limit(counters).filter(String::isEmpty).count();
      // A title with a comma in it is not as wide as the rows.
      boolean aligned =
          cells.size() + blank <= names.size()
              && (names.size() <= fields.size() || names.get(0).isEmpty());
      return aligned && counters < names.size() ? counters - blank : 0;
    }
    List<String> words = Cells.of(line).values();
    if (words.size() == cells.size() - 1) {
      boolean printedByPandas =
          line.startsWith(" ")
              && row.startsWith("0 ")
              && (!isWord || line.length() == row.length());
      boolean savedByR =
          line.startsWith("\"") && row.startsWith("\"1\"") && row.lastIndexOf('"') == 2;
      return printedByPandas || savedByR ? 1 : 0;
    }
    boolean named = words.size() == cells.size() && COUNTER.matcher(words.get(0)).matches();
    return named && !isWord && cells.size() > 1 ? 1 : 0;
  }
}
