package fecgen.hdlgen.family.concatenated;

import fecgen.hdlgen.primitive.OnesTree;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.internal.family.concatenated.InnerCode;

/**
 * The size and schedule of the inner decoder, which holds a block against every inner codeword.
 *
 * @param stepBits a symbol's low bits, which are tried in turn; each engine has its own high bits
 * @param levels the confidence in a block with no damage, and so the number of thresholds
 */
public record SearchPlan(int stepBits, int engineBits, int levels, OnesTree ones) {
  /** The fewest engines that finish a block before the next is whole. */
  static SearchPlan of(InnerCode inner, boolean erasures) {
    int stepBits = Math.min(inner.symbolBits(), Syntax.bitsFor(inner.length()) - 1);
    int d = inner.bits().distance();
    // With no erasures 2e + s is always even, so half of the levels would go unused.
    int levels = erasures ? d : (d + 1) / 2;
    return new SearchPlan(
        stepBits, inner.symbolBits() - stepBits, levels, new OnesTree(inner.length()));
  }

  public int steps() {
    return 1 << stepBits;
  }

  public int engines() {
    return 1 << engineBits;
  }

  public int confidenceBits() {
    return Syntax.bitsFor(levels);
  }

  /** The cycles from a step to its engines' results, merged. */
  public int lag() {
    return ones.latency() + 2;
  }

  /** The cycles from a whole block to its symbol. */
  int latency() {
    return steps() + lag() + 1;
  }
}
