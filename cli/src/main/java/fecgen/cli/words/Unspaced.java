package fecgen.cli.words;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells symbols that are run together from one number that is padded with zeros. */
record Unspaced(TextInput input, Lookahead ahead) {
  /** Gives the next lines of the file, and leaves them to be read. */
  interface Lookahead {
    List<String> lines(int count) throws IOException;
  }

  /** That of xxd -p. */
  private static final int PLAIN_DUMP_WIDTH = 60;

  /** Shorter lines are more likely single symbols of a larger field. */
  private static final int FEWEST_SYMBOLS = 4;

  /** The hex digits of a 64-bit number. */
  private static final int WIDEST_NUMBER = 16;

  private static final Pattern BITS = Pattern.compile("[01xX?]*+");
  private static final Pattern HEX = Pattern.compile("[\\p{XDigit}xX?]*+");

  /** The reader for a file whose first line is {@code digits}, if they are run together. */
  Optional<UnspacedSymbols> recognise(String digits) throws IOException {
    WordShape shape = input.shape();
    int bits = shape.bits();
    int hexDigits = shape.digitsIn(16);
    if (!HEX.matcher(digits).matches()
        || Numerals.hasHexPrefix(digits)
        || digits.length() <= hexDigits) {
      return Optional.empty();
    }
    int wordDigits = shape.length() * hexDigits;
    boolean isWord = shape.length() > 1 && digits.length() == wordDigits;
    if (!input.hex()) {
      if (shape.length() == 1 && shape.holds(Numerals.parse(digits))) {
        return Optional.empty();
      }
      if (BITS.matcher(digits).matches()) {
        if (shape.length() > 1 && digits.length() == shape.length() * bits) {
          return reader(2, true);
        }
        if (bits == 1 && digits.length() >= FEWEST_SYMBOLS) {
          // A stream of bits holds whole words. Anything else is more likely another code's word.
          return reader(2, digits.length() % shape.length() != 0);
        }
        if (digits.length() == bits && (!isWord || isColumnOfBits(bits))) {
          return Optional.empty();
        }
      }
      if (digits.matches("\\d+") && digits.length() <= shape.digitsIn(10)) {
        return Optional.empty();
      }
    }
    if (digits.length() == PLAIN_DUMP_WIDTH
        && digits.length() % wordDigits != 0
        && hexDigits != 2
        && bits > 1) {
      throw input.error(
          "this looks like xxd -p, but a symbol is not two hex digits. Dump the file with plain xxd.");
    }
    // A line that is less than a word, and no wider than a bus, may be one padded or signed number.
    boolean runsTogether =
        isWord
            || (digits.length() % wordDigits == 0 && digits.length() >= FEWEST_SYMBOLS * hexDigits)
            || (digits.length() > WIDEST_NUMBER
                && (input.hex() || digits.length() == PLAIN_DUMP_WIDTH));
    if (!runsTogether) {
      return Optional.empty();
    }
    if (!isPadded(digits)) {
      return reader(16, isWord && !input.hex());
    }
    if (input.hex()) {
      return Optional.empty();
    }
    throw input.error(
        "each line could be a word or one symbol. Put blanks between a word's symbols, or add --format hex for one a line.");
  }

  private Optional<UnspacedSymbols> reader(int radix, boolean wordALine) {
    return Optional.of(new UnspacedSymbols(input, radix, wordALine));
  }

  /** Whether a whole word's worth of numbers follows, each small enough to be one symbol. */
  private boolean isPadded(String first) throws IOException {
    if (first.length() == PLAIN_DUMP_WIDTH
        || first.length() > Tokens.LONGEST
        || !isOneSymbol(first)) {
      return false;
    }
    int wanted = input.shape().length() - 1;
    List<String> rest = ahead.lines(wanted);
    boolean allRunTogether =
        rest.stream()
            .map(UnspacedSymbols::digitsOf)
            .allMatch(line -> line.length() == first.length() && HEX.matcher(line).matches());
    return !allRunTogether
        || rest.stream().anyMatch(line -> line.contains(" "))
        || (rest.size() == wanted
            && rest.stream().map(UnspacedSymbols::digitsOf).allMatch(this::isOneSymbol));
  }

  private boolean isOneSymbol(String digits) {
    return digits.matches("[xX?]+") || input.shape().holds(Numerals.digits(digits, 16));
  }

  private boolean isColumnOfBits(int bits) throws IOException {
    int wanted = input.shape().length() - 1;
    List<String> rest = ahead.lines(wanted);
    return rest.size() == wanted
        && rest.stream().allMatch(line -> line.length() == bits && BITS.matcher(line).matches());
  }
}
