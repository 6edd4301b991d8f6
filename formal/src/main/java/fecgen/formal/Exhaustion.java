package fecgen.formal;

import fecgen.formal.circuit.Circuit;
import fecgen.formal.circuit.Simulation;
import fecgen.formal.circuit.Trace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Tries every operand of a field unit, which beats SAT on multipliers. The operands are the inputs
 * named case_ in the first cycle. All else is left unknown, so a signal that is known to stay low
 * does so from every power-up state.
 */
final class Exhaustion {
  private static final String METHOD = "every operand";
  private static final int BITS_AT_ONCE = 6;
  private static final double MOST_GATE_STEPS = 4e9;

  private final Circuit circuit;
  private final int signal;
  private final int cycles;
  private final Simulation simulation;
  private final List<Integer> operands = new ArrayList<>();

  Exhaustion(Circuit circuit, int signal, int cycles) {
    this.circuit = circuit;
    this.signal = signal;
    this.cycles = cycles;
    simulation = new Simulation(circuit.aig(), List.of(signal));
    circuit.inputs().entrySet().stream()
        .filter(input -> input.getKey().startsWith("case_"))
        .forEach(input -> operands.addAll(input.getValue()));
  }

  Answer run(Deadline deadline) {
    int outerBits = Math.max(0, operands.size() - BITS_AT_ONCE);
    double steps = Math.pow(2, outerBits) * simulation.cone().size() * cycles;
    if (operands.isEmpty() || steps > MOST_GATE_STEPS || simulation.cone().size() == 0) {
      return new Answer.Unknown(0);
    }
    long[] inner = new long[BITS_AT_ONCE];
    for (int i = 0; i < BITS_AT_ONCE * Long.SIZE; i++) {
      inner[i / Long.SIZE] |= (long) (((i % Long.SIZE) >> (i / Long.SIZE)) & 1) << i;
    }
    for (long outer = 0; outer < 1L << outerBits; outer++) {
      simulation.restart();
      for (int i = 0; i < operands.size(); i++) {
        long runs = i < BITS_AT_ONCE ? inner[i] : -(outer >> (i - BITS_AT_ONCE) & 1);
        simulation.set(operands.get(i), runs);
      }
      for (int cycle = 0; cycle < cycles; cycle++) {
        simulation.settle();
        if (simulation.high(signal) != 0) {
          return counterexample(outer, Long.numberOfTrailingZeros(simulation.high(signal)));
        }
        if (simulation.low(signal) != Simulation.EVERY_RUN || deadline.hasPassed()) {
          return new Answer.Unknown(0);
        }
        simulation.tick();
        operands.forEach(simulation::forget);
      }
    }
    return new Answer.Never(METHOD);
  }

  private Answer counterexample(long outer, int run) {
    long value = outer << BITS_AT_ONCE | run;
    List<BitSet> inputs = new ArrayList<>();
    while (inputs.size() < cycles) {
      inputs.add(new BitSet());
    }
    for (int i = 0; i < operands.size(); i++) {
      inputs.get(0).set(operands.get(i), (value >> i & 1) != 0);
    }
    return new Answer.Rises(METHOD, new Trace(inputs).upTo(circuit.aig(), signal));
  }
}
