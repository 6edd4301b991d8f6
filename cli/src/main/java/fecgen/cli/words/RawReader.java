package fecgen.cli.words;

import fecgen.model.InvalidInputException;
import fecgen.model.Received;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Whole little-endian bytes a symbol. A short last block is a shortened word. */
final class RawReader implements WordReader {
  private final InputStream in;
  private final String name;
  private final WordShape shape;
  private final int width;
  private final byte[] block;
  private final boolean fillsItsBytes;

  /** Used again for every word, since {@link Received} keeps a copy. */
  private final int[] symbols;

  private long offset;

  RawReader(InputStream in, String name, WordShape shape) {
    this.in = new BufferedInputStream(in, 1 << 16);
    this.name = name;
    this.shape = shape;
    this.width = shape.bytesPerSymbol();
    this.block = new byte[shape.length() * width];
    this.symbols = new int[shape.length()];
    this.fillsItsBytes = shape.alphabet() == 1 << (8 * width);
  }

  @Override
  public @Nullable Word next() throws IOException {
    int bytes = in.readNBytes(block, 0, block.length);
    if (bytes == 0) {
      return null;
    }
    int count = bytes / width;
    if (bytes % width != 0) {
      throw error(
          count,
          "the file ends inside a symbol; with q = %d each takes %d bytes."
              .formatted(shape.alphabet(), width));
    }
    if (count < shape.shortest()) {
      throw error(0, tooShort(count));
    }
    unpack(count);
    if (!fillsItsBytes) {
      requireSymbols(count);
    }
    int padding = symbols.length - count;
    if (padding > 0) {
      System.arraycopy(symbols, 0, symbols, padding, count);
      Arrays.fill(symbols, 0, padding, 0);
    }
    offset += bytes;
    return new Word(Received.of(symbols), padding);
  }

  private void unpack(int count) {
    // A loop with no stride runs several times as fast.
    if (width == 1) {
      for (int i = 0; i < count; i++) {
        symbols[i] = block[i] & 0xff;
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      symbols[i] = 0;
      for (int b = 0; b < width; b++) {
        symbols[i] |= (block[i * width + b] & 0xff) << (8 * b);
      }
    }
  }

  private void requireSymbols(int count) {
    for (int i = 0; i < count; i++) {
      if (symbols[i] >= shape.alphabet()) {
        throw error(i, shape.outOfRange(Integer.toString(symbols[i])) + shape.byteLayout());
      }
    }
  }

  private String tooShort(int count) {
    return shape.shortest() == shape.length()
        ? "the last block has %d of the %d symbols in a %s, and this code cannot be shortened, so it needs whole blocks.%s"
            .formatted(count, shape.length(), shape.noun(), shape.byteLayout())
        : "the last block has %d of the %d symbols in the shortest %s. Is the file cut off, or from another code?"
            .formatted(count, shape.shortest(), shape.noun());
  }

  private InvalidInputException error(int symbolInBlock, String cause) {
    return new InvalidInputException(
        name + " offset " + (offset + (long) symbolInBlock * width) + ": " + cause);
  }
}
