package fecgen.cli.words;

import static fecgen.cli.words.TextSource.quote;

import java.io.IOException;
import java.util.regex.Pattern;

/** Hex symbols as Verilog's $readmemh reads them. */
final class ReadmemhSymbols implements SymbolStream {
  private static final Pattern ADDRESS = Pattern.compile("@\\p{XDigit}{1,15}");

  private final TextInput input;
  private final Tokens tokens;
  private long address;

  ReadmemhSymbols(TextInput input) {
    this.input = input;
    tokens = new Tokens(input.source(), "", Tokens.C_COMMENTS);
  }

  @Override
  public int next() throws IOException {
    String token = tokens.next();
    for (; token.startsWith("@"); token = tokens.next()) {
      String plain = token.replace("_", "");
      if (!ADDRESS.matcher(plain).matches() || Long.parseLong(plain.substring(1), 16) != address) {
        throw input.error(
            "the address %s should be @%x: symbols must run on from 0 without a gap."
                .formatted(quote(token), address));
      }
    }
    if (token.contains("/")) {
      throw input.error("a stray '/'. Start a comment with //.");
    }
    address++;
    return token.isEmpty() ? END : input.symbolIn(16, token);
  }
}
