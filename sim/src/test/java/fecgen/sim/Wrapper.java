package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.sim.verilator.Top;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Plants a fault by putting a module of our own around a top, so that it depends on nothing but the
 * ports. Each port P of the real top is the wire inner_P, joined to P unless the fault assigns it.
 */
final class Wrapper {
  private Wrapper() {}

  static void wrap(Top top, Path folder, String fault) throws IOException {
    String name = top.side().top();
    Path file = folder.resolve("rtl").resolve(name + ".v");
    String original = Files.readString(file);
    String renamed = original.replaceFirst("(?m)^(\\s*module\\s+)" + name + "\\b", "$0_wrapped");
    assertThat(renamed).isNotEqualTo(original);

    StringJoiner ports = new StringJoiner(",\n");
    StringJoiner connections = new StringJoiner(",\n");
    StringBuilder wires = new StringBuilder();
    for (Map.Entry<String, Integer> entry : top.ports().entrySet()) {
      String port = entry.getKey();
      String inner = "inner_" + port;
      String range = "[" + (entry.getValue() - 1) + ":0] ";
      boolean output = port.startsWith("m_") != port.endsWith("tready");
      ports.add((output ? "output " : "input ") + range + port);
      connections.add("." + port + "(" + inner + ")");
      wires.append("wire " + range + inner + ";\n");
      String driven = "assign " + (output ? port : inner) + " =";
      if (!fault.contains(driven)) {
        wires.append(driven + " " + (output ? inner : port) + ";\n");
      }
    }
    Files.writeString(
        file,
        """
        %s
        module %s (%s);
        %s
        wire sent = s_axis_tvalid && s_axis_tready;
        wire taken = m_axis_tvalid && m_axis_tready;
        %s
        %s_wrapped core (%s);
        endmodule
        """
            .formatted(renamed, name, ports, wires, fault, name, connections));
  }
}
