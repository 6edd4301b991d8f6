package fecgen.cli.words;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Cuts a stream of symbols into whole words. */
record CountingReader(TextInput input, SymbolStream stream) implements WordReader {
  @Override
  public @Nullable Word next() throws IOException {
    int[] symbols = new int[input.shape().length()];
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = stream.next();
      if (symbols[i] == SymbolStream.END) {
        if (i == 0) {
          return null;
        }
        throw input.error(input.shape().cutShort(i));
      }
    }
    return Word.of(symbols);
  }
}
