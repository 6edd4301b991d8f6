package fecgen.cli.words;

import static fecgen.cli.words.TextSource.quote;

import java.io.IOException;
import java.util.regex.Pattern;

/**
 * An array as C, Python, numpy or MATLAB spells it. A row within it is one word, and a flat array
 * is any whole number of them.
 */
final class ArraySymbols implements SymbolStream {
  private static final Pattern INTEGER_SUFFIX = Pattern.compile("(?<=\\p{XDigit})[uUlL]{1,3}$");
  private static final Pattern OCTAL = Pattern.compile("0[0-7]+");

  private final TextInput input;
  private final Tokens tokens;
  private final boolean bare;
  private int depth;
  private long inRow;
  private boolean isC;
  private boolean justClosed;
  private boolean sawNamedArray;
  private String previous = "";

  /** A {@code bare} array is only what stands between the brackets, as C includes it. */
  ArraySymbols(TextInput input, boolean bare) {
    this.input = input;
    this.bare = bare;
    tokens = new Tokens(input.source(), "[]{}(),;=\"'", Tokens.C_COMMENTS);
  }

  @Override
  public int next() throws IOException {
    for (String token = tokens.next(); !token.isEmpty(); token = tokens.next()) {
      String before = previous;
      previous = token;
      if (depth == 0 && !bare) {
        passOver(token, before);
        continue;
      }
      switch (token) {
        case "[", "{", "(" -> {
          requireNoLooseSymbols();
          depth++;
        }
        case "]", "}", ")" -> {
          endRow(depth > 1);
          depth = Math.max(0, depth - 1);
          justClosed = depth == 0;
        }
        case ";" -> endRow(!bare);
        case "," -> {
          if (before.equals(",")) {
            throw input.error("a symbol is missing between two commas.");
          }
        }
        case "\"", "'" -> {
          if (isC) {
            throw input.error("characters and strings are not symbols. Write their codes.");
          }
        }
        default -> {
          inRow++;
          return symbolOf(token);
        }
      }
    }
    if (depth > 0) {
      throw input.error("the array is never closed. Is the file cut off?");
    }
    return END;
  }

  /** Outside the brackets stand types, names, sizes and numpy's dtype. */
  private void passOver(String token, String before) throws IOException {
    boolean opens = token.equals("[") || token.equals("{");
    if (justClosed && !tokens.startsLine() && !token.matches("[,;)]")) {
      throw input.error(quote(token) + " would change the array. Save its value instead.");
    }
    justClosed = false;
    if (token.matches("char|u?int8(_t)?") && input.shape().bytesPerSymbol() > 1) {
      input.note("each byte of the array is read as a whole symbol.");
    }
    if (opens && (tokens.startsLine() || before.matches("[=(,]"))) {
      if (before.equals("=") && sawNamedArray) {
        throw input.error("a second array starts here. Give each a file of its own.");
      }
      sawNamedArray |= before.equals("=");
      isC = token.equals("{") && before.equals("=");
      depth = 1;
    } else if (tokens.startsLine() && Numerals.parse(token) != Numerals.NOT_A_NUMBER) {
      throw input.error(quote(token) + " is outside the array's brackets. Move it inside.");
    }
  }

  private void requireNoLooseSymbols() {
    if (inRow > 0) {
      throw input.error("a bracket follows symbol %d of a row.".formatted(inRow));
    }
  }

  private void endRow(boolean isOneWord) {
    WordShape shape = input.shape();
    if (inRow > 0 && (isOneWord ? inRow != shape.length() : inRow % shape.length() != 0)) {
      throw input.error(shape.wrongCount(inRow));
    }
    inRow = 0;
  }

  private int symbolOf(String token) {
    String number = INTEGER_SUFFIX.matcher(token).replaceFirst("");
    return isC && !input.hex() && OCTAL.matcher(number).matches()
        ? input.symbolIn(8, number)
        : input.symbol(number);
  }
}
