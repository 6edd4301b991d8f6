package fecgen.cli.words;

import static fecgen.cli.words.TextSource.quote;

import fecgen.model.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of symbols in a table, without its headings, comments and index. */
final class Rows {
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A\\b|(REF|VALUE|NUM|NULL|DIV/0)!|NAME\\?)");

  private final TextInput input;
  private final RadixGuard guard;
  private final List<String> skipped = new ArrayList<>();
  private @Nullable Header header;
  private @Nullable String hexHeading;
  private @Nullable String doubt;
  private boolean sawRow;
  private int counters;

  Rows(TextInput input, RadixGuard guard) {
    this.input = input;
    this.guard = guard;
  }

  /** Null at the end of the file. */
  @Nullable Cells next() throws IOException {
    for (String line = nextLine(); line != null; line = nextLine()) {
      Cells cells = Cells.of(line);
      if (!sawRow) {
        if (skipped.size() < Headings.MOST && isHeading(line, cells)) {
          skip(line, cells);
          continue;
        }
        begin(line, cells);
      }
      return cells.without(counters);
    }
    if (!sawRow && !skipped.isEmpty()) {
      throw new InvalidInputException(
          skipped.get(0)
              + ": this is not a word, and none follows. Write decimal or 0x symbols, or try --format hex or --format raw.");
    }
    return null;
  }

  /** Tells the user what was passed over. It is put off, so that a refusal stands alone. */
  void report() {
    skipped.forEach(place -> input.notes().accept(place + ": skipped as a heading."));
    if (counters > 0) {
      input.note(leftOut() + ".");
    }
    if (doubt != null) {
      input.notes().accept(doubt);
    }
  }

  /** What the first row might be, other than the word that it is read as. */
  private @Nullable String doubtAbout(String line, Cells cells) {
    String place = input.source().place();
    if (header == null
        && line.contains(",")
        && cells.values().size() > 2
        && Header.isNumbered(cells.values())) {
      return place + ": read as a word. If these are the columns' numbers, put # before them.";
    }
    return header != null && counters == 0 && header.mayStartWithCounter()
        ? place + ": the first column is read as symbols, though its name could be an index's."
        : null;
  }

  /** What may explain a row of the wrong length. */
  String advice() {
    if (counters > 0) {
      return " Here " + leftOut() + "; if it holds symbols, put # before the header.";
    }
    return header != null && header.names().size() > 1
        ? " For a symbol in each row, name its column with --column."
        : "";
  }

  private String leftOut() {
    return counters == 1
        ? "the first column is left out as an index"
        : "the first " + counters + " columns are left out as an index";
  }

  private @Nullable String nextLine() throws IOException {
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      String content = Cells.withoutComment(line);
      Matcher failed = SPREADSHEET_ERROR.matcher(line).region(content.length(), line.length());
      if (failed.lookingAt()) {
        throw input.error(
            quote(failed.group()) + " is a spreadsheet's error, not a symbol. Mend that cell.");
      }
      if (!Cells.isBlank(content)) {
        return content;
      }
      if (!sawRow) {
        guard.hearComment(line);
      }
    }
    return null;
  }

  private boolean isHeading(String line, Cells cells) throws IOException {
    if (Headings.isHeading(cells.values(), input)) {
      return true;
    }
    // Such a header could be a word. The row under it tells, by being longer.
    var candidate = new Header(line);
    if (!candidate.mayFollowIndex()) {
      return false;
    }
    input.source().mark();
    String row = nextLine();
    input.source().rewind();
    return row != null && candidate.counters(row, input.shape()) > 0;
  }

  private void skip(String line, Cells cells) {
    header = new Header(line);
    if (header.names().contains(ColumnSymbols.ILA_FIRST_COLUMN)) {
      throw input.error(
          "this is a logic analyser's export. Name the column of symbols with --column: "
              + Csv.listed(header.names())
              + ".");
    }
    if (hexHeading == null
        && cells.values().size() == 1
        && TextInput.isHex(cells.values().get(0))) {
      hexHeading = input.source().place() + ": " + quote(cells.values().get(0));
    }
    skipped.add(input.source().place());
    guard.hear(line);
  }

  private void begin(String line, Cells cells) {
    sawRow = true;
    counters = header == null ? 0 : header.counters(line, input.shape());
    doubt = doubtAbout(line, cells);
    if (hexHeading != null && cells.values().size() == 1 && input.shape().length() > 1) {
      throw new InvalidInputException(
          hexHeading
              + " could be a heading or a hex symbol. Try --format hex, or name it with --column.");
    }
  }
}
