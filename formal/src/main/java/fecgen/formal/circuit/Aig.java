package fecgen.formal.circuit;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An and-inverter graph whose latches all start at 0. A signal is a literal, as in AIGER: twice its
 * node's number, plus 1 if inverted. Node 0 is false; inputs, latches and gates follow in turn.
 */
public final class Aig {
  public static final int FALSE = 0;
  public static final int TRUE = 1;

  /** The nodes that some signals depend on, each kind in order. */
  public static final class Cone {
    final int[] inputs;
    final int[] latches;
    final int[] gates;

    private Cone(int[] inputs, int[] latches, int[] gates) {
      this.inputs = inputs;
      this.latches = latches;
      this.gates = gates;
    }

    public List<Integer> inputs() {
      return literals(inputs);
    }

    public List<Integer> latches() {
      return literals(latches);
    }

    public List<Integer> gates() {
      return literals(gates);
    }

    public int size() {
      return inputs.length + latches.length + gates.length;
    }

    private static List<Integer> literals(int[] nodes) {
      return Arrays.stream(nodes).mapToObj(node -> 2 * node).toList();
    }
  }

  private final int firstLatch;
  private final int firstGate;
  private final Map<Long, Integer> known = new HashMap<>();
  private int[] left; // of a latch, its next value
  private int[] right;
  private int nodes;

  public Aig(int inputs, int latches) {
    firstLatch = 1 + inputs;
    firstGate = firstLatch + latches;
    nodes = firstGate;
    left = new int[2 * nodes];
    right = new int[2 * nodes];
  }

  public static int not(int a) {
    return a ^ 1;
  }

  public int and(int a, int b) {
    int low = Math.min(a, b);
    int high = Math.max(a, b);
    if (low == FALSE || low == not(high)) {
      return FALSE;
    }
    if (low == TRUE || low == high) {
      return high;
    }
    // The odd factor keeps keys distinct, and spreads their hashes.
    long key = ((long) low << Integer.SIZE | high) * 0x9e3779b97f4a7c15L;
    return known.computeIfAbsent(key, unused -> gate(low, high));
  }

  public int or(int a, int b) {
    return not(and(not(a), not(b)));
  }

  public int xor(int a, int b) {
    return or(and(a, not(b)), and(not(a), b));
  }

  public int implies(int a, int b) {
    return or(not(a), b);
  }

  public int choose(int condition, int then, int otherwise) {
    if (then == otherwise) {
      return then;
    }
    if (then == TRUE || otherwise == TRUE) {
      return and(implies(condition, then), or(condition, otherwise));
    }
    return or(and(condition, then), and(not(condition), otherwise));
  }

  public int all(List<Integer> signals) {
    return signals.stream().reduce(TRUE, this::and);
  }

  public int any(List<Integer> signals) {
    return signals.stream().reduce(FALSE, this::or);
  }

  /** The values that the signals will have in the next cycle. They may depend on latches only. */
  public List<Integer> next(List<Integer> signals) {
    int[] later = new int[nodes];
    for (int node = 1; node < later.length; node++) {
      if (node < firstGate) {
        later[node] = node < firstLatch ? -1 : left[node];
      } else if (later[left[node] / 2] < 0 || later[right[node] / 2] < 0) {
        later[node] = -1;
      } else {
        later[node] = and(rename(later, left[node]), rename(later, right[node]));
      }
    }
    List<Integer> result = signals.stream().map(signal -> rename(later, signal)).toList();
    if (result.stream().anyMatch(signal -> signal < 0)) {
      throw new IllegalArgumentException("a signal's next value depends on an input's");
    }
    return result;
  }

  /** The same gates with an input in place of each latch, so that any state may be chosen. */
  public Aig inAnyState() {
    Aig free = new Aig(firstGate - 1, 0);
    free.left = left.clone();
    free.right = right.clone();
    free.nodes = nodes;
    Arrays.fill(free.left, 0, firstGate, FALSE);
    return free;
  }

  /** All that the signals depend on, in this cycle or an earlier one. */
  public Cone cone(List<Integer> signals) {
    BitSet seen = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(signals);
    while (!pending.isEmpty()) {
      int node = pending.pop() / 2;
      if (!seen.get(node)) {
        seen.set(node);
        pending.push(left[node]);
        pending.push(right[node]);
      }
    }
    return new Cone(
        between(seen, 1, firstLatch),
        between(seen, firstLatch, firstGate),
        between(seen, firstGate, nodes));
  }

  /** The literal of a signal, given that of each node. */
  static int rename(int[] literals, int signal) {
    return literals[signal / 2] ^ (signal & 1);
  }

  public int nodes() {
    return nodes;
  }

  /** A gate's first operand, or a latch's next value. */
  public int left(int node) {
    return left[node];
  }

  public int right(int node) {
    return right[node];
  }

  public void setNext(int latch, int signal) {
    left[latch] = signal;
  }

  private int gate(int a, int b) {
    if (nodes == left.length) {
      left = Arrays.copyOf(left, 2 * nodes);
      right = Arrays.copyOf(right, 2 * nodes);
    }
    left[nodes] = a;
    right[nodes] = b;
    return 2 * nodes++;
  }

  private static int[] between(BitSet set, int from, int to) {
    return set.get(from, to).stream().map(node -> node + from).toArray();
  }
}
