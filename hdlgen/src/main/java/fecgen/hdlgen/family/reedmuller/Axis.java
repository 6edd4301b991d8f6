package fecgen.hdlgen.family.reedmuller;

import fecgen.hdlgen.field.FieldUnits;
import fecgen.hdlgen.field.LinearMap;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.List;

/** A q by q matrix, laid along the taps of a delay line: one tap for each diagonal in use. */
public final class Axis {
  private static final int FEWEST_BITS_IN_RAM = 96;

  /** The operands and the products have a register each. */
  private static final int CYCLES_TO_MULTIPLY = 2;

  private final Field field;
  private final int[][] matrix;
  private final int stride;
  private final int lead;
  private final int taps;

  Axis(Field field, int[][] matrix, int stride) {
    this.field = field;
    this.matrix = matrix;
    this.stride = stride;
    int ahead = 0;
    int behind = 0;
    for (int t = 0; t < matrix.length; t++) {
      for (int u = 0; u < matrix.length; u++) {
        if (matrix[t][u] != 0) {
          ahead = Math.max(ahead, u - t);
          behind = Math.max(behind, t - u);
        }
      }
    }
    lead = ahead;
    taps = ahead + 1 + behind;
  }

  public int stride() {
    return stride;
  }

  /** The tap at which a symbol is when its own output is formed. */
  public int lead() {
    return lead;
  }

  public int taps() {
    return taps;
  }

  public boolean inRam() {
    return taps > 1 && stride * FieldUnits.widthIn(field) >= FEWEST_BITS_IN_RAM;
  }

  /** Each tap's weight in the output with this digit. */
  public List<Integer> weights(int digit) {
    return Syntax.upTo(taps).stream()
        .map(tap -> digit + lead - tap)
        .map(u -> u >= 0 && u < matrix.length ? matrix[digit][u] : 0)
        .toList();
  }

  public List<LinearMap> sum() {
    return LinearMap.sum(field, taps);
  }

  /** The cycles from a symbol's arrival until its output is formed. */
  int waiting() {
    return lead * stride;
  }

  int latency() {
    return waiting() + CYCLES_TO_MULTIPLY + LinearMap.depth(field, taps);
  }
}
