package fecgen.cli.words;

import fecgen.model.Code;
import fecgen.model.internal.Layers;

/**
 * What a file's words must look like.
 *
 * @param noun what to call a word in messages to the user
 * @param shortest the fewest symbols that a raw file's last block may have
 */
public record WordShape(String noun, int length, int shortest, int alphabet, boolean erasable) {
  public static WordShape messagesOf(Code code) {
    int k = code.dimension();
    return new WordShape("message", k, k - mostPadding(code), code.field().order(), false);
  }

  public static WordShape receivedOf(Code code) {
    int n = code.length();
    return new WordShape("codeword", n, n - mostPadding(code), code.field().order(), true);
  }

  private static int mostPadding(Code code) {
    Layers layers = Layers.of(code);
    return layers.family().shortens(layers.base()) ? code.dimension() - 1 : 0;
  }

  int bytesPerSymbol() {
    return (symbolBits() + 7) / 8;
  }

  int hexDigits() {
    return (symbolBits() + 3) / 4;
  }

  private int symbolBits() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(alphabet - 1);
  }

  String outOfRange(String symbol) {
    return symbol
        + " is not a symbol: with q = "
        + alphabet
        + " they run from 0 to "
        + (alphabet - 1)
        + ".";
  }
}
