package fecgen.formal;

import fecgen.formal.circuit.Circuit;
import fecgen.formal.circuit.Simulation;
import fecgen.formal.circuit.Trace;
import fecgen.formal.circuit.Traffic;
import fecgen.formal.harness.Harness;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Random traffic through a harness. It reaches deep covers and faults far sooner than a solver. */
final class RandomRuns {
  private record Hit(int round, int cycle, long run) {}

  private static final int FINITE_ROUNDS = 32;

  private final Circuit circuit;
  private final Harness.Timing timing;
  private final List<Integer> signals;
  private final Map<Integer, Hit> hits = new HashMap<>();

  RandomRuns(Circuit circuit, Harness.Timing timing, List<Integer> signals, Deadline deadline) {
    this.circuit = circuit;
    this.timing = timing;
    this.signals = signals;
    Simulation simulation = new Simulation(circuit.aig(), signals);
    long cycles = timing.finite() ? timing.transit() : 10L * timing.transit() + 1000;
    for (int round = 0; round < (timing.finite() ? FINITE_ROUNDS : 1); round++) {
      Traffic traffic = start(simulation, round);
      for (int cycle = 0; cycle < cycles && !deadline.hasPassed(); cycle++) {
        traffic.driveAll();
        simulation.settle();
        for (int signal : signals) {
          long runs = simulation.high(signal);
          if (runs != 0) {
            hits.putIfAbsent(signal, new Hit(round, cycle, Long.lowestOneBit(runs)));
          }
        }
        simulation.tick();
      }
    }
  }

  boolean raised(int signal) {
    return hits.containsKey(signal);
  }

  /** Draws the inputs again that first raised the signal. */
  Trace trace(int signal) {
    Hit hit = Objects.requireNonNull(hits.get(signal));
    Simulation simulation = new Simulation(circuit.aig(), signals);
    Traffic traffic = start(simulation, hit.round());
    List<Integer> inputs = simulation.cone().inputs();
    List<BitSet> cycles = new ArrayList<>();
    while (cycles.size() <= hit.cycle()) {
      traffic.driveAll();
      BitSet ones = new BitSet();
      inputs.forEach(input -> ones.set(input, (simulation.high(input) & hit.run()) != 0));
      cycles.add(ones);
    }
    return new Trace(cycles).upTo(circuit.aig(), signal);
  }

  private Traffic start(Simulation simulation, int round) {
    simulation.restart();
    return new Traffic(circuit, simulation, timing.transit(), round);
  }
}
