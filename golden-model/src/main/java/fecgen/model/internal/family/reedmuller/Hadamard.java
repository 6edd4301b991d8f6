package fecgen.model.internal.family.reedmuller;

import fecgen.model.Code;
import fecgen.model.Decoder;
import fecgen.model.field.Field;
import fecgen.model.internal.CheckedDecoder;
import fecgen.model.internal.Symbols;
import java.util.stream.IntStream;

/**
 * The Hadamard code [2^k, k]: bit j is the inner product of the message with the binary digits of
 * j, the lowest first. It is a first-order Reed-Muller code without the constant.
 */
public record Hadamard(int dimension) implements Code {
  private static final Field BITS = Field.ofOrder(2);

  @Override
  public Field field() {
    return BITS;
  }

  @Override
  public int length() {
    return 1 << dimension;
  }

  @Override
  public int distance() {
    return length() / 2;
  }

  @Override
  public int[] encode(int[] message) {
    Symbols.requireMessage(this, message);
    int mask = IntStream.range(0, dimension).map(i -> message[i] << i).sum();
    return IntStream.range(0, length()).map(j -> Integer.bitCount(j & mask) & 1).toArray();
  }

  /** The bits at the powers of two. */
  @Override
  public int[] messageOf(int[] word) {
    Symbols.requireWord(this, word);
    return IntStream.range(0, dimension).map(i -> word[1 << i]).toArray();
  }

  @Override
  public Decoder decoder() {
    return new CheckedDecoder(this, new Correlator(dimension, false));
  }

  @Override
  public String toString() {
    return "Hadamard(%s,%s) over %s".formatted(length(), dimension, BITS);
  }
}
