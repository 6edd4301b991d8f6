package fecgen.hdlgen.stage;

import fecgen.hdlgen.port.Port;
import fecgen.hdlgen.port.Side;
import fecgen.hdlgen.port.Timing;
import fecgen.hdlgen.primitive.Primitives;
import fecgen.hdlgen.verilog.Library;
import fecgen.hdlgen.verilog.VerilogModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The stages of a top, joined to one another and to its ports by the names of their fields. */
public record Chain(List<Stage> stages) {
  /** What the top's template sees. */
  public record Top(String title, Side side, List<Instance> instances, Primitives lib) {}

  /** {@code outputs} has the width of each field that the stage gives. */
  public record Instance(Stage stage, String verilog, Map<String, Integer> outputs) {}

  public Timing timing() {
    return stages.stream().map(Stage::timing).reduce(Timing::then).orElseThrow();
  }

  /** Adds the top called {@code role}, and all below it, to the library. */
  public void render(Library library, String role, String title, Side side) {
    Map<String, String> upstream = new HashMap<>();
    for (Port port : side.ports().slave()) {
      port.fields().forEach(field -> upstream.put("in_" + field.name(), port.select(field)));
    }
    List<Instance> instances = new ArrayList<>();
    for (Stage stage : stages) {
      VerilogModule module = stage.render(library, role);
      Map<String, String> connections = new HashMap<>(upstream);
      connections.put("clk", "aclk");
      upstream.clear();
      Map<String, Integer> outputs = new LinkedHashMap<>();
      for (VerilogModule.Port port : module.ports()) {
        if (port.name().startsWith("out_")) {
          String field = port.name().substring("out_".length());
          connections.put(port.name(), stage.name() + "_" + field);
          upstream.put("in_" + field, stage.name() + "_" + field);
          outputs.put(field, port.width());
        }
      }
      instances.add(
          new Instance(stage, module.instance("u_" + stage.name(), connections), outputs));
    }
    library.add(role, "stage/top", new Top(title, side, instances, new Primitives(library)));
  }
}
