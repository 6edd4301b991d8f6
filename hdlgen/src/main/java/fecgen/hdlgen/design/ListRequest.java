package fecgen.hdlgen.design;

import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.list.ListPlanner;
import fecgen.model.rs.ListDecoder;
import fecgen.model.rs.ListDecoder.Algorithm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What --radius and --algorithm ask for.
 *
 * @param radius null for the largest within the limits, which are tighter in hardware
 */
public record ListRequest(@Nullable Integer radius, Algorithm algorithm) {
  public static final Algorithm USUAL_ALGORITHM = Algorithm.GURUSWAMI_SUDAN;

  public static ListRequest of(int radius) {
    return new ListRequest(radius, USUAL_ALGORITHM);
  }

  /** The model's decoder. */
  public ListDecoder decoder(Code code) {
    return ListDecoder.of(
        code, radius == null ? ListDecoder.largestRadius(code, algorithm) : radius, algorithm);
  }

  /** The command-line words for it. */
  public List<String> flags() {
    String value = radius == null ? "max" : radius.toString();
    return algorithm == USUAL_ALGORITHM
        ? List.of("--radius", value)
        : List.of("--radius", value, "--algorithm", ListPlanner.nameOf(algorithm));
  }

  /** Refuses the options that no list decoder has. */
  public static void refuseConflicts(CoreOptions options) {
    refuseIf(options.lanes() != 1, "--lanes", "a list decoder takes one symbol a beat");
    refuseIf(
        options.optimize() != CoreOptions.DEFAULTS.optimize(),
        "--optimize latency",
        "the list decoder has only one form");
    refuseIf(
        options.onFailure() != CoreOptions.DEFAULTS.onFailure(),
        "--on-failure passthrough",
        "a list holds only codewords");
    refuseIf(options.solver() != null, "--solver", "a list decoder solves no key equation");
    refuseIf(
        options.maxCycles() != null, "--max-cycles", "the radius sets a list decoder's cycles");
  }

  private static void refuseIf(boolean conflict, String option, String reason) {
    if (conflict) {
      throw new InvalidInputException(
          "--radius cannot be combined with %s, since %s. Leave one out."
              .formatted(option, reason));
    }
  }
}
