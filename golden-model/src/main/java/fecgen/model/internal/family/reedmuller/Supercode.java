package fecgen.model.internal.family.reedmuller;

import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.CheckedDecoder;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.algebra.Subfield;
import fecgen.model.rs.ReedSolomon;
import java.util.Arrays;

/**
 * The Reed-Solomon code over GF(n) that holds a Reed-Muller code and has the same distance.
 *
 * <p>A point (x_0, x_1, …) becomes z = x_0 + x_1·α + …. Each x_j is then a combination of z, z^q,
 * z^(q^2), …, so a polynomial of degree r has only powers of z whose base-q digits sum to at most
 * r. The highest of them is n - d.
 */
public final class Supercode implements CheckedDecoder.Guesser {
  private final ReedMuller code;
  private final Subfield subfield;
  private final ReedSolomon reedSolomon;
  private final int[] positions;

  public Supercode(ReedMuller code) {
    this.code = code;
    int q = code.field().order();
    int n = code.length();
    Field wide = n == q ? code.field() : Field.ofOrder(n);
    subfield = new Subfield(code.field(), wide);
    reedSolomon = ReedSolomon.evaluation(wide, n, n - code.distance() + 1);
    int[] pointAt = new int[n];
    int[] positionOf = new int[n];
    for (int i = 1; i < n; i++) {
      pointAt[i] = wide.add(subfield.embed(i % q), wide.multiply(wide.generator(), pointAt[i / q]));
      positionOf[pointAt[i]] = i;
    }
    positions = Arrays.stream(reedSolomon.points()).map(z -> positionOf[z]).toArray();
  }

  /** Its points are the powers of α, and last 0. */
  public ReedSolomon reedSolomon() {
    return reedSolomon;
  }

  public Subfield subfield() {
    return subfield;
  }

  /** Where each of the Reed-Solomon code's symbols lies in a Reed-Muller word. */
  public int[] positions() {
    return positions.clone();
  }

  /** A word of the Reed-Muller code's alphabet and order, in the Reed-Solomon code's. */
  int[] lift(int[] word) {
    return Arrays.stream(positions).map(i -> subfield.embed(word[i])).toArray();
  }

  /** Undoes {@link #lift}. An element that is no symbol gives one of no meaning. */
  public int[] lower(int[] elements) {
    int[] word = new int[elements.length];
    for (int j = 0; j < word.length; j++) {
      word[positions[j]] = subfield.project(elements[j]);
    }
    return word;
  }

  @Override
  public int[] guess(Received received) {
    boolean[] erased = new boolean[positions.length];
    for (int j = 0; j < erased.length; j++) {
      erased[j] = received.isErased(positions[j]);
    }
    Received lifted = Received.of(lift(Symbols.read(code, received)), erased);
    return reedSolomon.decoder().decode(lifted) instanceof Decoding.Corrected good
        ? code.messageOf(lower(good.codeword()))
        : new int[code.dimension()];
  }
}
