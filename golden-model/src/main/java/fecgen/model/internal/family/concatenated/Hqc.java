package fecgen.model.internal.family.concatenated;

import fecgen.model.Code;
import fecgen.model.Decoder;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.Symbols;
import fecgen.model.rs.ReedSolomon;
import java.util.Arrays;
import java.util.List;

/**
 * The code inside the HQC key encapsulation mechanism, as in its 2023 submission. No side-channel
 * protection is claimed.
 *
 * <p>HQC writes the outer codeword lowest degree first, and each message byte least significant bit
 * first. So its message is that of {@code outer} backwards, and its blocks come last symbol first.
 */
public record Hqc(ReedSolomon outer, HqcInner copies) implements Code {
  public static final List<Hqc> ALL = List.of(of(46, 16, 3), of(56, 24, 5), of(90, 32, 5));

  private static Hqc of(int n, int k, int copies) {
    return new Hqc(ReedSolomon.systematic(Field.of(256, 0x11d), n, k, 1, 1), new HqcInner(copies));
  }

  public InnerCode inner() {
    return new InnerCode(copies);
  }

  /** The most blocks that may be nearest to a wrong byte. */
  public int mostWrongBlocks() {
    return (outer.distance() - 1) / 2;
  }

  @Override
  public Field field() {
    return copies.field();
  }

  @Override
  public int length() {
    return outer.length() * copies.length();
  }

  @Override
  public int dimension() {
    return outer.dimension() * Byte.SIZE;
  }

  @Override
  public int distance() {
    return outer.distance() * copies.distance();
  }

  @Override
  public int[] encode(int[] message) {
    Symbols.requireMessage(this, message);
    return inner().blocks(reversed(outer.encode(inner().symbolsOf(reversed(message)))));
  }

  @Override
  public int[] messageOf(int[] word) {
    Symbols.requireWord(this, word);
    return reversed(inner().bitsOf(outer.messageOf(reversed(inner().spelt(word)))));
  }

  /**
   * Takes each block's nearest byte, and then the one outer codeword within {@link
   * #mostWrongBlocks} of those bytes. The count is of the bytes that changed.
   */
  @Override
  public Decoder decoder() {
    return this::decode;
  }

  private Decoding decode(Received received) {
    int[] word = Symbols.read(this, received);
    boolean[] erased = Symbols.erased(received);
    InnerCode inner = inner();
    int[] bytes = new int[outer.length()];
    Arrays.setAll(bytes, i -> copies.nearest(inner.blockAt(word, i), inner.blockAt(erased, i)));
    return outer.decoder().decode(Received.of(reversed(bytes))) instanceof Decoding.Corrected good
        ? new Decoding.Corrected(
            reversed(inner.bitsOf(good.message())),
            inner.blocks(reversed(good.codeword())),
            good.errors())
        : new Decoding.Failed();
  }

  private static int[] reversed(int[] values) {
    int[] backwards = new int[values.length];
    Arrays.setAll(backwards, i -> values[values.length - 1 - i]);
    return backwards;
  }

  @Override
  public String toString() {
    return "HQC-%s(%s,%1$s) over GF(2)".formatted(dimension(), length());
  }
}
