package fecgen.hdlgen.family.concatenated;

import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.internal.family.concatenated.InnerCode;
import java.util.Arrays;
import java.util.List;

/**
 * How a symbol is sent: the sum of one row of bits for each of its bits that is set.
 *
 * @param bits for each bit of the symbol, its row in the order of sending
 * @param cycles the bits sent for a symbol; if more than a row has, the row repeats
 */
public record Rows(List<List<Integer>> bits, int cycles) {
  private static final int LONGEST_LITERAL = 128;

  static Rows of(InnerCode inner) {
    return of(inner, inner.length());
  }

  /** For a code whose blocks repeat after {@code period} bits, a power of 2. */
  static Rows of(InnerCode inner, int period) {
    return new Rows(
        Syntax.upTo(inner.symbolBits()).stream()
            .map(i -> Arrays.stream(inner.block(1 << i), 0, period).boxed().toList())
            .toList(),
        inner.length());
  }

  public int symbolBits() {
    return bits.size();
  }

  public int length() {
    return bits.get(0).size();
  }

  /** A row in Verilog, with the first bit sent leftmost. */
  public String literal(int row) {
    List<String> pieces =
        Syntax.upTo(Syntax.ceilDiv(length(), LONGEST_LITERAL)).stream()
            .map(
                i -> piece(row, i * LONGEST_LITERAL, Math.min(length(), (i + 1) * LONGEST_LITERAL)))
            .toList();
    return pieces.size() == 1 ? pieces.get(0) : "{" + Syntax.commas(pieces) + "}";
  }

  private String piece(int row, int from, int to) {
    return Syntax.bits(
        Syntax.upTo(to - from).stream().map(i -> bits.get(row).get(to - 1 - i)).toList());
  }
}
