package fecgen.formal;

import static fecgen.formal.RandomCircuit.GATES;
import static fecgen.formal.RandomCircuit.INPUTS;
import static fecgen.formal.RandomCircuit.LATCHES;
import static fecgen.formal.RandomCircuit.latch;
import static fecgen.formal.circuit.Aig.not;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.formal.circuit.Aig;
import fecgen.formal.circuit.Aiger;
import fecgen.formal.circuit.Circuit;
import fecgen.formal.circuit.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way to a proof, held against a search of every state of small circuits. */
class EnginesTest {
  private static final int FOR_EVER = 1 << LATCHES;

  @TempDir Path folder;
  private final Workspace workspace = new Workspace(Map.of());
  private final Deadline deadline = Deadline.after(Duration.ofHours(1));

  @AfterEach
  void close() {
    workspace.close();
  }

  @Test
  void abcAgreesWithTheSearch() throws IOException {
    holdAbcAgainstTheSearch(3, 1);
  }

  @Tag("full")
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 5})
  void abcAgreesOnMoreCircuits(int seed) throws IOException {
    holdAbcAgainstTheSearch(seed, 4);
  }

  /** Takes gates that can rise, and gates that can only in a state that is never reached. */
  private void holdAbcAgainstTheSearch(int seed, int ofEachKind) throws IOException {
    RandomCircuit reference = new RandomCircuit(seed);
    Circuit circuit = reference.read(folder, 0);
    Abc abc = new Abc(workspace, circuit.aig());
    Set<Integer> states = reference.reachable(FOR_EVER);
    Set<Integer> all = IntStream.range(0, 1 << LATCHES).boxed().collect(toSet());
    for (boolean rises : List.of(true, false)) {
      int[] gates =
          IntStream.iterate(GATES - 1, gate -> gate >= 0, gate -> gate - 1)
              .filter(gate -> reference.canRise(gate, all) && !reference.canRise(gate, Set.of(0)))
              .filter(gate -> reference.canRise(gate, states) == rises)
              .limit(ofEachKind)
              .toArray();
      assertThat(gates).isNotEmpty();
      for (int gate : gates) {
        int signal = circuit.bus("gates").get(gate);
        assertThat(isSettled(abc.pdr(signal, deadline), reference, gate, states)).isTrue();
        // These two may give up once nothing sequential is left.
        isSettled(abc.reducedPdr(signal, deadline), reference, gate, states);
        isSettled(abc.reach(signal, deadline), reference, gate, states);
        for (int cycles = 1; cycles <= 3; cycles++) {
          Answer answer = abc.unrolled(signal, cycles, deadline);
          assertThat(isSettled(answer, reference, gate, reference.reachable(cycles))).isTrue();
        }
        assertThat(abc.inAnyState(signal, deadline)).isInstanceOf(Answer.Rises.class);
        if (rises) {
          assertThat(isSettled(abc.search(signal, deadline), reference, gate, states)).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, INPUTS})
  void tryingEveryOperandNeverMisleads(int operands) throws IOException {
    RandomCircuit reference = new RandomCircuit(operands);
    Circuit circuit = reference.read(folder, operands);
    for (int cycles = 1; cycles <= 3; cycles++) {
      Set<Integer> states = reference.reachable(cycles);
      for (int gate = 0; gate < GATES; gate++) {
        int signal = circuit.bus("gates").get(gate);
        Answer answer = new Exhaustion(circuit, signal, cycles).run(deadline);
        boolean mayGiveUp = operands < INPUTS || cycles > 1 || signal <= Aig.TRUE;
        assertThat(isSettled(answer, reference, gate, states) || mayGiveUp).isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void inductionKeepsOnlyGuessesThatHoldInEveryReachableState(int seed) throws IOException {
    RandomCircuit reference = new RandomCircuit(seed);
    Aig aig = reference.read(folder, 0).aig();
    List<Integer> guesses = new ArrayList<>(List.of(latch(0)));
    IntStream.range(1, LATCHES).forEach(i -> guesses.addAll(List.of(latch(i), not(latch(i)))));
    for (int guess : guesses.subList(1, 5)) {
      List<Integer> rules = List.of(guess, aig.or(latch(4), not(latch(5))), not(latch(3)));
      int proved = Induction.provedPart(new Abc(workspace, aig), latch(0), rules, deadline);
      reference
          .reachable(FOR_EVER)
          .forEach(state -> assertThat(holds(aig, proved, state)).isTrue());
    }
  }

  @Test
  void inductionNeedsBothABaseAndAStep() throws IOException {
    // One input, then latches: live, one that stays 0, and one that follows the input.
    Path file = Files.writeString(folder.resolve("a.aag"), "aag 4 1 3 0 0\n2\n4 1\n6 6\n8 2\n");
    Aig aig = Aiger.read(file, Files.writeString(folder.resolve("a.map"), "")).aig();
    Abc abc = new Abc(workspace, aig);
    int live = 4;
    int stuck = 6;
    int follows = 8;
    assertThat(Induction.provedPart(abc, live, List.of(not(stuck), not(follows)), deadline))
        .isEqualTo(aig.implies(live, not(stuck)));
    assertThat(Induction.provedPart(abc, live, List.of(stuck), deadline)).isEqualTo(Aig.TRUE);
    assertThatThrownBy(() -> Induction.provedPart(abc, not(live), List.of(stuck), deadline))
        .hasMessageContaining("no base");
  }

  @Test
  void aSearchThatHadNoTimeClaimsNoCycles() throws IOException {
    Circuit circuit = new RandomCircuit(1).read(folder, 0);
    workspace.write("yosys-abc.log", "  41 + : Var = 5\n".getBytes(UTF_8));
    assertThat(new Abc(workspace, circuit.aig()).search(latch(1), Deadline.after(Duration.ZERO)))
        .isEqualTo(new Answer.Unknown(0));
  }

  /** Fails the test if the answer is wrong. */
  private static boolean isSettled(
      Answer answer, RandomCircuit reference, int gate, Set<Integer> states) {
    if (answer instanceof Answer.Rises rises) {
      assertThat(reference.endsHigh(gate, rises.trace())).isTrue();
    }
    boolean settled = !(answer instanceof Answer.Unknown);
    if (settled) {
      assertThat(answer instanceof Answer.Rises).isEqualTo(reference.canRise(gate, states));
    }
    return settled;
  }

  private static boolean holds(Aig aig, int signal, int state) {
    Simulation simulation = new Simulation(aig.inAnyState(), List.of(signal));
    IntStream.range(0, LATCHES).forEach(i -> simulation.set(latch(i), -(state >> i & 1)));
    simulation.settle();
    return simulation.high(signal) != 0;
  }
}
