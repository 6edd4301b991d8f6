package fecgen.sim;

import java.util.Arrays;
import java.util.List;

/** Which classes of stimulus a top can meet at all, so that a report can name those it missed. */
final class StimulusClasses {
  private StimulusClasses() {}

  static List<String> of(Top top, boolean userWords) {
    return Arrays.stream(Feature.values())
        .filter(feature -> applies(feature, top, userWords))
        .map(Feature::toString)
        .toList();
  }

  private static boolean applies(Feature feature, Top top, boolean userWords) {
    boolean generated = !userWords;
    boolean damaged = generated && top.role() == Role.DECODER;
    int limit =
        top.core()
            .list()
            .map(list -> list.plan().radius())
            .orElse((top.core().code().distance() - 1) / 2);
    return switch (feature) {
      case USER_WORD -> userWords;
      case RANDOM_MESSAGE, EXTREME_MESSAGE -> generated;
      case ERRORS_BELOW_LIMIT -> damaged && limit > 1;
      case ERRORS_AT_LIMIT -> damaged && limit > 0;
      case CLEAN,
          ERRORS_PAST_LIMIT,
          MANY_ERRORS,
          BURST,
          FIRST_AND_LAST,
          ONE_PART,
          NEAR_ANOTHER_CODEWORD,
          NOISE ->
          damaged;
      case SEVERAL_NEIGHBOURS -> damaged && top.lists();
      case EMPTY_LIST, SINGLE_ENTRY -> top.lists();
      case SEVERAL_ENTRIES -> top.mostPackets() > 1;
      case ERASURES_ONLY, ERRORS_AND_ERASURES, ERASED_BUT_RIGHT, TOO_MANY_ERASURES ->
          damaged && top.hasErasures();
      case SYMBOL_OUT_OF_RANGE ->
          generated && top.core().code().field().order() < 1 << top.side().symbolBits();
      case JUNK_IN_SPARE_BITS -> top.bus().hasSpareInputBits();
      case EARLY_TLAST -> generated && top.side().beatsIn() > 1;
      case MISSING_TLAST,
          LINE_RATE,
          SOURCE_STALLS,
          SINK_STALLS,
          BOTH_STALL,
          LONG_PAUSES,
          AFTER_RESET,
          AFTER_POWER_UP ->
          true;
    };
  }
}
