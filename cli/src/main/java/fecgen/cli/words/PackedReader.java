package fecgen.cli.words;

import fecgen.model.InvalidInputException;
import fecgen.model.Received;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Words that each start on a new byte. A last block that is short by whole symbols is shortened.
 */
final class PackedReader implements WordReader {
  private final InputStream in;
  private final String name;
  private final WordShape shape;
  private final Packing packing;
  private final byte[] block;
  private long offset;

  PackedReader(InputStream in, String name, WordShape shape, Packing packing) {
    this.in = new BufferedInputStream(in, 1 << 16);
    this.name = name;
    this.shape = shape;
    this.packing = packing;
    block = new byte[packing.bytesFor(shape.length())];
  }

  @Override
  public @Nullable Word next() throws IOException {
    int bytes = in.readNBytes(block, 0, block.length);
    if (bytes == 0) {
      return null;
    }
    int missingBits = (block.length - bytes) * Byte.SIZE;
    int padding = missingBits / packing.bits();
    int count = shape.length() - padding;
    if (missingBits % packing.bits() != 0 || count < shape.shortest()) {
      throw error(
          0,
          "the last block has %d of the %d bytes in a %s, and this code cannot be shortened to that. Is the file cut off, or from another code?"
              .formatted(bytes, block.length, shape.noun()));
    }
    int[] symbols = new int[shape.length()];
    for (int i = 0; i < count; i++) {
      symbols[padding + i] = packing.symbolAt(block, i);
      if (!shape.holds(symbols[padding + i])) {
        throw error(i * packing.bits() / Byte.SIZE, shape.outOfRange("" + symbols[padding + i]));
      }
    }
    // After a received word they are only noise.
    if (!shape.erasable() && !packing.isFilledWithZeros(block, count)) {
      throw error(
          bytes - 1,
          "a message has %d bits and each starts on a new byte, so the rest of this byte would be lost. To protect any file, use a code whose k is a multiple of %d."
              .formatted(
                  count * packing.bits(),
                  Byte.SIZE / Math.min(Byte.SIZE, Integer.lowestOneBit(packing.bits()))));
    }
    offset += bytes;
    return new Word(Received.of(symbols), padding);
  }

  private InvalidInputException error(int byteInBlock, String cause) {
    return new InvalidInputException(name + " offset " + (offset + byteInBlock) + ": " + cause);
  }
}
