package fecgen.hdlgen.delivery;

import fecgen.hdlgen.port.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the ports do in each cycle when words come back to back from cycle 0 and the output is never
 * stalled. The bench holds the core to the same rules.
 */
record Schedule(Side side, List<Trial> trials) {
  /** A beat is null while its tvalid is low. */
  record Cycle(@Nullable Beat in, boolean ready, @Nullable Beat out) {}

  /** The first cycle after the last beat out. */
  int end() {
    return (trials.size() - 1) * side.cyclesPerWord() + side.timing().lastBeatLatency() + 1;
  }

  Cycle at(int cycle) {
    int word = cycle / side.cyclesPerWord();
    int beat = cycle % side.cyclesPerWord();
    if (word >= trials.size()) {
      return new Cycle(null, true, output(cycle));
    }
    Packet packet = trials.get(word).in();
    if (beat < packet.beats()) {
      return new Cycle(packet.beat(beat, word), true, output(cycle));
    }
    Beat waiting = word + 1 < trials.size() ? trials.get(word + 1).in().beat(0, word + 1) : null;
    return new Cycle(waiting, false, output(cycle));
  }

  private @Nullable Beat output(int cycle) {
    int word = Math.floorDiv(cycle - side.latency(), side.cyclesPerWord());
    if (word < 0 || word >= trials.size()) {
      return null;
    }
    Packet packet = trials.get(word).out();
    int age = cycle - word * side.cyclesPerWord();
    if (age == side.timing().lastBeatLatency()) {
      return packet.beat(packet.beats() - 1, word);
    }
    int beat = age - side.latency();
    return beat < packet.beats() - 1 ? packet.beat(beat, word) : null;
  }
}
