package fecgen.cli.words;

import fecgen.model.Code;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.Families;

/**
 * What a file's words must look like.
 *
 * @param noun what to call a word in messages to the user
 * @param shortest the fewest symbols that a file's last block may have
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
    return Families.of(layers).shortens(layers.base()) ? code.dimension() - 1 : 0;
  }

  /** The same, but for files that must hold whole words. */
  public WordShape unshortened() {
    return new WordShape(noun, length, length, alphabet, erasable);
  }

  boolean holds(int value) {
    return value >= 0 && value < alphabet;
  }

  int bits() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(alphabet - 1);
  }

  int bytesPerSymbol() {
    return (bits() + 7) / 8;
  }

  /** The digits of the largest symbol. */
  int digitsIn(int radix) {
    return Integer.toString(alphabet - 1, radix).length();
  }

  /** With as many digits as the largest symbol. */
  String inHex(int symbol) {
    String digits = Integer.toHexString(symbol);
    return "0".repeat((bits() + 3) / 4 - digits.length()) + digits;
  }

  String byteLayout() {
    return bytesPerSymbol() == 1
        ? " Each byte is one symbol."
        : " Each is " + bytesPerSymbol() + " bytes, low byte first.";
  }

  String wrongCount(long count) {
    return "%d symbol%s, but this code has %d in a %s."
        .formatted(count, count == 1 ? "" : "s", length, noun);
  }

  String cutShort(int count) {
    return "the last word has %d of the %d symbols in a %s of this code."
        .formatted(count, length, noun);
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
