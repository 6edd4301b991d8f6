package fecgen.formal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of one property.
 *
 * @param cycles if bounded, for how many cycles it holds; if failed, the length of the trace
 * @param detail how it was settled, or why it was not
 * @param trace the counterexample's file, from the proof's folder
 */
public record Finding(
    String name,
    String statement,
    Verdict verdict,
    @Nullable Integer cycles,
    String detail,
    List<Cover> covers,
    @Nullable String trace,
    double seconds) {
  /** A case that the proof must include. */
  public record Cover(String name, boolean reached) {}

  static Finding untried(String name, String statement, Verdict verdict, String why) {
    return new Finding(name, statement, verdict, null, why, List.of(), null, 0);
  }
}
