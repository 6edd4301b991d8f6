package fecgen.sim.stimulus;

import static fecgen.sim.stimulus.Feature.AFTER_RESET;
import static fecgen.sim.stimulus.Feature.BOTH_STALL;
import static fecgen.sim.stimulus.Feature.LINE_RATE;
import static fecgen.sim.stimulus.Feature.LONG_PAUSES;
import static fecgen.sim.stimulus.Feature.SINK_STALLS;
import static fecgen.sim.stimulus.Feature.SOURCE_STALLS;

import fecgen.hdlgen.port.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** A run of words in a batch that meet one kind of traffic. */
record Scenario(Feature kind, int words) {
  /** Every batch starts with these. */
  private static final List<Feature> OPENING =
      List.of(
          LINE_RATE, BOTH_STALL, AFTER_RESET, SINK_STALLS, SOURCE_STALLS, LONG_PAUSES, AFTER_RESET);

  /** Mostly the sink, since only its stalls stop a pipeline. */
  private static final List<Feature> ROUGH =
      List.of(
          SINK_STALLS, SINK_STALLS, BOTH_STALL, BOTH_STALL, BOTH_STALL, AFTER_RESET, AFTER_RESET);

  private static final int LONGEST = 8;
  private static final int WORDS_TO_MEASURE_CYCLES = 3;

  /** Stalls and resets cost cycles, so past these words only one batch in several is rough. */
  private static final int ROUGH_WORDS = 1000;

  /** Odd, so that the rough batches fall evenly on the usual numbers of shards. */
  private static final int ROUGH_EVERY = 15;

  /** The scenarios of a batch, which hold all its words. */
  static List<Scenario> of(Share share, Side side, SplittableRandom random) {
    int length = Math.max(1, Math.min(LONGEST, share.size() / (OPENING.size() + 1)));
    List<Scenario> wanted = new ArrayList<>();
    for (Feature kind : OPENING) {
      wanted.add(
          new Scenario(
              kind, kind == LINE_RATE ? Math.max(WORDS_TO_MEASURE_CYCLES, length) : length));
    }
    if (share.batch() % 2 == 0 && length > 1) {
      // So that stalls can follow power-up too.
      Collections.swap(wanted, 0, 1);
    }
    boolean rough = share.firstWord() <= ROUGH_WORDS || share.batch() % ROUGH_EVERY == 0;
    // Where a core holds more words than a scenario has, the last of them is past the first blocks
    // before the sink can stall it. So every other batch ends with one long run of stalls.
    boolean deep = side.latency() > (long) LONGEST * side.cyclesPerWord();
    wanted.add(
        deep && share.batch() % 2 == 0
            ? new Scenario(SINK_STALLS, share.size())
            : new Scenario(LINE_RATE, rough ? 2 * length : share.size()));

    List<Scenario> scenarios = new ArrayList<>();
    for (int left = share.size(); left > 0; ) {
      Scenario scenario =
          scenarios.size() < wanted.size() ? wanted.get(scenarios.size()) : rough(random);
      scenarios.add(new Scenario(scenario.kind, Math.min(left, scenario.words)));
      left -= scenario.words;
    }
    return scenarios;
  }

  private static Scenario rough(SplittableRandom random) {
    Feature kind = ROUGH.get(random.nextInt(ROUGH.size()));
    return new Scenario(kind, kind == AFTER_RESET ? 1 : 1 + random.nextInt(LONGEST));
  }
}
