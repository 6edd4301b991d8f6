package fecgen.synth;

import java.util.regex.Pattern;

/**
 * What one cell of a netlist takes.
 *
 * @param levels the LUT levels that a signal gains in passing through
 * @param through the input ports that reach an output without waiting for a clock
 */
record Cost(int luts, int flipFlops, int blockRams, int multipliers, int levels, Pattern through) {
  private static final Pattern ALL = Pattern.compile(".*");
  private static final Pattern NONE = Pattern.compile("");
  private static final Pattern READ_ADDRESS = Pattern.compile("(A|DPRA)\\d?|ADDR[A-D]|R?AD");

  /** Pads, clock buffers and constants. */
  static final Cost FREE = new Cost(0, 0, 0, 0, 0, NONE);

  /** Carry chains and the multiplexers that join LUTs. */
  static final Cost WIRING = carryLuts(0);

  static final Cost FLIP_FLOP = new Cost(0, 1, 0, 0, 0, NONE);

  /** A cell that no table lists is counted by its name, and taken to be a level of logic. */
  static final Cost UNKNOWN = new Cost(0, 0, 0, 0, 1, ALL);

  static Cost multipliers(int count) {
    return new Cost(0, 0, 0, count, 0, NONE);
  }

  static Cost luts(int count) {
    return new Cost(count, 0, 0, 0, 1, ALL);
  }

  static Cost carryLuts(int count) {
    return new Cost(count, 0, 0, 0, 0, ALL);
  }

  static Cost memoryLuts(int count) {
    return new Cost(count, 0, 0, 0, 1, READ_ADDRESS);
  }

  static Cost blockRams(int count) {
    return new Cost(0, 0, count, 0, 0, NONE);
  }
}
