package fecgen.sim.scoreboard;

import fecgen.hdlgen.Expected;
import fecgen.hdlgen.Role;
import fecgen.hdlgen.port.StatusBits;
import fecgen.sim.scoreboard.Mismatch.Difference;
import fecgen.sim.stimulus.Feature;
import fecgen.sim.stimulus.Sequence;
import fecgen.sim.verilator.Bus;
import fecgen.sim.verilator.Rule;
import fecgen.sim.verilator.Top;
import fecgen.sim.verilator.Trace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Holds what one top did against its sequences and its manifest, and keeps the score. */
public final class Scoreboard {
  private record Breach(Rule rule, @Nullable Difference difference) {}

  private final Top top;
  private final Bus bus;
  private final Map<Feature, Long> coverage = new EnumMap<>(Feature.class);
  private final Map<String, Long> rareWords = new TreeMap<>();
  private long words;
  private long corrected;
  private long flagged;
  private long cycles;
  private @Nullable Integer latency;
  private @Nullable Integer cyclesPerWord;

  public Scoreboard(Top top) {
    this.top = top;
    bus = top.bus();
  }

  /** The first mismatch in a batch, if there is one. */
  public @Nullable Mismatch check(Sequence sequence, Trace trace) {
    cycles += trace.cycles();
    for (int i = 0; i < sequence.items().size(); i++) {
      Sequence.Item item = sequence.items().get(i);
      Trace.Output output = trace.outputs().get(i);
      byte[] expected = bus.output(item.packets(), sequence.batch().transfers().get(i).input());
      boolean whole = output.beats().length == expected.length;
      Breach breach = compare(expected, output.beats());
      if (breach == null && whole && item.features().contains(Feature.LINE_RATE)) {
        breach = top.lists() ? bound(sequence, trace, i) : time(sequence, trace, i);
      }
      if (breach != null) {
        return mismatch(breach, sequence, i, output.firstIn(), output.lastOut());
      }
      if (trace.broken() != null && i == trace.due()) {
        int since = output.firstIn() > 0 ? output.firstIn() : trace.cycles();
        return mismatch(new Breach(trace.broken(), null), sequence, i, since, trace.cycles());
      }
      if (item.word() != Sequence.EXTRA) {
        if (!whole) {
          throw new IllegalStateException("the harness lost word " + item.word());
        }
        count(item);
      }
    }
    return null;
  }

  SideReport report(@Nullable Mismatch mismatch, @Nullable Path waveform) {
    return new SideReport(
        top.role(),
        top.side().top(),
        words,
        corrected,
        flagged,
        cycles,
        top.claimed(),
        latency,
        cyclesPerWord,
        coverage,
        rareWords,
        mismatch,
        waveform);
  }

  /** Compares as many beats as came out: a reset or a broken rule may have ended the word early. */
  private @Nullable Breach compare(byte[] expected, byte[] actual) {
    // A list that runs on too long has a wrong status before that.
    int common = Math.min(expected.length, actual.length);
    int at = Arrays.mismatch(expected, 0, common, actual, 0, common);
    if (at < 0) {
      return null;
    }
    int packet = at / bus.packetBytes();
    return differ(
        bus.packetAt(expected, packet), bus.packetAt(actual, packet), at / bus.outputBeatBytes());
  }

  /** How two packets differ at a beat, which is counted from the start of the word's first. */
  private Breach differ(byte[] expected, byte[] actual, int beatOfWord) {
    int beat = beatOfWord % top.side().beatsOut();
    int lanes = top.side().lanes();
    for (int i = beat * lanes; i < Math.min((beat + 1) * lanes, top.side().symbolsOut()); i++) {
      int wanted = bus.outputSymbol(expected, i);
      int got = bus.outputSymbol(actual, i);
      if (wanted != got) {
        return new Breach(
            Rule.SYMBOL,
            new Difference(beatOfWord, i, Integer.toString(wanted), Integer.toString(got)));
      }
    }
    Rule rule = Rule.STATUS;
    Function<byte[], String> show = beats -> describe(bus.status(beats, beat));
    if (!bus.data(expected, beat).equals(bus.data(actual, beat))) {
      rule = Rule.SPARE_BITS;
      show = beats -> bus.data(beats, beat);
    } else if (!bus.sideband(expected, beat).equals(bus.sideband(actual, beat))) {
      rule = Rule.SIDEBAND;
      show = beats -> bus.sideband(beats, beat);
    } else if (bus.last(expected, beat) != bus.last(actual, beat)) {
      rule = Rule.LAST;
      show = beats -> Integer.toString(bus.last(beats, beat));
    }
    return new Breach(
        rule, new Difference(beatOfWord, null, show.apply(expected), show.apply(actual)));
  }

  private String describe(int status) {
    String more = top.lists() ? ", more " + StatusBits.MORE.of(status) : "";
    return "0x%04x (failed %d%s, errors %d)"
        .formatted(status, StatusBits.FAILED.of(status), more, StatusBits.ERRORS.of(status));
  }

  /** The first word of an unstalled run gives the latency, and the others the cycles a word. */
  private @Nullable Breach time(Sequence sequence, Trace trace, int index) {
    Trace.Output word = trace.outputs().get(index);
    if (sequence.batch().transfers().get(index).waitsForIdle()) {
      latency = word.firstOut() - word.firstIn();
      return unless(Rule.LATENCY, top.claimed().latency(), latency);
    }
    // One stream may run ahead for a moment into a buffer, so the slower one counts.
    Trace.Output before = trace.outputs().get(index - 1);
    cyclesPerWord = Math.max(word.firstIn() - before.firstIn(), word.lastOut() - before.lastOut());
    return unless(Rule.PACE, top.claimed().cyclesPerWord(), cyclesPerWord);
  }

  /** A list decoder may be quicker than its manifest. The slowest word gives the figures. */
  private @Nullable Breach bound(Sequence sequence, Trace trace, int index) {
    Trace.Output word = trace.outputs().get(index);
    int waited = word.firstOut() - word.firstIn();
    int took = word.lastOut() - word.firstIn() + 1;
    if (!sequence.batch().transfers().get(index).waitsForIdle()) {
      took = Math.max(took, word.firstIn() - trace.outputs().get(index - 1).firstIn());
    }
    latency = latency == null ? waited : Math.max(latency, waited);
    cyclesPerWord = cyclesPerWord == null ? took : Math.max(cyclesPerWord, took);
    Breach late = unlessWithin(Rule.LATENCY, top.claimed().latency(), waited);
    return late != null ? late : unlessWithin(Rule.PACE, top.claimed().cyclesPerWord(), took);
  }

  private static @Nullable Breach unlessWithin(Rule rule, int most, int measured) {
    return measured <= most
        ? null
        : new Breach(
            rule, new Difference(null, null, "at most " + most, Integer.toString(measured)));
  }

  private static @Nullable Breach unless(Rule rule, int claimed, int measured) {
    return claimed == measured
        ? null
        : new Breach(
            rule,
            new Difference(null, null, Integer.toString(claimed), Integer.toString(measured)));
  }

  private String outcome(List<Expected> packets) {
    Expected expected = packets.get(0);
    if (top.lists() && !expected.failed()) {
      return "lists codewords at distances " + packets.stream().map(Expected::errors).toList();
    }
    if (top.role() == Role.ENCODER) {
      return "encodes it";
    }
    int errors = expected.errors();
    return expected.failed()
        ? "fails it"
        : "corrects " + errors + (errors == 1 ? " error" : " errors");
  }

  private void count(Sequence.Item item) {
    words++;
    flagged += item.packets().get(0).failed() ? 1 : 0;
    corrected += item.packets().get(0).errors() > 0 ? 1 : 0;
    for (Feature feature : item.features()) {
      coverage.merge(feature, 1L, Long::sum);
    }
    if (item.rareKind() != null) {
      rareWords.merge(item.rareKind(), 1L, Long::sum);
    }
  }

  private Mismatch mismatch(Breach breach, Sequence sequence, int index, int from, int to) {
    Sequence.Item item = sequence.items().get(index);
    String input = bus.inputText(sequence.batch().transfers().get(index).input());
    return new Mismatch(
        breach.rule(),
        breach.difference(),
        sequence.number(),
        item.word(),
        item.features(),
        item.rareKind(),
        input,
        outcome(item.packets()),
        from,
        to);
  }
}
