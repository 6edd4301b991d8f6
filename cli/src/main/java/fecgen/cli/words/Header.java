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
  private static final Pattern COUNTER =
      Pattern.compile(
          "(?i)|unnamed: \\d+|(index|idx|id|row|line|no|nr|word|frame|sample|cycle|offset|addr|address"
              + "|time|timestamp|date)\\.?( ?[(\\[].*[)\\]])?");
  private static final Pattern BLANK_FIRST_NAME = Pattern.compile("(\"\")?[,;\t ]");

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
        && IntStream.range(0, cells.size())
            .allMatch(
                i -> cells.get(i).equals("" + i) || Character.isLetter(cells.get(i).charAt(0)));
  }

  /** How many of the row's first cells are an index, an address or a time, and not symbols. */
  int counters(String row) {
    List<String> cells = Cells.of(row).values();
    List<String> names = names();
    if (names.size() > 1) {
      int counters = (int) names.stream().takeWhile(COUNTER.asMatchPredicate()).count();
      // A spreadsheet's blank columns hold nothing to drop.
      List<String> fields = Csv.like(line).split(row);
      int blank = (int) fields.stream().limit(counters).filter(String::isEmpty).count();
      // A title with a comma in it is not as wide as the rows.
      boolean aligned =
          cells.size() + blank <= names.size()
              && (names.size() <= fields.size() || names.get(0).isEmpty());
      if (counters > 0) {
        return aligned && counters < names.size() ? counters - blank : 0;
      }
    }
    // A table in aligned columns, as pandas prints one. R's CSV has no name for the index either.
    List<String> words = Cells.of(line).values();
    boolean unnamedIndex =
        words.size() == cells.size() - 1
            && ((line.startsWith(" ") && row.startsWith("0 "))
                || (row.startsWith("\"1\"") && !row.endsWith("\"")));
    boolean namedIndex =
        words.size() == cells.size()
            && words.size() > 1
            && names.size() == 1
            && COUNTER.matcher(words.get(0)).matches();
    return unnamedIndex || namedIndex ? 1 : 0;
  }
}
