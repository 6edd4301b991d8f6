package fecgen.formal.circuit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;

/**
 * A harness with its core, and the Verilog's names for its signals. Buses start with bit 0. Inputs
 * that have no name are power-up states, undefined values and cut wires.
 */
public record Circuit(
    Aig aig,
    Map<String, List<Integer>> inputs,
    Map<String, List<Integer>> outputs,
    SortedMap<String, List<Integer>> wires) {
  /** In a wire, a bit that nothing uses. */
  static final int ABSENT = -1;

  public List<Integer> bus(String output) {
    return Objects.requireNonNull(outputs.get(output), output);
  }

  public int output(String name) {
    return bus(name).get(0);
  }
}
