package fecgen.cli.words;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The symbols of a file that spells out bytes. They lie in the bytes as in a raw file. */
final class ByteSymbols implements SymbolStream {
  /** Gives the bytes a run at a time. */
  interface Runs {
    /** Null at the end. */
    byte @Nullable [] next() throws IOException;
  }

  private final TextInput input;
  private final Runs runs;
  private byte @Nullable [] run = new byte[0];
  private int at;

  ByteSymbols(TextInput input, Runs runs) {
    this.input = input;
    this.runs = runs;
  }

  @Override
  public int next() throws IOException {
    int width = input.shape().bytesPerSymbol();
    int symbol = 0;
    for (int i = 0; i < width; i++) {
      while (run != null && at == run.length) {
        run = runs.next();
        at = 0;
      }
      if (run == null) {
        if (i == 0) {
          return END;
        }
        throw input.error("the bytes end inside a symbol." + input.shape().byteLayout());
      }
      symbol |= (run[at++] & 0xff) << (Byte.SIZE * i);
    }
    if (symbol >= input.shape().alphabet()) {
      throw input.error(
          input.shape().outOfRange("hex " + Integer.toHexString(symbol))
              + input.shape().byteLayout()
              + " If they are packed, give the bytes themselves to --format packed.");
    }
    return symbol;
  }
}
