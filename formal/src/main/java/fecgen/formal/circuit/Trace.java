package fecgen.formal.circuit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** One run of a circuit: for each cycle, the literals of the inputs that are 1. */
public record Trace(List<BitSet> cycles) {
  /** Reads ABC's {@code write_cex -a} for the file that {@link Aiger#write} made of the signal. */
  public static Trace parse(String witness, Aig aig, int signal) {
    List<Integer> inputs = aig.cone(List.of(signal)).inputs();
    // The first line is the latches. An unrolled circuit has all of its cycles on the second.
    String bits = witness.substring(witness.indexOf('\n') + 1).replaceAll("[^01]", "");
    List<BitSet> cycles = new ArrayList<>();
    for (int i = 0; i < bits.length() && !inputs.isEmpty(); i++) {
      if (i % inputs.size() == 0) {
        cycles.add(new BitSet());
      }
      cycles.get(cycles.size() - 1).set(inputs.get(i % inputs.size()), bits.charAt(i) == '1');
    }
    return new Trace(cycles.isEmpty() ? List.of(new BitSet()) : cycles);
  }

  /** Runs it again, up to the first cycle in which the signal is 1. Throws if there is none. */
  public Trace upTo(Aig aig, int signal) {
    Simulation simulation = new Simulation(aig, List.of(signal));
    for (int cycle = 0; cycle < cycles.size(); cycle++) {
      apply(simulation, cycle);
      if (simulation.high(signal) != 0) {
        return new Trace(cycles.subList(0, cycle + 1));
      }
      simulation.tick();
    }
    throw new IllegalStateException("a trace does not show what it was found for");
  }

  /** Those of the signals that are 1 in the first cycle. */
  public List<Integer> highAtStart(Aig aig, List<Integer> signals) {
    Simulation simulation = new Simulation(aig, signals);
    apply(simulation, 0);
    return signals.stream().filter(signal -> simulation.high(signal) != 0).toList();
  }

  void apply(Simulation simulation, int cycle) {
    BitSet ones = cycles.get(cycle);
    for (int node : simulation.cone().inputs) {
      simulation.set(2 * node, ones.get(2 * node) ? Simulation.EVERY_RUN : 0);
    }
    simulation.settle();
  }
}
