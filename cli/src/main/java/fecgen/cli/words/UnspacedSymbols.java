package fecgen.cli.words;

import java.io.IOException;

/** Symbols of a fixed number of digits, run together with the first on the left. */
final class UnspacedSymbols implements SymbolStream {
  private final TextInput input;
  private final int radix;
  private final int digits;
  private final boolean wordALine;
  private String line = "";
  private int at;
  private boolean announced;

  /** With {@code wordALine}, each line must be exactly one word. */
  UnspacedSymbols(TextInput input, int radix, boolean wordALine) {
    this.input = input;
    this.radix = radix;
    this.wordALine = wordALine;
    digits = input.shape().digitsIn(radix);
  }

  @Override
  public int next() throws IOException {
    while (at == line.length()) {
      String text = input.readLine();
      if (text == null) {
        return END;
      }
      line = digitsOf(Cells.withoutComment(text));
      at = 0;
      requireWholeSymbols();
      announce();
    }
    at += digits;
    return input.symbolIn(radix, line.substring(at - digits, at));
  }

  /** Tells the user of a reading that the first line's width alone has chosen. */
  private void announce() {
    if (!announced && input.shape().alphabet() > 2 && !line.isEmpty()) {
      announced = true;
      input.note(
          "reading %d %s digit%s as each symbol, from the left."
              .formatted(digits, Numerals.nameOf(radix), digits == 1 ? "" : "s"));
    }
  }

  /** A line without the quotes, blanks and underscores that may stand about its digits. */
  static String digitsOf(String line) {
    return line.replaceAll("[\\s\"'_]", "");
  }

  private void requireWholeSymbols() {
    WordShape shape = input.shape();
    if (wordALine && !line.isEmpty() && line.length() != digits * shape.length()) {
      throw input.error(
          "%d digits, but a %s of this code takes %d."
              .formatted(line.length(), shape.noun(), digits * shape.length()));
    }
    if (line.length() % digits != 0) {
      throw input.error(
          "%d digits, but each symbol takes %d of them.".formatted(line.length(), digits));
    }
  }
}
