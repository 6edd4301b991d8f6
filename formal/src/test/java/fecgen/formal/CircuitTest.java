package fecgen.formal;

import static fecgen.formal.RandomCircuit.GATES;
import static fecgen.formal.RandomCircuit.INPUTS;
import static fecgen.formal.RandomCircuit.LATCHES;
import static fecgen.formal.RandomCircuit.input;
import static fecgen.formal.RandomCircuit.latch;
import static fecgen.formal.circuit.Simulation.EVERY_RUN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.formal.circuit.Aig;
import fecgen.formal.circuit.Aiger;
import fecgen.formal.circuit.Circuit;
import fecgen.formal.circuit.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The graph code, held against an interpreter of its own. */
class CircuitTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void aValueThatSimulationKnowsIsRightWhateverTheUnknownInputsAre(int seed) throws IOException {
    RandomCircuit reference = new RandomCircuit(seed);
    Circuit circuit = reference.read(folder, 0);
    List<Integer> gates = circuit.bus("gates");
    Simulation simulation = new Simulation(circuit.aig(), gates);
    Random random = new Random(seed);
    Set<Integer> states = Set.of(0);
    for (int cycle = 0; cycle < 30; cycle++) {
      int inputs = random.nextInt(1 << INPUTS);
      int half = random.nextInt(1 << INPUTS);
      int unknown = cycle < 15 ? 0 : half & random.nextInt(1 << INPUTS);
      for (int i = 0; i < INPUTS; i++) {
        simulation.set(input(i), -(inputs >> i & 1));
        if ((unknown >> i & 1) != 0) {
          simulation.forget(input(i));
        }
      }
      simulation.settle();
      Set<Integer> later = new HashSet<>();
      for (int state : states) {
        int guessed = inputs ^ (random.nextInt() & unknown);
        for (int i = 0; i < GATES; i++) {
          int signal = reference.gate(i, state, guessed) ? gates.get(i) : Aig.not(gates.get(i));
          assertThat(simulation.low(signal)).isZero();
          assertThat(cycle >= 15 || simulation.high(signal) == EVERY_RUN).isTrue();
        }
        later.addAll(List.of(reference.step(state, inputs), reference.step(state, guessed)));
      }
      states = later;
      simulation.tick();
    }
  }

  @Test
  void theOperatorsHaveTheirTruthTablesForConstantAndRepeatedOperandsToo() throws IOException {
    Aig aig = new RandomCircuit(0).read(folder, 0).aig();
    long[] tables = {0, 0xaaaaaaaaaaaaaaaaL, 0xccccccccccccccccL, 0xf0f0f0f0f0f0f0f0L};
    for (int code = 0; code < 1 << 9; code++) {
      List<Integer> in = List.of(code % 8, code / 8 % 8, code / 64);
      long[] of = in.stream().mapToLong(each -> tables[each / 2] ^ -(each % 2)).toArray();
      List<Integer> results =
          List.of(
              aig.all(in),
              aig.any(in),
              aig.xor(in.get(0), in.get(1)),
              aig.implies(in.get(0), in.get(1)),
              aig.choose(in.get(0), in.get(1), in.get(2)));
      Simulation simulation = new Simulation(aig, results);
      IntStream.range(0, 3).forEach(i -> simulation.set(input(i), tables[i + 1]));
      simulation.settle();
      assertThat(results.stream().map(simulation::high))
          .containsExactly(
              of[0] & of[1] & of[2],
              of[0] | of[1] | of[2],
              of[0] ^ of[1],
              ~of[0] | of[1],
              (of[0] & of[1]) | (~of[0] & of[2]));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void nextLooksOneCycleAheadFromAnyState(int seed) throws IOException {
    RandomCircuit reference = new RandomCircuit(seed);
    Aig aig = reference.read(folder, 0).aig();
    List<Integer> differences = new ArrayList<>();
    for (int i = 1; i < LATCHES; i++) {
      differences.add(aig.xor(latch(i - 1), latch(i)));
    }
    List<Integer> later = aig.next(differences);
    Simulation simulation = new Simulation(aig.inAnyState(), later);
    for (int bits : new Random(seed).ints(200, 0, 1 << (INPUTS + LATCHES)).toArray()) {
      IntStream.range(0, INPUTS + LATCHES).forEach(i -> simulation.set(input(i), -(bits >> i & 1)));
      simulation.settle();
      int state = reference.step(bits >> INPUTS, bits % (1 << INPUTS));
      for (int i = 0; i < later.size(); i++) {
        assertThat(simulation.high(later.get(i))).isEqualTo(-((state ^ (state >> 1)) >> i & 1));
      }
    }
    assertThatThrownBy(() -> aig.next(List.of(aig.and(latch(1), input(0)))))
        .hasMessageContaining("depends on an input");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"aag 1 0 1 0 0\n2 2 1\n", "aag 1 0 1 0 0\n2 2 2\n", "aag 1 1 0 0 0 0 1\n2\n2\n"})
  void aCircuitThatWouldBeMisreadIsRefused(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("odd.aag"), text);
    Path map = Files.writeString(folder.resolve("odd.map"), "");
    assertThatThrownBy(() -> Aiger.read(file, map))
        .hasMessageMatching(".*(start at 0|assumptions)");
  }
}
