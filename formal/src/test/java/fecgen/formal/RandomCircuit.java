package fecgen.formal;

import fecgen.formal.circuit.Aiger;
import fecgen.formal.circuit.Circuit;
import fecgen.formal.circuit.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A small circuit with an interpreter that shares nothing with the product. A state or a set of
 * inputs is an int, a bit for each. Latch 0 is low in the first cycle only.
 */
final class RandomCircuit {
  static final int INPUTS = 8;
  static final int LATCHES = 6;
  static final int GATES = 150;

  private static final int FIRST_GATE = 1 + INPUTS + LATCHES;

  private final int[][] gates = new int[GATES][];
  private final int[] next = new int[LATCHES];
  private final boolean[][][] values = new boolean[1 << LATCHES][1 << INPUTS][];

  RandomCircuit(long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < GATES; i++) {
      gates[i] = random.ints(2, 0, 2 * (FIRST_GATE + i)).toArray();
    }
    for (int i = 0; i < LATCHES; i++) {
      next[i] = i == 0 ? 1 : random.nextInt(2 * (FIRST_GATE + GATES));
    }
  }

  /** Output i of the bus "gates" is gate i. The first {@code operands} inputs are case_a. */
  Circuit read(Path folder, int operands) throws IOException {
    StringBuilder text = new StringBuilder();
    StringBuilder map = new StringBuilder();
    text.append(
        "aag %s %s %s %s %s\n".formatted(FIRST_GATE + GATES - 1, INPUTS, LATCHES, GATES, GATES));
    for (int i = 0; i < INPUTS; i++) {
      text.append(input(i)).append('\n');
      map.append(i < operands ? "input %s %s case_a\n".formatted(i, i) : "");
    }
    for (int i = 0; i < LATCHES; i++) {
      text.append(latch(i)).append(' ').append(next[i]).append('\n');
    }
    for (int i = 0; i < GATES; i++) {
      text.append(2 * (FIRST_GATE + i)).append('\n');
    }
    for (int i = 0; i < GATES; i++) {
      text.append("%s %s %s\n".formatted(2 * (FIRST_GATE + i), gates[i][0], gates[i][1]));
    }
    IntStream.range(0, GATES).forEach(i -> text.append("o%s gates[%s]\n".formatted(i, i)));
    return Aiger.read(
        Files.writeString(folder.resolve("random.aag"), text),
        Files.writeString(folder.resolve("random.map"), map));
  }

  static int input(int index) {
    return 2 * (1 + index);
  }

  static int latch(int index) {
    return 2 * (1 + INPUTS + index);
  }

  boolean gate(int index, int state, int inputs) {
    return evaluate(state, inputs)[FIRST_GATE + index];
  }

  int step(int state, int inputs) {
    boolean[] nodes = evaluate(state, inputs);
    return IntStream.range(0, LATCHES).map(i -> valueOf(nodes, next[i]) ? 1 << i : 0).sum();
  }

  /** The states of the first {@code cycles} cycles. */
  Set<Integer> reachable(int cycles) {
    Set<Integer> seen = new HashSet<>(Set.of(0));
    boolean grows = true;
    for (int cycle = 1; cycle < cycles && grows; cycle++) {
      grows = false;
      for (int state : List.copyOf(seen)) {
        for (int inputs = 0; inputs < 1 << INPUTS; inputs++) {
          grows |= seen.add(step(state, inputs));
        }
      }
    }
    return seen;
  }

  boolean canRise(int gate, Set<Integer> states) {
    return states.stream()
        .anyMatch(state -> IntStream.range(0, 1 << INPUTS).anyMatch(in -> gate(gate, state, in)));
  }

  boolean endsHigh(int gate, Trace trace) {
    int state = 0;
    boolean high = false;
    for (BitSet ones : trace.cycles()) {
      int inputs = IntStream.range(0, INPUTS).map(i -> ones.get(input(i)) ? 1 << i : 0).sum();
      high = gate(gate, state, inputs);
      state = step(state, inputs);
    }
    return high;
  }

  private boolean[] evaluate(int state, int inputs) {
    if (values[state][inputs] == null) {
      boolean[] nodes = new boolean[FIRST_GATE + GATES];
      for (int i = 0; i < INPUTS + LATCHES; i++) {
        nodes[1 + i] = ((state << INPUTS | inputs) >> i & 1) != 0;
      }
      for (int i = 0; i < GATES; i++) {
        nodes[FIRST_GATE + i] = valueOf(nodes, gates[i][0]) && valueOf(nodes, gates[i][1]);
      }
      values[state][inputs] = nodes;
    }
    return values[state][inputs];
  }

  private static boolean valueOf(boolean[] nodes, int literal) {
    return nodes[literal / 2] ^ (literal % 2 == 1);
  }
}
