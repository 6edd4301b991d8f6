package fecgen.hdlgen.family.concatenated;

import fecgen.hdlgen.family.concatenated.Store.Walk;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.model.internal.family.concatenated.InnerCode;
import fecgen.model.rs.ReedSolomon;

/**
 * Where an outer codeword's symbols stand among the bits.
 *
 * @param rows how the inner code is sent
 * @param backwards whether the symbols come last first, and a message's bits lowest first
 */
record Arrangement(ReedSolomon outer, InnerCode inner, Rows rows, boolean backwards) {
  WordShape bits() {
    return new WordShape(
        outer.length() * inner.length(), outer.dimension() * inner.symbolBits(), 1);
  }

  WordShape symbols() {
    return new WordShape(outer.length(), outer.dimension(), 1);
  }

  /** The least cycles between words. */
  int period() {
    return bits().length();
  }

  /** The outer code's first {@code count} symbols, in the order in which the ports have them. */
  Walk atThePorts(int count, int pitch) {
    return backwards ? Walk.of(count - 1, 0, pitch) : Walk.of(0, count - 1, pitch);
  }

  /** The same in the outer code's order, one a cycle. */
  Walk inOrder(int count) {
    return Walk.of(0, count - 1, 1);
  }
}
