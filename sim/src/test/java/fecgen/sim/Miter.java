package fecgen.sim;

import fecgen.formal.circuit.Aig;
import fecgen.formal.circuit.Circuit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The original and one mutant side by side, with the same inputs and the same power-up state.
 *
 * <p>They share every register that is not listed as apart, which leaves a prover only the logic
 * near the fault. That is sound because the sharing is checked too.
 */
final class Miter {
  final Aig aig;

  /** Rises when the ports differ while the sharing still holds: the mutant behaves differently. */
  final int portsDiffer;

  /** Rises with that, or when the sharing breaks. If it never does, the two are equivalent. */
  final int anyDiffers;

  /** Each register's value in the original and in the mutant. */
  final List<int[]> registers = new ArrayList<>();

  private final Circuit mutants;
  private final Aig.Cone cone;
  private final int firstLatch;

  /** The inputs keep their literals. {@code apart} counts as {@link #registers} does. */
  Miter(Circuit mutants, int number, BitSet apart) {
    this.mutants = mutants;
    Aig source = mutants.aig();
    cone = source.cone(mutants.bus("seen"));
    List<Integer> latches = cone.latches();
    int inputs = latches.get(0) / 2 - 1;
    firstLatch = inputs + 1;
    aig = new Aig(inputs, 2 * latches.size() + 1);
    IntUnaryOperator original = copy(0, r -> latch(2 * r));
    IntUnaryOperator mutant = copy(number, r -> latch(apart.get(r) ? 2 * r + 1 : 2 * r));

    int parting = Aig.FALSE;
    for (int r = 0; r < latches.size(); r++) {
      int next = source.left(latches.get(r) / 2);
      aig.setNext(firstLatch + 2 * r, original.applyAsInt(next));
      aig.setNext(firstLatch + 2 * r + 1, mutant.applyAsInt(next));
      registers.add(new int[] {latch(2 * r), latch(2 * r + 1)});
      if (!apart.get(r)) {
        parting = aig.or(parting, aig.xor(original.applyAsInt(next), mutant.applyAsInt(next)));
      }
    }
    int parted = latch(2 * latches.size());
    aig.setNext(parted / 2, aig.or(parted, parting));
    int differ =
        aig.any(
            mutants.bus("seen").stream()
                .map(port -> aig.xor(original.applyAsInt(port), mutant.applyAsInt(port)))
                .toList());
    portsDiffer = aig.and(differ, Aig.not(parted));
    anyDiffers = aig.or(differ, parting);
  }

  /** With no register shared. */
  static Miter whole(Circuit mutants, int number) {
    BitSet all = new BitSet();
    all.set(0, mutants.aig().nodes());
    return new Miter(mutants, number, all);
  }

  private int latch(int index) {
    return 2 * (firstLatch + index);
  }

  /** Adds one mutant's gates, and returns where each of its literals went. */
  private IntUnaryOperator copy(int number, IntUnaryOperator register) {
    Aig source = mutants.aig();
    int[] nodes = new int[source.nodes()];
    IntUnaryOperator literals = literal -> nodes[literal / 2] ^ (literal & 1);
    cone.inputs().forEach(input -> nodes[input / 2] = input);
    List<Integer> choice = mutants.inputs().get("mutant");
    for (int bit = 0; bit < choice.size(); bit++) {
      nodes[choice.get(bit) / 2] = number >> bit & 1;
    }
    List<Integer> latches = cone.latches();
    for (int r = 0; r < latches.size(); r++) {
      nodes[latches.get(r) / 2] = register.applyAsInt(r);
    }
    for (int gate : cone.gates()) {
      int node = gate / 2;
      nodes[node] =
          aig.and(literals.applyAsInt(source.left(node)), literals.applyAsInt(source.right(node)));
    }
    return literals;
  }
}
