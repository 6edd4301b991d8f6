package fecgen.hdlgen.field;

import fecgen.hdlgen.verilog.Syntax;
import java.util.ArrayList;
import java.util.List;

/**
 * The plan of an integer multiplier that is built from adders, a row for each bit of one operand.
 * In a run of rows, the choice to add shares the adder's LUT, which halves the area. Runs are short
 * because their rows follow one another, and a tree adds them up.
 */
public record RowProduct(int bits) {
  private static final int LONGEST_RUN = 3;

  /** The product of one operand with the other's bits from {@code low} to below {@code end}. */
  public record Part(int low, int end) {
    public int rows() {
      return end - low;
    }

    public boolean isRun() {
      return rows() <= LONGEST_RUN;
    }

    public Part lower() {
      return new Part(low, low + Syntax.ceilDiv(rows(), 2));
    }

    public Part upper() {
      return new Part(lower().end, end);
    }

    public String name() {
      return "rows_" + low + "_to_" + (end - 1);
    }
  }

  public Part whole() {
    return new Part(0, bits);
  }

  /** Each comes after its two halves. */
  public List<Part> parts() {
    return within(whole());
  }

  private static List<Part> within(Part part) {
    List<Part> parts = new ArrayList<>();
    if (!part.isRun()) {
      parts.addAll(within(part.lower()));
      parts.addAll(within(part.upper()));
    }
    parts.add(part);
    return parts;
  }
}
