package fecgen.cli.words;

import static fecgen.cli.words.TextSource.quote;

import java.io.IOException;
import java.util.regex.Pattern;

/** AMD's coefficient file: a radix, then a vector with one symbol in each entry. */
final class CoeSymbols implements SymbolStream {
  private static final Pattern RADIX = Pattern.compile("(?i)(memory_initialization_)?radix");
  private static final Pattern VECTOR =
      Pattern.compile("(?i)memory_initialization_vector|coefdata");

  private final TextInput input;
  private final Tokens tokens;
  private int radix;
  private boolean inVector;
  private boolean sawVector;

  CoeSymbols(TextInput input) {
    this.input = input;
    tokens = new Tokens(input.source(), "=,;", Tokens.C_COMMENTS);
  }

  @Override
  public int next() throws IOException {
    String previous = "";
    boolean inComment = false;
    for (String token = tokens.next(); !token.isEmpty(); previous = token, token = tokens.next()) {
      inComment &= !tokens.startsLine();
      if (token.equals(";")) {
        inVector = false;
        // A semicolon ends a statement and starts a comment, though some put a statement after it.
        inComment = true;
        if (tokens.startsLine()) {
          skipLine();
        }
      } else if (inVector) {
        if (!token.equals(",")) {
          return input.symbolIn(radix, token);
        }
        if (previous.equals(",")) {
          throw input.error("a symbol is missing between two commas.");
        }
      } else if (token.equals("=")) {
        assign(previous);
      } else if (sawVector
          && (inComment
              ? token.equals(",") && TextInput.isHex(previous)
              : TextInput.isHex(token))) {
        throw input.error(
            quote(inComment ? previous : token)
                + " follows the semicolon that ends the vector. Put commas between symbols.");
      }
    }
    if (inVector) {
      inVector = false;
      input.note("no semicolon ends the vector, so the file may be cut off.");
    }
    return END;
  }

  private void skipLine() throws IOException {
    while (input.source().peek() != '\n' && input.source().peek() != TextSource.END) {
      input.source().read();
    }
  }

  private void assign(String key) throws IOException {
    if (RADIX.matcher(key).matches()) {
      String value = tokens.next();
      if (!value.matches("2|10|16")) {
        throw input.error("the radix is %s, but must be 2, 10 or 16.".formatted(quote(value)));
      }
      radix = Integer.parseInt(value);
    } else if (VECTOR.matcher(key).matches()) {
      if (radix == 0) {
        throw input.error("the vector has no radix. Put memory_initialization_radix before it.");
      }
      inVector = true;
      sawVector = true;
    }
  }
}
