package fecgen.hdlgen.pipeline;

import fecgen.hdlgen.proof.Obligation;
import fecgen.hdlgen.verilog.Library;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.hdlgen.verilog.VerilogModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One instance in a pipeline, while it is being connected. */
public final class Block {
  /** A block that has yet to say what is to be proved of it. */
  public static final class Draft {
    private final Block block;

    Draft(Block block) {
      this.block = block;
    }

    /** It has no proof obligations of its own: the stream rules and co-simulation cover it. */
    public Block unproved() {
      return block;
    }

    public Block proving(List<Obligation> obligations) {
      block.obligations.addAll(obligations);
      return block;
    }
  }

  /** Renders a block's module, which it may name {@code suffix}. */
  @FunctionalInterface
  public interface Source {
    VerilogModule render(Toolbox tools, String suffix);
  }

  private final Pipeline pipeline;
  private final String name;
  private final String purpose;
  private final Source source;
  private final List<Obligation> obligations = new ArrayList<>();
  private final Map<String, String> inputs = new LinkedHashMap<>();
  private final Map<String, List<Signal>> outputs = new LinkedHashMap<>();

  /** The wires that the pipeline's module defines just above this block. */
  final List<String> definitions = new ArrayList<>();

  private int time;

  Block(Pipeline pipeline, String name, String purpose, Source source) {
    this.pipeline = pipeline;
    this.name = name;
    this.purpose = purpose;
    this.source = source;
  }

  /** Sets the time at which the next inputs are read, and from which outputs are counted. */
  public Block at(int when) {
    time = when;
    return this;
  }

  /** Connects in_{@code port}, through a delay if the value comes early, unless it is null. */
  public Block in(String port, @Nullable Value value) {
    return value == null
        ? this
        : connect("in_" + port, value.text(signal -> pipeline.onTime(signal, time, this)));
  }

  /** Connects a port that is outside the schedule. */
  public Block connect(String port, String verilog) {
    inputs.put(port, verilog);
    return this;
  }

  /** Declares out_{@code port}. */
  public Signal out(String port, int width, int latency) {
    return declare(port, new Signal(name + "_" + port, width, time + latency, 1, false, null));
  }

  /** Declares an output that holds fields like these, side by side. */
  public Fields out(String port, Fields like, int latency) {
    Fields fields =
        like.map(
            (field, signal) ->
                new Signal(name + "_" + field, signal.width(), time + latency, 1, false, null));
    outputs.put("out_" + port, fields.highestFirst());
    return fields;
  }

  /** As {@link #out}, for a flag that starts work. */
  public Signal control(String port, int latency) {
    return declare(port, new Signal(name + "_" + port, 1, time + latency, 1, true, null));
  }

  Signal declare(String port, Signal signal) {
    outputs.put("out_" + port, List.of(signal));
    return signal;
  }

  String name() {
    return name;
  }

  List<Obligation> obligations() {
    return obligations;
  }

  /** Its lines in the pipeline's module. They must connect just the ports that its module has. */
  String verilog(Library library, String side) {
    VerilogModule module = source.render(Toolbox.of(library, pipeline), side + "_" + name);
    List<String> lines = new ArrayList<>(definitions);
    if (!purpose.isEmpty()) {
      lines.addAll(lines.isEmpty() ? List.of("// " + purpose) : List.of("", "// " + purpose));
    }
    Map<String, String> connections = new HashMap<>(inputs);
    outputs.forEach(
        (port, signals) -> {
          List<String> wires = new ArrayList<>();
          for (Signal signal : signals) {
            String wire = (pipeline.isRead(signal) ? "" : "unused_") + signal.name();
            lines.add("wire " + Syntax.rangeOrScalar(signal.width()) + " " + wire + ";");
            wires.add(wire);
          }
          connections.put(port, Syntax.concatenation(wires));
        });
    if (!connections.keySet().stream().allMatch(module::has)
        || !module.ports().stream()
            .allMatch(port -> port.isClocking() || connections.containsKey(port.name()))) {
      throw new IllegalStateException(
          name + " connects " + connections.keySet() + ", but its ports are " + module.ports());
    }
    lines.add(module.instance("u_" + name, connections));
    return String.join(Syntax.NEXT_LINE, lines);
  }
}
