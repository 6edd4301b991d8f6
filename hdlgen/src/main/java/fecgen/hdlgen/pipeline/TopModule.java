package fecgen.hdlgen.pipeline;

import static java.util.stream.Collectors.joining;

import fecgen.hdlgen.field.FieldUnits;
import fecgen.hdlgen.verilog.Library;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Renders a finished pipeline: a module for each block, and the top that joins them. */
public final class TopModule {
  /** A block as the top lays it out. */
  public record Instance(
      String name,
      String purpose,
      String module,
      String parameters,
      Map<String, String> definitions,
      List<Signal> wires,
      List<String> clocking,
      List<String> connections) {}

  private final Pipeline pipeline;
  private final Library library;
  private final String side;

  private TopModule(Pipeline pipeline, Library library, String side) {
    this.pipeline = pipeline;
    this.library = library;
    this.side = side;
  }

  /** Adds the module called {@code side}, and all below it, to the library. */
  public static void render(Pipeline pipeline, Library library, String side, Map<String, ?> facts) {
    TopModule top = new TopModule(pipeline, library, side);
    Map<String, Object> values = new HashMap<>(facts);
    values.put("blocks", pipeline.blocks().stream().map(top::instantiate).toList());
    values.put("looksAhead", pipeline.looksAhead());
    library.add(side, "stream/top", values);
  }

  private Instance instantiate(Block block) {
    List<String> connections = new ArrayList<>();
    block.inputs().forEach((port, value) -> connections.add(connection(port, value)));
    List<Signal> wires = new ArrayList<>();
    Set<String> uses = new HashSet<>();
    block
        .outputs()
        .forEach(
            (port, signal) -> {
              if (pipeline.isRead(signal)) {
                uses.add(port);
                wires.add(signal);
                connections.add(connection("out_" + port, signal.name()));
              }
            });
    List<String> clocking = new ArrayList<>(List.of(".clk(aclk)", ".enable(enable)"));
    if (block.hasReset()) {
      clocking.add(1, ".reset(reset)");
    }
    if (block.hasEnableNext()) {
      clocking.add(".enable_next(enable_next)");
      uses.add("enable_next");
    }
    String parameters =
        block.parameters().entrySet().stream()
            .map(entry -> connection(entry.getKey(), entry.getValue().toString()))
            .collect(joining(", "));
    return new Instance(
        block.name(),
        block.purpose(),
        module(block, new Uses(uses)),
        parameters.isEmpty() ? "" : "#(" + parameters + ")",
        block.definitions(),
        wires,
        clocking,
        connections);
  }

  private String module(Block block, Uses uses) {
    String template = block.template();
    if (!block.parameters().isEmpty()) {
      return library.add(template.substring(template.indexOf('/') + 1), template, Map.of());
    }
    Map<String, Object> values = new HashMap<>(block.values());
    Pipeline own = block.pipeline();
    values.put("uses", uses);
    values.put("gf", new FieldUnits(own.field(), library));
    values.put("lanes", new Lanes(own.lanes(), own.elementBits(1)));
    values.put("delays", new Delays(library));
    return library.add(side + "_" + block.name(), template, values);
  }

  private static String connection(String port, String value) {
    return "." + port + "(" + value + ")";
  }

  /** Tells a template which of its outputs anything reads. */
  public record Uses(Set<String> outputs) {
    public boolean get(String port) {
      return outputs.contains(port);
    }
  }
}
