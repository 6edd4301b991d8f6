package fecgen.formal;

import fecgen.formal.circuit.Trace;

/** Whether a signal can rise. */
sealed interface Answer {
  record Never(String method) implements Answer {}

  record Rises(String method, Trace trace) implements Answer {}

  /** Not in the first {@code cycles}, which may be 0. */
  record Unknown(int cycles) implements Answer {}
}
