package fecgen.hdlgen.verilog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A module that has been rendered, with the parameters for its next instance. */
public record VerilogModule(String name, List<Port> ports, Map<String, ?> parameters) {
  private static final Set<String> CLOCKING = Set.of("clk", "reset", "enable", "enable_next");

  /** {@code range} is empty for a single bit. */
  public record Port(String name, boolean isOutput, String range) {
    public boolean isClocking() {
      return CLOCKING.contains(name);
    }

    public int width() {
      return range.isEmpty() ? 1 : Integer.parseInt(range.substring(1, range.indexOf(':'))) + 1;
    }
  }

  public VerilogModule with(String parameter, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(parameters);
    more.put(parameter, value instanceof Boolean flag ? Syntax.bit(flag) : value);
    return new VerilogModule(name, ports, more);
  }

  public boolean has(String port) {
    return ports.stream().anyMatch(each -> each.name().equals(port));
  }

  /**
   * An instance. A port that {@code connections} leaves out joins the signal of its own name, which
   * is declared here if the port is an output.
   */
  public String instance(String instance, Map<String, ?> connections) {
    List<String> lines = new ArrayList<>();
    List<String> clocking = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Port port : ports) {
      Object signal = connections.get(port.name());
      if (signal == null && port.isOutput()) {
        lines.add("wire " + port.range() + " " + port.name() + ";");
      }
      (port.isClocking() ? clocking : others)
          .add("." + port.name() + "(" + (signal == null ? port.name() : signal) + ")");
    }
    if (!clocking.isEmpty()) {
      others.add(0, Syntax.commas(clocking));
    }
    lines.add(this + " " + instance + " (");
    others.forEach(connection -> lines.add("  " + connection + ","));
    lines.add(");");
    return String.join(Syntax.NEXT_LINE, lines);
  }

  /** How an instance starts. */
  @Override
  public String toString() {
    List<String> settings = new ArrayList<>();
    parameters.forEach((parameter, value) -> settings.add("." + parameter + "(" + value + ")"));
    return settings.isEmpty() ? name : name + " #(" + Syntax.commas(settings) + ")";
  }
}
