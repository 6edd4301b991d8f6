package fecgen.model.internal.family.concatenated;

import fecgen.model.Code;
import java.util.Arrays;

/**
 * A binary code of dimension m, seen as a way to send one symbol of GF(2^m) as a block of bits. The
 * symbol is the message, most significant bit first.
 */
public record InnerCode(Code bits) {
  public int length() {
    return bits.length();
  }

  public int symbolBits() {
    return bits.dimension();
  }

  public int[] block(int symbol) {
    return bits.encode(bitsOf(new int[] {symbol}));
  }

  /** The symbols' blocks, one after another. */
  int[] blocks(int[] symbols) {
    int[] word = new int[symbols.length * length()];
    for (int i = 0; i < symbols.length; i++) {
      System.arraycopy(block(symbols[i]), 0, word, i * length(), length());
    }
    return word;
  }

  /** What each block of a word spells, with no correction. */
  public int[] spelt(int[] word) {
    int[] symbols = new int[word.length / length()];
    Arrays.setAll(symbols, i -> symbolsOf(bits.messageOf(blockAt(word, i)))[0]);
    return symbols;
  }

  int[] blockAt(int[] word, int index) {
    return Arrays.copyOfRange(word, index * length(), (index + 1) * length());
  }

  boolean[] blockAt(boolean[] flags, int index) {
    return Arrays.copyOfRange(flags, index * length(), (index + 1) * length());
  }

  int[] bitsOf(int[] symbols) {
    int m = symbolBits();
    int[] message = new int[symbols.length * m];
    Arrays.setAll(message, i -> symbols[i / m] >> (m - 1 - i % m) & 1);
    return message;
  }

  int[] symbolsOf(int[] message) {
    int m = symbolBits();
    int[] symbols = new int[message.length / m];
    for (int i = 0; i < message.length; i++) {
      symbols[i / m] = symbols[i / m] << 1 | message[i];
    }
    return symbols;
  }
}
