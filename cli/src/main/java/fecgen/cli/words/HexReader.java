package fecgen.cli.words;

import static fecgen.cli.words.TextSource.END;
import static fecgen.cli.words.TextSource.quote;

import fecgen.model.InvalidInputException;
import fecgen.model.Received;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Hex symbols as Verilog's $readmemh reads them. Words are counted, so lines do not matter. */
final class HexReader implements WordReader {
  private static final int LONGEST_TOKEN = 256;
  private static final Pattern UNKNOWN = Pattern.compile("[xXzZ?]+");
  private static final Pattern ADDRESS = Pattern.compile("@\\p{XDigit}{1,15}");

  private final TextSource source;
  private final WordShape shape;
  private long address;

  HexReader(TextSource source, WordShape shape) {
    this.source = source;
    this.shape = shape;
  }

  @Override
  public @Nullable Word next() throws IOException {
    int[] symbols = new int[shape.length()];
    boolean[] erased = new boolean[shape.length()];
    for (int i = 0; i < symbols.length; i++, address++) {
      String token = nextSymbol();
      if (token.isEmpty()) {
        if (i == 0) {
          return null;
        }
        throw source.error(
            "the last word has %d of the %d symbols in a %s of this code."
                .formatted(i, shape.length(), shape.noun()));
      }
      String digits = (Numerals.hasHexPrefix(token) ? token.substring(2) : token).replace("_", "");
      int value = Numerals.digits(digits, 16);
      if (value >= shape.alphabet()) {
        throw source.error(
            shape.outOfRange("hex " + quote(token)) + " Put a blank between symbols.");
      }
      erased[i] = value == Numerals.NOT_A_NUMBER;
      if (erased[i]) {
        requireErasure(token);
      } else {
        symbols[i] = value;
      }
    }
    return new Word(Received.of(symbols, erased), 0);
  }

  private void requireErasure(String token) {
    if (!UNKNOWN.matcher(token).matches()) {
      throw source.error(
          quote(token)
              + " is not a hex number. Separate symbols with blanks, and start a comment with //.");
    }
    if (!shape.erasable()) {
      throw source.error(
          quote(token) + " marks an erasure, which a " + shape.noun() + " cannot have.");
    }
  }

  private String nextSymbol() throws IOException {
    String token = nextToken();
    while (token.startsWith("@")) {
      String plain = token.replace("_", "");
      if (!ADDRESS.matcher(plain).matches() || Long.parseLong(plain.substring(1), 16) != address) {
        throw source.error(
            "the address %s should be @%x: symbols must run on from 0 without a gap."
                .formatted(quote(token), address));
      }
      token = nextToken();
    }
    return token;
  }

  /** Empty at the end of the file. */
  private String nextToken() throws IOException {
    var token = new StringBuilder();
    for (int c = source.read(); c != END; c = source.read()) {
      if (c == '/' || c == '#') {
        skipComment(c);
      } else if (c != ' ' && c != '\n') {
        if (token.append((char) c).length() > LONGEST_TOKEN) {
          throw source.error(
              "%s is too long for a symbol: the limit is %d characters. Put a blank between symbols."
                  .formatted(quote(token), LONGEST_TOKEN));
        }
        continue;
      }
      if (!token.isEmpty()) {
        break;
      }
    }
    return token.toString();
  }

  private void skipComment(int first) throws IOException {
    String start = source.place();
    int c = first == '#' ? '/' : source.read();
    if (c == '/') {
      while (c != '\n' && c != END) {
        c = source.read();
      }
    } else if (c == '*') {
      int previous = 0;
      for (c = source.read(); previous != '*' || c != '/'; c = source.read()) {
        if (c == END) {
          throw new InvalidInputException(start + ": this /* comment is never closed.");
        }
        previous = c;
      }
    } else {
      throw source.error("a stray '/'. Start a comment with //.");
    }
  }
}
