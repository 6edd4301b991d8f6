package fecgen.model.internal.family.hamming;

import fecgen.model.Decoder;
import fecgen.model.field.Field;
import fecgen.model.internal.SizedCode;
import fecgen.model.internal.Symbols;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A Hamming code, shortened to fit k: the message, then the check symbols. */
public final class Hamming extends SizedCode {
  private final boolean secded;
  private final List<int[]> columns;

  /** With {@code secded}, a binary code ends in a bit that makes each codeword's weight even. */
  public Hamming(Field field, int k, boolean secded) {
    super(field, k + CheckMatrix.rowsFor(k, field.order()) + (secded ? 1 : 0), k, secded ? 4 : 3);
    this.secded = secded;
    List<int[]> plain = CheckMatrix.columns(k, field.order());
    columns = secded ? CheckMatrix.extended(plain) : plain;
  }

  public boolean isSecded() {
    return secded;
  }

  /** A position's column of the check matrix, row 0 first. Its last nonzero entry is 1. */
  public int[] column(int position) {
    return columns.get(position).clone();
  }

  /** The check symbols of the message that has a 1 at this position alone. */
  public int[] checksOfUnit(int position) {
    return checksFor(columns.get(position));
  }

  @Override
  public int[] encode(int[] message) {
    Symbols.requireMessage(this, message);
    int[] codeword = Arrays.copyOf(message, length());
    System.arraycopy(
        checksFor(syndrome(codeword)), 0, codeword, dimension(), length() - dimension());
    return codeword;
  }

  private int[] checksFor(int[] syndrome) {
    if (!secded) {
      return CheckMatrix.checksFor(field(), syndrome);
    }
    int last = syndrome.length - 1;
    int[] checks = CheckMatrix.checksFor(field(), Arrays.copyOf(syndrome, last));
    int[] extended = Arrays.copyOf(checks, last + 1);
    extended[last] = Arrays.stream(checks).reduce(syndrome[last], field()::add);
    return extended;
  }

  int[] syndrome(int[] word) {
    int[] syndrome = new int[length() - dimension()];
    for (int i = 0; i < word.length; i++) {
      int[] column = columns.get(i);
      for (int row = 0; word[i] != 0 && row < syndrome.length; row++) {
        syndrome[row] = field().add(syndrome[row], field().multiply(word[i], column[row]));
      }
    }
    return syndrome;
  }

  /** The position that has this column, or -1. */
  int positionOf(int[] column) {
    for (int i = 0; i < columns.size(); i++) {
      if (Arrays.equals(columns.get(i), column)) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public int[] messageOf(int[] word) {
    Symbols.requireWord(this, word);
    return Arrays.copyOf(word, dimension());
  }

  @Override
  public Decoder decoder() {
    return new SyndromeDecoder(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hamming that
        && field().equals(that.field())
        && dimension() == that.dimension()
        && secded == that.secded;
  }

  @Override
  public int hashCode() {
    return Objects.hash(field(), dimension(), secded);
  }

  @Override
  public String toString() {
    return "Hamming(%s,%s) over GF(%s)%s"
        .formatted(length(), dimension(), field().order(), secded ? ", SECDED" : "");
  }
}
