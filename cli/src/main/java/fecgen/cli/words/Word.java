package fecgen.cli.words;

import fecgen.model.Received;
import java.util.Arrays;

/**
 * A word from a file, at its full length.
 *
 * @param padding how many leading zeros were supplied to fill a short last block
 */
public record Word(Received received, int padding) {
  /** Of symbols that may be {@link SymbolStream#ERASED}. It takes the array over. */
  static Word of(int[] symbols) {
    boolean[] erased = new boolean[symbols.length];
    for (int i = 0; i < symbols.length; i++) {
      erased[i] = symbols[i] == SymbolStream.ERASED;
      symbols[i] = erased[i] ? 0 : symbols[i];
    }
    return new Word(Received.of(symbols, erased), 0);
  }

  /** A result for this word, less the symbols that stand for the padding. */
  public int[] withoutPadding(int[] symbols) {
    return padding == 0 ? symbols : Arrays.copyOfRange(symbols, padding, symbols.length);
  }

  /** Whether a decoder "corrected" symbols that were never sent, and are known to be zero. */
  public boolean paddingChangedIn(int[] symbols) {
    return padding > 0 && Arrays.stream(symbols, 0, padding).anyMatch(symbol -> symbol != 0);
  }
}
