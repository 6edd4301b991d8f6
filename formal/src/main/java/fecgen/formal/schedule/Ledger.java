package fecgen.formal.schedule;

import fecgen.formal.circuit.Aig;
import fecgen.formal.circuit.Circuit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The stream harness's record of the words in a core. Each has a slot, and a place: a number that
 * says how far it has got. View d gives the places as they were d enabled cycles ago, which is what
 * a block d stages into the pipeline sees. Place 0 is that of an empty slot, or of a word yet to
 * arrive.
 */
final class Ledger {
  private final Circuit circuit;
  private final Aig aig;

  Ledger(Circuit circuit) {
    this.circuit = circuit;
    this.aig = circuit.aig();
  }

  int live() {
    return circuit.output("live");
  }

  int enabled() {
    return circuit.output("enabled");
  }

  int slots() {
    return circuit.bus("busy").size();
  }

  int views() {
    return circuit.bus("spaced").size();
  }

  int places() {
    return 1 << place(0, 0).size();
  }

  /** Whether the words keep their order and distance in this view. */
  int spaced(int view) {
    return circuit.bus("spaced").get(view);
  }

  List<Integer> place(int slot, int view) {
    List<Integer> all = circuit.bus("places");
    int width = all.size() / (slots() * views());
    int first = (slot * views() + view) * width;
    return all.subList(first, first + width);
  }

  /** For each slot, whether its word is at one of the places. */
  List<Integer> eachAt(int view, BitSet places) {
    List<Integer> found = new ArrayList<>();
    for (int slot = 0; slot < slots(); slot++) {
      List<Integer> bits = place(slot, view);
      found.add(isAmong(bits, bits.size(), 0, places));
    }
    return found;
  }

  int anyAt(int view, BitSet places) {
    return aig.any(eachAt(view, places));
  }

  /** Decides on the low bits, given that the high ones are those of {@code base}. */
  private int isAmong(List<Integer> bits, int undecided, int base, BitSet set) {
    int end = base + (1 << undecided);
    int first = set.nextSetBit(base);
    if (first < 0 || first >= end) {
      return Aig.FALSE;
    }
    if (set.nextClearBit(base) >= end) {
      return Aig.TRUE;
    }
    int top = undecided - 1;
    return aig.choose(
        bits.get(top), isAmong(bits, top, base + (1 << top), set), isAmong(bits, top, base, set));
  }
}
