package fecgen.cli.words;

import fecgen.model.InvalidInputException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table with one word in each row, or one symbol in each, as people and spreadsheets save it. */
final class TextReader implements WordReader {
  /** Nobody pads a decimal symbol, which has five digits at most, to this many. */
  private static final int SURELY_BITS = 7;

  private enum Digits {
    UNDECIDED,
    BINARY,
    USUAL
  }

  private final TextInput input;
  private final WordShape shape;
  private final RadixGuard guard;
  private final Rows rows;
  private Digits digits;
  private boolean sawWord;
  private boolean symbolALine;

  TextReader(TextInput input) {
    this.input = input;
    shape = input.shape();
    guard = new RadixGuard(input);
    rows = new Rows(input, guard);
    digits = input.hex() || shape.alphabet() == 2 ? Digits.USUAL : Digits.UNDECIDED;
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
    if (digits == Digits.UNDECIDED) {
      digits = digitsOf(cells);
    }
    if (digits != Digits.BINARY) {
      guard.check(cells);
    }
    int[] symbols = new int[cells.size()];
    try {
      Arrays.setAll(
          symbols,
          i ->
              digits == Digits.BINARY
                  ? input.symbolIn(2, cells.get(i))
                  : input.symbol(cells.get(i)));
    } catch (InvalidInputException e) {
      // Never where a word or a part of one would be commented out.
      boolean mayBeHeading = !sawWord && !symbolALine && Headings.isMostlyProse(cells, input);
      throw mayBeHeading
          ? new InvalidInputException(
              e.getMessage() + " If the line is a heading, start it with #.")
          : e;
    }
    if (row.doubt() != null) {
      throw input.error(row.doubt());
    }
    return symbols;
  }

  /** Symbols may be bit strings of their full width. 0 and 1 read the same either way. */
  private Digits digitsOf(List<String> cells) {
    int bits = shape.digitsIn(2);
    List<String> numbers = cells.stream().filter(cell -> !cell.equals("?")).toList();
    if (!numbers.stream()
        .allMatch(cell -> cell.length() == bits && Numerals.digits(cell, 2) >= 0)) {
      return Digits.USUAL;
    }
    int largest = numbers.stream().mapToInt(Numerals::parse).max().orElse(0);
    if (largest <= 1) {
      return Digits.UNDECIDED;
    }
    boolean binary = bits >= SURELY_BITS || symbolALine || !shape.holds(largest);
    input.note(
        binary
            ? "reading the symbols as binary."
            : "reading the symbols as decimal. If they are binary, put 0b before each.");
    return binary ? Digits.BINARY : Digits.USUAL;
  }
}
