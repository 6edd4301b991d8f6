package fecgen.formal;

import java.util.Locale;

/** How far a property got. */
public enum Verdict {
  /** It always holds, and each of its covers was reached. */
  PROVED,
  /** It holds for some cycles from power-up; the time ran out on the rest. */
  BOUNDED,
  /** The time ran out with nothing shown. */
  TIMED_OUT,
  /** It always holds, but perhaps only because the core does nothing: a cover was not reached. */
  UNCOVERED,
  /** The edited RTL does not allow the check. */
  UNCHECKED,
  /** There is a counterexample. */
  FAILED,
  /** The code is outside the property's limits. This says nothing against the core. */
  SKIPPED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
