package fecgen.model.internal.family.concatenated;

import fecgen.model.Code;
import fecgen.model.Decoder;
import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.CheckedDecoder;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.algebra.FastHadamard;
import java.util.stream.IntStream;

/**
 * HQC's duplicated Reed-Muller code. The byte b becomes 128 bits, bit j = (b >> 7) XOR parity(b
 * &amp; j), which are sent {@code copies} times in a row.
 */
public record HqcInner(int copies) implements Code {
  public static final int VARIABLES = 7;
  public static final int POINTS = 1 << VARIABLES;
  private static final Field BITS = Field.ofOrder(2);

  @Override
  public Field field() {
    return BITS;
  }

  @Override
  public int length() {
    return copies * POINTS;
  }

  @Override
  public int dimension() {
    return VARIABLES + 1;
  }

  @Override
  public int distance() {
    return length() / 2;
  }

  @Override
  public int[] encode(int[] message) {
    Symbols.requireMessage(this, message);
    int b = new InnerCode(this).symbolsOf(message)[0];
    return IntStream.range(0, length())
        .map(j -> Integer.bitCount(b & (POINTS | j % POINTS)) & 1)
        .toArray();
  }

  /** Reads the first copy's bits 0, 1, 2, 4, ..., 64. */
  @Override
  public int[] messageOf(int[] word) {
    Symbols.requireWord(this, word);
    return IntStream.range(0, dimension())
        .map(i -> i == 0 ? word[0] : word[0] ^ word[POINTS >> i])
        .toArray();
  }

  @Override
  public Decoder decoder() {
    return new CheckedDecoder(this, this::guess);
  }

  private int[] guess(Received received) {
    int nearest = nearest(Symbols.read(this, received), Symbols.erased(received));
    return new InnerCode(this).bitsOf(new int[] {nearest});
  }

  /**
   * The byte whose block differs in the fewest unerased bits. Of several, it is the one whose low
   * seven bits are least, as in HQC's reference code, and then the one whose top bit is 0.
   */
  int nearest(int[] block, boolean[] erased) {
    int[] agreement = new int[POINTS];
    for (int j = 0; j < block.length; j++) {
      agreement[j % POINTS] += erased[j] ? 0 : 1 - 2 * block[j];
    }
    FastHadamard.Peak peak = FastHadamard.peak(agreement);
    return peak.negative() ? POINTS | peak.index() : peak.index();
  }

  @Override
  public String toString() {
    return "Reed-Muller(128,8), sent " + copies + " times";
  }
}
