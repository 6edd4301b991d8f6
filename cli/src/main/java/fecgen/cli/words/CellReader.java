package fecgen.cli.words;

import java.util.List;

/** Reads a table's cells as symbols, in the radix that its headings and first rows allow. */
final class CellReader {
  /** Nobody pads a decimal symbol, which has five digits at most, to this many. */
  private static final int SURELY_BITS = 7;

  private enum Digits {
    UNDECIDED,
    BINARY,
    USUAL
  }

  private final TextInput input;
  private final RadixGuard guard;
  private Digits digits;

  CellReader(TextInput input, RadixGuard guard) {
    this.input = input;
    this.guard = guard;
    digits = input.hex() || input.shape().alphabet() == 2 ? Digits.USUAL : Digits.UNDECIDED;
  }

  /** A word, or a lone symbol. Some may be {@link SymbolStream#ERASED}. */
  int[] read(List<String> cells) {
    if (digits == Digits.UNDECIDED) {
      digits = digitsOf(cells);
    }
    boolean binary = digits == Digits.BINARY;
    if (!binary) {
      guard.check(cells);
    }
    int[] symbols = new int[cells.size()];
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = binary ? input.symbolIn(2, cells.get(i)) : input.symbol(cells.get(i));
    }
    return symbols;
  }

  /** Symbols may be bit strings of their full width. 0 and 1 read the same either way. */
  private Digits digitsOf(List<String> cells) {
    WordShape shape = input.shape();
    int bits = shape.bits();
    List<String> numbers = cells.stream().filter(cell -> !cell.equals("?")).toList();
    if (!numbers.stream()
        .allMatch(cell -> cell.length() == bits && Numerals.digits(cell, 2) >= 0)) {
      return Digits.USUAL;
    }
    int largest = numbers.stream().mapToInt(Numerals::parse).max().orElse(0);
    if (largest <= 1) {
      return Digits.UNDECIDED;
    }
    boolean binary = bits >= SURELY_BITS || cells.size() < shape.length() || !shape.holds(largest);
    input.note(
        binary
            ? "reading the symbols as binary."
            : "reading the symbols as decimal. If they are binary, put 0b before each.");
    return binary ? Digits.BINARY : Digits.USUAL;
  }
}
