package fecgen.model.internal.family.ag;

import fecgen.model.Decoder;
import fecgen.model.internal.SizedCode;
import fecgen.model.internal.Symbols;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A one-point code. The message is the coefficients of a function on the first k of the x^i·y_j, by
 * rising pole order; the codeword is that function's value at each point.
 */
public final class CurveCode extends SizedCode {
  private final String title;
  private final Curve curve;
  private final List<Integer> messageOrders;
  private volatile @Nullable CurveTables tables;

  public CurveCode(String title, Curve curve, List<Integer> messageOrders) {
    super(
        curve.field(),
        curve.length(),
        messageOrders.size(),
        curve.length() - Collections.max(messageOrders));
    this.title = title;
    this.curve = curve;
    this.messageOrders = messageOrders;
  }

  /** The name of the curve's family. */
  public String title() {
    return title;
  }

  public Curve curve() {
    return curve;
  }

  /** The pole order of the function that each message symbol multiplies. */
  public List<Integer> messageOrders() {
    return messageOrders;
  }

  /** The highest of them, m. No function has more zeros than that. */
  public int poleOrder() {
    return messageOrders.get(dimension() - 1);
  }

  /** Roughly the field operations that decoding a word takes. */
  public long work() {
    long steps = (long) length() + curve.poleOrders().highestLeast();
    return 2 * steps * curve.fibreSize() * length();
  }

  /** Built on first use. Threads that race build equal ones. */
  public CurveTables tables() {
    CurveTables built = tables;
    if (built == null) {
      built = new CurveTables(curve);
      tables = built;
    }
    return built;
  }

  @Override
  public int[] encode(int[] message) {
    Symbols.requireMessage(this, message);
    int[] word = new int[length()];
    for (int i = 0; i < message.length; i++) {
      tables().addTerm(word, message[i], messageOrders.get(i));
    }
    return word;
  }

  @Override
  public Decoder decoder() {
    return new VotingDecoder(this);
  }

  /** The first k coefficients of the function that takes the word's values. */
  @Override
  public int[] messageOf(int[] word) {
    Symbols.requireWord(this, word);
    return messageOrders.stream().mapToInt(order -> tables().coefficient(word, order)).toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CurveCode that
        && curve.equals(that.curve)
        && dimension() == that.dimension();
  }

  @Override
  public int hashCode() {
    return Objects.hash(curve, dimension());
  }

  @Override
  public String toString() {
    return "%s(%s,%s) over %s".formatted(title, length(), dimension(), field());
  }
}
