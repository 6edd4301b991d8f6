package fecgen.hdlgen.design;

import fecgen.hdlgen.port.StatusBits;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import java.util.List;

/** Makes the hardware for one family of codes. */
public interface Designer {
  /** The most cycles that a word may take. */
  int MOST_CYCLES = 1 << 24;

  /** The most check symbols that a Reed-Solomon code may have. */
  int MOST_CHECKS = 512;

  /** The largest count that the status can hold. */
  int MOST_ERRORS = (1 << StatusBits.ERRORS.width()) - 1;

  /**
   * Which of --erasures, --optimize, --lanes, --solver and --max-cycles it takes. The others are
   * refused by name.
   */
  List<String> options();

  /** Plans both cores, or refuses what is past the hardware's limits. */
  Design design(Layers layers, CoreOptions options);

  /** Refuses a limit on a word's cycles that is below its {@code beats}, or past all limits. */
  static void requireCycles(int beats, CoreOptions options) {
    Integer limit = options.maxCycles();
    if (limit != null && limit < beats) {
      throw new Refusal(
          "--max-cycles %s is less than the %s beats of a word".formatted(limit, beats),
          Option.MAX_CYCLES.set(beats));
    }
    if (limit != null && limit > MOST_CYCLES) {
      throw new Refusal(
          "--max-cycles %s is past the limit of %s".formatted(limit, MOST_CYCLES),
          Option.MAX_CYCLES.set(MOST_CYCLES));
    }
  }

  /** Refuses a depth at which a word's errors would overflow the count. */
  static void requireCountable(int errorsEach, int depth) {
    if (depth * errorsEach > MOST_ERRORS) {
      throw new Refusal(
          "a word could have %s errors, but the decoder's count has a limit of %s"
              .formatted(depth * errorsEach, MOST_ERRORS),
          Option.INTERLEAVE.set(MOST_ERRORS / errorsEach));
    }
  }
}
