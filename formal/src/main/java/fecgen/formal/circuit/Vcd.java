package fecgen.formal.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A trace as a waveform file, with every named wire of the harness and the core. */
public final class Vcd {
  private static final String CLOCK = "aclk";
  private static final int PERIOD = 10;

  private Vcd() {}

  public static String of(String top, Circuit circuit, Trace trace) {
    StringBuilder text = new StringBuilder("$timescale 1ns $end\n");
    List<List<Integer>> buses = declare(top, circuit, text);
    Simulation simulation =
        new Simulation(
            circuit.aig(),
            buses.stream().flatMap(List::stream).filter(bit -> bit != Circuit.ABSENT).toList());
    String[] shown = new String[buses.size()];
    for (int cycle = 0; cycle < trace.cycles().size(); cycle++) {
      trace.apply(simulation, cycle);
      text.append('#').append((long) PERIOD * cycle).append("\n1c\n");
      for (int i = 0; i < shown.length; i++) {
        String value = value(simulation, buses.get(i));
        if (!value.equals(shown[i])) {
          shown[i] = value;
          text.append('b').append(value).append(" w").append(i).append('\n');
        }
      }
      text.append('#').append((long) PERIOD * cycle + PERIOD / 2).append("\n0c\n");
      simulation.tick();
    }
    return text.append('#').append((long) PERIOD * trace.cycles().size()).append('\n').toString();
  }

  private static List<List<Integer>> declare(String top, Circuit circuit, StringBuilder text) {
    List<List<Integer>> buses = new ArrayList<>();
    List<Integer> clock = circuit.inputs().getOrDefault(CLOCK, List.of());
    List<String> scope = new ArrayList<>();
    for (Map.Entry<String, List<Integer>> wire : circuit.wires().entrySet()) {
      List<String> path = Arrays.asList((top + "." + wire.getKey()).split("\\.", -1));
      enter(scope, path.subList(0, path.size() - 1), text);
      // A memory's words are called name[3], which viewers would read as a bit select.
      String name = path.get(path.size() - 1).replace('[', '(').replace(']', ')');
      boolean isClock = wire.getValue().equals(clock);
      String code = isClock ? "c" : "w" + buses.size();
      text.append("$var wire %s %s %s $end\n".formatted(wire.getValue().size(), code, name));
      if (!isClock) {
        buses.add(wire.getValue());
      }
    }
    enter(scope, List.of(), text);
    text.append("$enddefinitions $end\n");
    return buses;
  }

  private static void enter(List<String> scope, List<String> wanted, StringBuilder text) {
    while (scope.size() > wanted.size() || !scope.equals(wanted.subList(0, scope.size()))) {
      scope.remove(scope.size() - 1);
      text.append("$upscope $end\n");
    }
    while (scope.size() < wanted.size()) {
      text.append("$scope module ").append(wanted.get(scope.size())).append(" $end\n");
      scope.add(wanted.get(scope.size()));
    }
  }

  private static String value(Simulation simulation, List<Integer> bus) {
    StringBuilder bits = new StringBuilder();
    for (int bit : bus) {
      bits.append(bit == Circuit.ABSENT ? 'x' : simulation.high(bit) != 0 ? '1' : '0');
    }
    return bits.reverse().toString();
  }
}
