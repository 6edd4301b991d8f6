package fecgen.cli.words;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a stream of symbols into words. The last may be shortened, if the shape allows. */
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
        if (i < input.shape().shortest()) {
          throw input.error(input.shape().cutShort(i));
        }
        int padding = symbols.length - i;
        System.arraycopy(symbols, 0, symbols, padding, i);
        Arrays.fill(symbols, 0, padding, 0);
        return new Word(Word.of(symbols).received(), padding);
      }
    }
    return Word.of(symbols);
  }
}
