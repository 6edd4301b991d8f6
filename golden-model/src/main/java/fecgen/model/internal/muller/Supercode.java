package fecgen.model.internal.muller;

import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.Symbols;
import fecgen.model.rs.ReedSolomon;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The Reed-Solomon code over GF(n) that holds a Reed-Muller code and has the same distance.
 *
 * <p>A point (x_0, x_1, …) becomes z = x_0 + x_1·α + …. Each x_j is then a combination of z, z^q,
 * z^(q^2), …, so a polynomial of degree r has only powers of z whose base-q digits sum to at most
 * r. The highest of them is n - d.
 */
public final class Supercode implements CheckedDecoder.Guesser {
  private final ReedMuller code;
  private final Field wide;
  private final int[] images;
  private final int[] preimages;
  private final ReedSolomon reedSolomon;

  public Supercode(ReedMuller code) {
    this.code = code;
    Field field = code.field();
    int n = code.length();
    wide = n == field.order() ? field : Field.ofOrder(n);
    images = embedding(field, wide);
    preimages = new int[n];
    for (int symbol = 0; symbol < images.length; symbol++) {
      preimages[images[symbol]] = symbol;
    }
    int[] points = new int[n];
    Arrays.setAll(points, i -> digitsAt(wide, wide.generator(), i, field.order(), this::embed));
    reedSolomon = ReedSolomon.evaluation(wide, points, n - code.distance() + 1);
  }

  /** Sends x to the smallest root, in the wide field, of the narrow field's polynomial. */
  private static int[] embedding(Field field, Field wide) {
    int p = field.characteristic();
    int root =
        IntStream.range(0, wide.order())
            .filter(z -> digitsAt(wide, z, field.polynomial(), p, digit -> digit) == 0)
            .findFirst()
            .orElseThrow();
    return IntStream.range(0, field.order())
        .map(symbol -> digitsAt(wide, root, symbol, p, digit -> digit))
        .toArray();
  }

  /** The value at z of the polynomial whose coefficients stand for the digits of a number. */
  private static int digitsAt(Field wide, int z, int number, int base, IntUnaryOperator meaning) {
    if (number == 0) {
      return 0;
    }
    int higher = digitsAt(wide, z, number / base, base, meaning);
    return wide.add(meaning.applyAsInt(number % base), wide.multiply(z, higher));
  }

  public ReedSolomon reedSolomon() {
    return reedSolomon;
  }

  /** A symbol as an element of GF(n). */
  public int embed(int symbol) {
    return images[symbol];
  }

  @Override
  public int[] guess(Received received) {
    int[] word = Arrays.stream(Symbols.read(code, received)).map(this::embed).toArray();
    Decoding outcome = reedSolomon.decoder().decode(Received.of(word, Symbols.erased(received)));
    if (outcome instanceof Decoding.Corrected good) {
      return code.messageOf(Arrays.stream(good.codeword()).map(z -> preimages[z]).toArray());
    }
    return new int[code.dimension()];
  }
}
