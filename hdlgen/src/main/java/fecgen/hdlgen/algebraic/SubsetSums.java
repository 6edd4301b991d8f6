package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;

/**
 * Holds a symbol that has many constant multipliers as the sum of every subset of each group of its
 * bits. A bit of any multiple is then one such sum from each group.
 */
public record SubsetSums(Field field, int groups, int multipliers) {
  private static final int LARGEST_GROUP = 4;

  public int groupBits() {
    return Syntax.ceilDiv(field.degree(), groups);
  }

  public int perGroup() {
    return 1 << groupBits();
  }

  public int bits() {
    int whole = (field.degree() - 1) / groupBits();
    return whole * perGroup() + (1 << (field.degree() - whole * groupBits()));
  }

  /** Whether a sum fits a LUT, and is shared by enough products to be worth its register. */
  public boolean isUsed() {
    return field.characteristic() == 2
        && groupBits() > 1
        && groupBits() <= LARGEST_GROUP
        && 2 * bits() <= multipliers * field.degree();
  }
}
