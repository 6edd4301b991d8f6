package fecgen.cli.words;

import fecgen.model.InvalidInputException;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table with one word in each row, or one symbol in each, as people and spreadsheets save it. */
final class TextReader implements WordReader {
  private final TextInput input;
  private final WordShape shape;
  private final CellReader reader;
  private final Rows rows;
  private boolean sawRow;
  private boolean sawWord;
  private boolean symbolALine;

  TextReader(TextInput input) {
    this.input = input;
    shape = input.shape();
    var guard = new RadixGuard(input);
    rows = new Rows(input, guard);
    reader = new CellReader(input, guard);
  }

  @Override
  public @Nullable Word next() throws IOException {
    Cells row = rows.next();
    if (row == null) {
      return null;
    }
    symbolALine |= !sawWord && row.values().size() == 1 && shape.length() > 1;
    int[] symbols = symbolALine ? gather(row) : symbolsOf(row);
    if (symbols.length != shape.length()) {
      throw input.error(shape.wrongCount(symbols.length) + rows.advice());
    }
    if (!sawWord) {
      rows.report();
    }
    sawWord = true;
    return Word.of(symbols);
  }

  private int[] gather(Cells first) throws IOException {
    String start = input.source().place();
    int[] symbols = new int[shape.length()];
    for (int i = 0; i < symbols.length; i++) {
      Cells row = i == 0 ? first : rows.next();
      if (row == null) {
        throw input.error(shape.cutShort(i));
      }
      if (row.values().size() != 1) {
        throw !sawWord && i == 1
            ? new InvalidInputException(start + ": " + shape.wrongCount(1))
            : input.error(row.values().size() + " symbols, but the lines before have one each.");
      }
      symbols[i] = symbolsOf(row)[0];
    }
    return symbols;
  }

  private int[] symbolsOf(Cells row) {
    List<String> cells = row.values();
    int[] symbols;
    try {
      symbols = reader.read(cells);
    } catch (InvalidInputException e) {
      // Never where a word or a part of one would be commented out.
      boolean mayBeHeading = !sawRow && Headings.isMostlyProse(cells, input);
      throw mayBeHeading
          ? new InvalidInputException(
              e.getMessage() + " If the line is a heading, start it with #.")
          : e;
    }
    sawRow = true;
    if (row.doubt() != null) {
      throw input.error(row.doubt());
    }
    return symbols;
  }
}
