package fecgen.sim.stimulus;

import fecgen.hdlgen.Role;
import fecgen.model.Code;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.stimulus.RareWord;
import fecgen.model.internal.stimulus.RareWords;
import fecgen.sim.verilator.Top;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Which classes of stimulus a top can meet at all, so that a report can name those it missed. */
public final class StimulusClasses {
  private StimulusClasses() {}

  public static List<String> of(Top top, boolean userWords) {
    boolean meetsRareWords = !userWords && top.role() == Role.DECODER && !top.lists();
    List<RareWord> rare =
        meetsRareWords
            ? RareWords.of(top.core().code(), new Random(1), top.hasErasures())
            : List.of();
    return Stream.concat(
            Arrays.stream(Feature.values())
                .filter(feature -> applies(feature, top, userWords, !rare.isEmpty()))
                .map(Feature::toString),
            rare.stream().map(RareWord::kind).distinct().sorted())
        .toList();
  }

  private static boolean applies(Feature feature, Top top, boolean userWords, boolean rareWords) {
    boolean generated = !userWords;
    boolean damaged = generated && top.role() == Role.DECODER;
    Code code = top.core().code();
    int limit = RandomWords.limit(code, top.core().listPlan());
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
          SINGLE_BIT_ERRORS,
          NEAR_ANOTHER_CODEWORD,
          NOISE ->
          damaged;
      case LARGEST_COUNT, ONE_CODEWORD_PAST_LIMIT -> damaged && Layers.of(code).interleave() > 1;
      case RARE_WORD -> rareWords;
      case SEVERAL_NEIGHBOURS -> damaged && top.lists();
      case EMPTY_LIST, SINGLE_ENTRY -> top.lists();
      case SEVERAL_ENTRIES -> top.side().mostPackets() > 1;
      case ERASURES_ONLY,
          ERRORS_AND_ERASURES,
          ERASED_BUT_RIGHT,
          TOO_MANY_ERASURES,
          ERASURES_IN_ONE_PART ->
          damaged && top.hasErasures();
      case SYMBOL_OUT_OF_RANGE -> generated && code.field().order() < 1 << top.side().symbolBits();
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
