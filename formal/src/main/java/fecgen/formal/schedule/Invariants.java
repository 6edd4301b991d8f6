package fecgen.formal.schedule;

import static fecgen.formal.circuit.Aig.not;
import static fecgen.formal.schedule.Sightings.ONE;
import static fecgen.formal.schedule.Sightings.ZERO;

import fecgen.formal.circuit.Aig;
import fecgen.formal.circuit.Circuit;
import fecgen.formal.circuit.Simulation;
import fecgen.formal.circuit.Traffic;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A model checker cannot find out for itself how counters hundreds of cycles apart keep in step.
 * But in a fixed schedule, each control register follows from the places of the words in flight.
 * This reads those rules off simulations. They are guesses, and nothing trusts them unproved.
 */
public final class Invariants {
  private static final int MOST_SIGHTINGS = 1 << 25;

  private final Circuit circuit;
  private final Aig aig;
  private final Ledger ledger;
  private final int period;
  private final List<Integer> signals;
  private final Survey lone;
  private final Survey crowd;
  private final Set<Integer> rules = new LinkedHashSet<>();
  private int deepestView;

  private Invariants(Circuit circuit, List<Integer> registers, int transit, int period) {
    this.circuit = circuit;
    this.aig = circuit.aig();
    this.ledger = new Ledger(circuit);
    this.period = period;
    signals = new ArrayList<>(List.of(circuit.output("m_axis_tvalid")));
    signals.addAll(registers);
    lone = Survey.ofLoneWords(circuit, signals, transit);
    crowd = Survey.ofCrowds(circuit, signals, transit);
  }

  /**
   * Adds to a stream harness a signal for each rule about the registers that the goals depend on.
   * They are meant to hold while the harness is live. There are none if the tables would not fit.
   */
  public static List<Integer> guess(Circuit circuit, List<Integer> goals, int transit, int period) {
    Aig aig = circuit.aig();
    Ledger ledger = new Ledger(circuit);
    List<Integer> registers = new ArrayList<>(aig.cone(goals).latches());
    registers.removeAll(circuit.bus("ledger"));
    if ((long) registers.size() * ledger.views() * ledger.places() > MOST_SIGHTINGS) {
      return List.of();
    }
    Invariants invariants = new Invariants(circuit, registers, transit, period);
    invariants.propose();
    return invariants.survivors(transit);
  }

  private void propose() {
    Sightings loneAlways = merged(lone);
    Sightings crowdAlways = merged(crowd);
    Sightings atOutput = stalledAtOutput();
    int enabled = ledger.enabled();
    // The port also shows a power-up input, so this takes only the registers behind it.
    List<Integer> behind = aig.inAnyState().cone(signals.subList(0, 1)).inputs();
    int offers = aig.all(behind.stream().filter(signals::contains).toList());
    for (int i = 1; i < signals.size(); i++) {
      boolean standsStill = describe(i, Aig.TRUE, loneAlways, crowdAlways);
      if (!standsStill) {
        describe(i, enabled, lone.moving(), crowd.moving());
        describe(i, not(enabled), lone.still(), crowd.still());
        describe(i, not(enabled), atOutput, crowd.still());
        // The skid buffer is full only behind a beat that is on offer.
        rules.add(aig.implies(signals.get(i), offers));
        rules.add(aig.or(enabled, signals.get(i)));
        rules.add(aig.or(enabled, not(signals.get(i))));
      }
    }
    circuit.outputs().keySet().stream()
        .filter(name -> name.endsWith("_words"))
        .forEach(name -> describeTally(circuit.bus(name), loneAlways));
    for (int slot = 0; slot < ledger.slots(); slot++) {
      rules.add(aig.implies(circuit.bus("busy").get(slot), aig.any(ledger.place(slot, 0))));
    }
    for (int view = 0; view <= deepestView; view++) {
      rules.add(ledger.spaced(view));
      rules.add(aig.implies(enabled, onlyAt(view, lone.moving().visited(view))));
      rules.add(onlyAt(view, loneAlways.visited(view)));
      rules.add(aig.or(enabled, ledger.anyAt(view, lone.still().visited(view))));
    }
  }

  /** Proposes what a register is while {@code when} holds, and tells whether crowds agree. */
  private boolean describe(int index, int when, Sightings shown, Sightings check) {
    int view = shown.bestView(index);
    int idle = lone.moving().values(0, 0, index);
    int signal = signals.get(index);
    deepestView = Math.max(deepestView, view);
    if (idle != ZERO && idle != ONE) {
      return describeUnreset(index, view, when, shown, check);
    }
    // It rests at one value, and only a word at certain places takes it away from there.
    int active = ZERO + ONE - idle;
    int isActive = active == ONE ? signal : not(signal);
    BitSet surely = shown.where(view, index, values -> values == active);
    BitSet maybe = shown.where(view, index, values -> (values & ~idle) != 0);
    rules.add(aig.implies(aig.and(when, ledger.anyAt(view, surely)), isActive));
    rules.add(aig.implies(aig.and(when, isActive), ledger.anyAt(view, surely)));
    rules.add(aig.implies(aig.and(when, isActive), ledger.anyAt(view, maybe)));
    if (maybe.isEmpty()) {
      // The skid buffer may fill only when one word follows another.
      return check.where(view, index, values -> (values & active) != 0).isEmpty();
    }
    return surely.equals(maybe)
        && !surely.intersects(check.where(view, index, values -> (values & idle) != 0));
  }

  /** It means nothing until a word sets it, and then follows that word until the next can come. */
  private boolean describeUnreset(int index, int view, int when, Sightings shown, Sightings check) {
    BitSet ones = new BitSet();
    BitSet zeros = new BitSet();
    BitSet known = shown.where(view, index, values -> values == ZERO || values == ONE);
    int signal = signals.get(index);
    // Between words, it may still only have a value that one of those in flight gives it.
    int isSet = aig.and(when, ledger.anyAt(view, known));
    for (int value : List.of(ZERO, ONE)) {
      int given = ledger.anyAt(view, shown.where(view, index, values -> values == value));
      rules.add(aig.implies(aig.and(isSet, value == ONE ? signal : not(signal)), given));
    }
    BitSet disputed = new BitSet();
    known.stream()
        .filter(
            place -> (check.values(view, place, index) & ~shown.values(view, place, index)) != 0)
        .forEach(disputed::set);
    known.andNot(disputed);
    longestStretch(known, disputed).stream()
        .forEach(place -> (shown.values(view, place, index) == ONE ? ones : zeros).set(place));
    rules.add(aig.implies(aig.and(when, ledger.anyAt(view, ones)), signal));
    rules.add(aig.implies(aig.and(when, ledger.anyAt(view, zeros)), not(signal)));
    return ones.cardinality() + zeros.cardinality() >= period;
  }

  /** The longest run of known places with none disputed between, cut to the length of a word. */
  private BitSet longestStretch(BitSet known, BitSet disputed) {
    BitSet best = new BitSet();
    for (int first = known.nextSetBit(0); first >= 0; ) {
      int dispute = disputed.nextSetBit(first);
      int end = dispute < 0 ? known.length() : dispute;
      BitSet stretch = new BitSet();
      // The lowest bit of a place is a flag, so an enabled cycle adds 2.
      stretch.set(first, Math.min(end, (first / 2 + period) * 2));
      stretch.and(known);
      best = stretch.cardinality() > best.cardinality() ? stretch : best;
      first = known.nextSetBit(end);
    }
    return best;
  }

  /** A count of the words that are in some stretch of places. */
  private void describeTally(List<Integer> tally, Sightings shown) {
    int index = signals.indexOf(tally.get(0));
    if (index < 0) {
      return;
    }
    int view = shown.bestView(index);
    deepestView = Math.max(deepestView, view);
    List<Integer> sum = new ArrayList<>(tally.stream().map(bit -> Aig.FALSE).toList());
    for (int counted : ledger.eachAt(view, shown.where(view, index, values -> values == ONE))) {
      int carry = counted;
      for (int bit = 0; bit < sum.size(); bit++) {
        int before = sum.set(bit, aig.xor(sum.get(bit), carry));
        carry = aig.and(before, carry);
      }
    }
    for (int bit = 0; bit < sum.size(); bit++) {
      rules.add(not(aig.xor(sum.get(bit), tally.get(bit))));
    }
  }

  /**
   * A lone word never waits in the skid buffer behind another, so these places come from crowds.
   */
  private Sightings stalledAtOutput() {
    Sightings sightings = blank();
    for (int view = 0; view < ledger.views(); view++) {
      BitSet places = lone.moving().where(view, 0, values -> (values & ONE) != 0);
      places.or(lone.still().visited(view));
      sightings.add(crowd.still(), view, places::get);
    }
    return sightings;
  }

  private int onlyAt(int view, BitSet places) {
    places.set(0);
    return aig.all(ledger.eachAt(view, places));
  }

  private Sightings merged(Survey survey) {
    Sightings both = blank();
    both.addAll(survey.moving());
    both.addAll(survey.still());
    return both;
  }

  private Sightings blank() {
    return new Sightings(ledger.views(), ledger.places(), signals.size());
  }

  /** The rules that random traffic does not break. */
  private List<Integer> survivors(int transit) {
    List<Integer> watched = new ArrayList<>(rules);
    watched.add(ledger.live());
    Simulation simulation = new Simulation(aig, watched);
    Traffic traffic = new Traffic(circuit, simulation, transit, 3);
    List<Integer> left = new ArrayList<>(rules);
    for (int cycle = 0; cycle < Survey.crowdCycles(transit); cycle++) {
      traffic.driveAll();
      simulation.settle();
      long live = simulation.high(ledger.live());
      left.removeIf(rule -> (live & simulation.low(rule)) != 0);
      simulation.tick();
    }
    return left;
  }
}
