package fecgen.hdlgen.curve;

import fecgen.hdlgen.verilog.Syntax;
import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * A ROM that describes the curve, addressed by an index and a fibre.
 *
 * @param index what the index is called
 * @param lanes the elements in an entry: one for the fibre, or one for each of its points
 * @param values by index, and by fibre or point
 */
public record CurveTable(
    String name,
    String contents,
    String index,
    int size,
    int fibres,
    int lanes,
    IntBinaryOperator values) {
  private static final int LARGEST_CASE_STATEMENT = 1024;

  public int indexBits() {
    return Syntax.bitsFor(size - 1);
  }

  public boolean isLarge() {
    return size * fibres > LARGEST_CASE_STATEMENT;
  }

  public boolean isFull() {
    return Integer.bitCount(size) == 1 && Integer.bitCount(fibres) == 1;
  }

  public List<Integer> entry(int i, int fibre) {
    return Syntax.upTo(lanes).stream()
        .map(lane -> values.applyAsInt(i, fibre * lanes + lane))
        .toList();
  }
}
