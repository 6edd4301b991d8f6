package fecgen.cli.words;

import static fecgen.cli.words.TextSource.quote;

import fecgen.model.InvalidInputException;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What every reader of text works with, and how each turns a number into a symbol.
 *
 * @param hex whether the user has said that bare numbers are hex
 */
record TextInput(TextSource source, WordShape shape, boolean hex, Consumer<String> notes) {
  private static final Pattern UNKNOWN = Pattern.compile("[xXzZ?]+");
  private static final Pattern HEX_CELL = Pattern.compile("(0[xX])?[\\p{XDigit}_]+|[xXzZ?]+");

  /** Null at the end of the file. */
  @Nullable String readLine() throws IOException {
    int longest = (1 << 20) + 32 * shape.length();
    String line = source.readLine(longest + 1);
    if (line != null && line.length() > longest) {
      throw error("longer than " + longest + " characters. Put one word on each line.");
    }
    return line;
  }

  InvalidInputException error(String cause) {
    return source.error(cause);
  }

  void note(String remark) {
    notes.accept(source.place() + ": " + remark);
  }

  static boolean isHex(String cell) {
    return HEX_CELL.matcher(cell).matches();
  }

  /** A symbol in the user's radix, or {@link SymbolStream#ERASED}. */
  int symbol(String cell) {
    return hex ? symbolIn(16, cell) : decimal(cell);
  }

  /** As Verilog reads digits: with underscores, and with x or z for an erasure. */
  int symbolIn(int radix, String cell) {
    String digits = radix == 16 && Numerals.hasHexPrefix(cell) ? cell.substring(2) : cell;
    int value = Numerals.digits(digits.replace("_", ""), radix);
    if (value != Numerals.NOT_A_NUMBER) {
      if (shape.holds(value)) {
        return value;
      }
      throw error(
          shape.outOfRange(Numerals.nameOf(radix) + " " + quote(cell))
              + (shape.alphabet() == 2 && radix == 16
                  ? " For bits packed in hex, give xxd -r -p's bytes to --format packed."
                  : digits.length() > shape.digitsIn(radix)
                      ? " Put a blank between symbols."
                      : ""));
    }
    if (UNKNOWN.matcher(cell).matches()) {
      return erasure(cell);
    }
    throw error("%s is not a %s number.".formatted(quote(cell), Numerals.nameOf(radix)));
  }

  /** Also 0x and 0b numbers, and ? for an erasure. */
  int decimal(String cell) {
    if (cell.equals("?")) {
      return erasure(cell);
    }
    int value = Numerals.parse(cell);
    if (value == Numerals.NOT_A_NUMBER) {
      throw error(quote(cell) + " is not a whole decimal or 0x number." + adviceOn(cell));
    }
    if (value >= shape.alphabet()) {
      throw error(shape.outOfRange(quote(cell)));
    }
    if (Numerals.mayBeThousands(cell, value, shape.alphabet())) {
      throw error(
          "%s could be %d or %d. Write it without the point."
              .formatted(quote(cell), value, value * 1000));
    }
    return value;
  }

  /** A negative number stands for its two's complement in {@code bits} bits. */
  int signed(String cell, int bits) {
    int magnitude = cell.startsWith("-") ? Numerals.digits(cell.substring(1), 10) : 0;
    return magnitude > 0
            && bits < Integer.SIZE - 1
            && magnitude <= 1 << (bits - 1)
            && shape.holds((1 << bits) - magnitude)
        ? (1 << bits) - magnitude
        : decimal(cell);
  }

  private int erasure(String cell) {
    if (!shape.erasable()) {
      throw error(
          "%s marks an erasure, which a %s cannot have. Did you mean decode?"
              .formatted(quote(cell), shape.noun()));
    }
    return SymbolStream.ERASED;
  }

  private static String adviceOn(String cell) {
    if (Numerals.digits(cell, 16) != Numerals.NOT_A_NUMBER) {
      return " For bare hex, try --format hex.";
    }
    if (cell.equals("...")) {
      return " Symbols were left out in printing; in numpy, save them with savetxt.";
    }
    return cell.indexOf('\ufffd') >= 0
        ? " Save the file as UTF-8, or try --format raw if it is binary."
        : "";
  }
}
