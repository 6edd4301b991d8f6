package fecgen.sim.stimulus;

import fecgen.hdlgen.Expected;
import fecgen.hdlgen.Role;
import fecgen.hdlgen.port.Side;
import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.Received;
import fecgen.model.internal.list.ListPlan;
import fecgen.sim.verilator.Batch;
import fecgen.sim.verilator.Bus;
import fecgen.sim.verilator.Top;
import fecgen.sim.verilator.Traffic;
import fecgen.sim.verilator.Traffic.Stalls;
import fecgen.sim.verilator.Transfer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Writes the sequence of one batch: its words, their framing, and the traffic that they meet. */
public final class Stimulus {
  private static final double[] STALL_CHANCES = {0.03, 0.1, 0.25, 0.5};

  /** So that a core cannot count on a beat being on offer as it leaves reset. */
  private static final Traffic HESITANT =
      new Traffic(new Stalls(0.7, 2), new Stalls(0.5, 2), false);

  private final Top top;
  private final Side side;
  private final Bus bus;
  private final Code code;
  private final Share share;
  private final SplittableRandom random;
  private final RandomWords words;
  private final List<Transfer> transfers = new ArrayList<>();
  private final List<Sequence.Item> items = new ArrayList<>();

  private Stimulus(Top top, long seed, Share share) {
    this.top = top;
    this.share = share;
    side = top.side();
    bus = top.bus();
    code = top.core().code();
    long stream = 2 * share.batch() + (top.role() == Role.DECODER ? 1 : 0);
    random = new SplittableRandom(new SplittableRandom(seed).nextLong() + stream);
    ListPlan list = top.core().listPlan();
    words = new RandomWords(code, list, top.hasErasures(), random);
  }

  public static Sequence sequence(Top top, long seed, Share share) {
    return new Stimulus(top, seed, share).write();
  }

  private Sequence write() {
    int next = 0;
    boolean afterTimed = false;
    for (Scenario scenario : Scenario.of(share, side, random)) {
      Feature feature = scenario.kind();
      if (feature == Feature.AFTER_RESET) {
        interruptedWords();
      }
      Traffic traffic = traffic(feature);
      for (int i = 0; i < scenario.words(); i++, next++) {
        Draft word = draft(next);
        word.features.add(feature);
        if (next == 0) {
          word.features.add(Feature.AFTER_POWER_UP);
        }
        boolean timed = feature == Feature.LINE_RATE;
        // Timing starts from idle, and the next scenario's stalls must not hold up a timed word.
        boolean waitsForIdle = i == 0 && (timed || afterTimed);
        boolean outOfReset = next == 0 || (i == 0 && feature == Feature.AFTER_RESET);
        Traffic met = outOfReset && !timed && oneIn(2) ? HESITANT : traffic;
        add(word, share.firstWord() + next, met, waitsForIdle, Transfer.NO_RESET);
      }
      afterTimed = feature == Feature.LINE_RATE;
    }
    return new Sequence(
        share.batch(), new Batch(transfers, random.nextInt(), random.nextInt()), items);
  }

  private Draft draft(int index) {
    if (share.userWords().isEmpty()) {
      return randomWord(share.firstWord() - 1 + index);
    }
    Received given = share.userWords().get(index);
    if (top.role() == Role.ENCODER) {
      return new Draft(code.messageOf(given.symbols()), Feature.USER_WORD);
    }
    if (given.erasures() > 0 && !top.hasErasures()) {
      throw new InvalidInputException(
          "word %d has erasures, but the core has no input for them. Add --erasures."
              .formatted(share.firstWord() + index));
    }
    return Draft.of(given, Feature.USER_WORD);
  }

  private Draft randomWord(long index) {
    return top.role() == Role.ENCODER ? words.message() : words.received(index);
  }

  /** A reset strikes as the last of them goes in, is worked on or comes out. */
  private void interruptedWords() {
    Feature[] scenarios = {Feature.LINE_RATE, Feature.SINK_STALLS, Feature.BOTH_STALL};
    Traffic traffic = traffic(scenarios[random.nextInt(scenarios.length)]);
    int count = 1 + random.nextInt(3);
    for (int i = 1; i <= count; i++) {
      int span = random.nextBoolean() ? side.beatsIn() : top.transit();
      int resetAfter = i == count ? 1 + random.nextInt(span) : Transfer.NO_RESET;
      add(randomWord(random.nextInt(1 << 20)), Sequence.EXTRA, traffic, i == 1, resetAfter);
    }
  }

  private Traffic traffic(Feature scenario) {
    return switch (scenario) {
      case SOURCE_STALLS -> new Traffic(jitter(), Stalls.NONE, false);
      case SINK_STALLS -> new Traffic(Stalls.NONE, jitter(), random.nextBoolean());
      case BOTH_STALL ->
          oneIn(3) ? new Traffic(jitter(), jitter(), random.nextBoolean()) : shifting();
      // Long enough for every buffer to run empty or to fill up.
      case LONG_PAUSES ->
          new Traffic(
              new Stalls(0.2 / side.beatsIn(), top.longPause()),
              new Stalls(0.2 / Math.max(side.beatsIn(), side.beatsOut()), 2 * top.longPause()),
              false);
      default -> Traffic.FREE;
    };
  }

  /**
   * A pipeline stalls only while a beat is on offer. Gaps of any length shift the words in it
   * against one another, so that every step of one word can fall on a stall of the word before.
   */
  private Traffic shifting() {
    int beats = side.beatsIn();
    Stalls gaps =
        new Stalls(1.0 / (beats + 1), Math.min(top.longPause(), 2 * side.cyclesPerWord()));
    return new Traffic(gaps, new Stalls(0.5, 1), random.nextBoolean());
  }

  private Stalls jitter() {
    return new Stalls(STALL_CHANCES[random.nextInt(STALL_CHANCES.length)], 1 + random.nextInt(2));
  }

  private void add(Draft word, long number, Traffic traffic, boolean waitsForIdle, int resetAfter) {
    boolean generated = !word.isExact();
    int beats = side.beatsIn();
    boolean marksLast = true;
    // Line rate is promised for whole words only.
    boolean mayEndEarly = generated && beats > 1 && !word.features.contains(Feature.LINE_RATE);
    if (mayEndEarly && oneIn(6)) {
      word.features.add(Feature.EARLY_TLAST);
      int[] earlyEnds = {1, beats - 1, random.nextInt(1, beats)};
      beats = earlyEnds[random.nextInt(earlyEnds.length)];
    } else if (oneIn(4)) {
      word.features.add(Feature.MISSING_TLAST);
      marksLast = false;
    }
    if (generated && code.field().order() < 1 << side.symbolBits() && oneIn(4)) {
      pushOutOfRange(word);
    }
    if (top.rtl().firstEdition() && !top.core().options().passesThrough()) {
      // Its failed words depend on the values of erased symbols, which the model reads as 0.
      Arrays.setAll(word.symbols, i -> word.erased[i] ? 0 : word.symbols[i]);
    }
    byte[] input = bus.input(word.symbols, word.erased, beats);
    bus.addSideband(input, random);
    if (bus.hasSpareInputBits() && oneIn(2)) {
      word.features.add(Feature.JUNK_IN_SPARE_BITS);
      bus.addJunk(input, random);
    }
    transfers.add(new Transfer(input, marksLast, traffic, waitsForIdle, resetAfter));
    List<Expected> packets = expected(word, beats);
    if (top.lists() && beats == side.beatsIn()) {
      word.features.add(kindOfList(packets));
    }
    items.add(new Sequence.Item(number, packets, word.features, word.rareKind));
  }

  private static Feature kindOfList(List<Expected> packets) {
    if (packets.size() > 1) {
      return Feature.SEVERAL_ENTRIES;
    }
    return packets.get(0).failed() ? Feature.EMPTY_LIST : Feature.SINGLE_ENTRY;
  }

  /** Such a symbol reads as 0, so in place of a 0 it leaves the word as it was meant. */
  private void pushOutOfRange(Draft word) {
    word.features.add(Feature.SYMBOL_OUT_OF_RANGE);
    int q = code.field().order();
    int[] values = {q, (1 << side.symbolBits()) - 1, random.nextInt(q, 1 << side.symbolBits())};
    int chosen = random.nextInt(word.symbols.length);
    for (int i = 0; i < word.symbols.length; i++) {
      if (i == chosen || word.symbols[i] == 0) {
        word.symbols[i] = values[random.nextInt(values.length)];
      }
    }
  }

  private List<Expected> expected(Draft word, int beats) {
    int[] read = word.symbols;
    int sent = Math.min(read.length, beats * side.lanes());
    Arrays.fill(read, sent, read.length, 0);
    Arrays.fill(word.erased, sent, read.length, false);
    if (word.features.contains(Feature.SYMBOL_OUT_OF_RANGE)) {
      Arrays.setAll(read, i -> read[i] < code.field().order() ? read[i] : 0);
    }
    return top.role() == Role.ENCODER
        ? List.of(new Expected(code.encode(read), false, 0))
        : Expected.packets(top.core(), Received.of(read, word.erased), beats < side.beatsIn());
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }
}
