package fecgen.model.internal.family.reedmuller;

import fecgen.model.Decoder;
import fecgen.model.field.Field;
import fecgen.model.internal.CheckedDecoder;
import fecgen.model.internal.SizedCode;
import fecgen.model.internal.Symbols;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Reed-Muller code: the values of the polynomials in m variables whose degree is at most the
 * order r. The message is the coefficients in the order of {@link Monomials#upTo}, and symbol i is
 * the value at the point whose x_j is base-q digit j of i.
 */
public final class ReedMuller extends SizedCode {
  private final Monomials monomials;
  private final int order;
  private final int[] terms;

  /** Built on first use, since its tables can be large. Immutable, so a race is harmless. */
  private @Nullable Decoder decoder;

  public ReedMuller(Field field, Monomials monomials, int order) {
    super(field, monomials.count(), monomials.dimensions()[order], monomials.distance(order));
    this.monomials = monomials;
    this.order = order;
    this.terms = monomials.upTo(order);
  }

  public int order() {
    return order;
  }

  public int variables() {
    return monomials.variables();
  }

  public Monomials monomials() {
    return monomials;
  }

  /** The number of the monomial that each message symbol multiplies. */
  public int[] terms() {
    return terms.clone();
  }

  /** At the highest order every word is a codeword. */
  public boolean hasChecks() {
    return dimension() < length();
  }

  public boolean isBinary() {
    return field().order() == 2;
  }

  @Override
  public int[] encode(int[] message) {
    Symbols.requireMessage(this, message);
    int[] word = spread(message);
    AxisMap.EVALUATE.applyToAll(field(), word, order);
    return word;
  }

  /** The polynomial that takes the word's values at the k points whose digits sum to at most r. */
  @Override
  public int[] messageOf(int[] word) {
    Symbols.requireWord(this, word);
    int[] differences = word.clone();
    AxisMap.DIFFERENCE.applyToAll(field(), differences, order);
    int[] coefficients = spread(gather(differences));
    AxisMap.EXPAND.applyToAll(field(), coefficients, order);
    return gather(coefficients);
  }

  private int[] spread(int[] message) {
    int[] all = new int[length()];
    for (int i = 0; i < terms.length; i++) {
      all[terms[i]] = message[i];
    }
    return all;
  }

  private int[] gather(int[] all) {
    return Arrays.stream(terms).map(number -> all[number]).toArray();
  }

  @Override
  public Decoder decoder() {
    Decoder known = decoder;
    if (known == null) {
      known = new CheckedDecoder(this, guesser());
      decoder = known;
    }
    return known;
  }

  private CheckedDecoder.Guesser guesser() {
    if (!hasChecks()) {
      return received -> messageOf(Symbols.read(this, received));
    }
    if (!isBinary()) {
      return new Supercode(this);
    }
    return order == 1 ? new Correlator(variables(), true) : new PlotkinRecursion(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReedMuller that
        && field().equals(that.field())
        && monomials.equals(that.monomials)
        && order == that.order;
  }

  @Override
  public int hashCode() {
    return Objects.hash(field(), monomials, order);
  }

  @Override
  public String toString() {
    return "Reed-Muller(%s,%s) over %s".formatted(length(), dimension(), field());
  }
}
