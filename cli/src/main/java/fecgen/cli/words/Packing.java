package fecgen.cli.words;

import java.util.stream.IntStream;

/** Symbols' bits run together in bytes. */
record Packing(int bits, boolean highFirst) {
  static Packing of(Format format, WordShape shape) {
    return new Packing(shape.bits(), format == Format.PACKED);
  }

  int bytesFor(int symbols) {
    return (symbols * bits + Byte.SIZE - 1) / Byte.SIZE;
  }

  /** The last byte is filled with zeros. */
  byte[] pack(int[] symbols) {
    byte[] bytes = new byte[bytesFor(symbols.length)];
    for (int at = 0; at < symbols.length * bits; at++) {
      int bit = symbols[at / bits] >> place(at, bits) & 1;
      bytes[at / Byte.SIZE] |= (byte) (bit << place(at, Byte.SIZE));
    }
    return bytes;
  }

  int symbolAt(byte[] bytes, int index) {
    int symbol = 0;
    for (int at = index * bits; at < (index + 1) * bits; at++) {
      symbol |= bitAt(bytes, at) << place(at, bits);
    }
    return symbol;
  }

  /** Whether the bits that fill the last byte after so many symbols are zeros. */
  boolean isFilledWithZeros(byte[] bytes, int symbols) {
    return IntStream.range(symbols * bits, bytesFor(symbols) * Byte.SIZE)
        .allMatch(at -> bitAt(bytes, at) == 0);
  }

  private int bitAt(byte[] bytes, int at) {
    return bytes[at / Byte.SIZE] >> place(at, Byte.SIZE) & 1;
  }

  private int place(int at, int width) {
    return highFirst ? width - 1 - at % width : at % width;
  }
}
