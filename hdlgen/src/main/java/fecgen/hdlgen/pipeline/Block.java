package fecgen.hdlgen.pipeline;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** One instance in a pipeline, while it is being connected. */
public final class Block {
  private final Pipeline pipeline;
  private final String name;
  private final String template;
  private final String purpose;
  private final Map<String, Object> values = new HashMap<>();
  private final Map<String, Integer> parameters = new LinkedHashMap<>();
  private final Map<String, String> inputs = new LinkedHashMap<>();
  private final Map<String, Signal> outputs = new LinkedHashMap<>();
  private final Map<String, String> definitions = new LinkedHashMap<>();
  private boolean resets;
  private boolean looksAhead;
  private int time;

  Block(Pipeline pipeline, String name, String template, String purpose) {
    this.pipeline = pipeline;
    this.name = name;
    this.template = template;
    this.purpose = purpose;
  }

  /** Connects the reset. */
  public Block resets(boolean needed) {
    resets = needed;
    return this;
  }

  public Block resets() {
    return resets(true);
  }

  /** Connects enable_next, which a block needs to put its clock enables in registers. */
  public Block looksAhead(boolean needed) {
    looksAhead = needed;
    return this;
  }

  /** Gives the template a value. */
  public Block with(String key, Object value) {
    values.put(key, value);
    return this;
  }

  public Block with(Map<String, ?> more) {
    values.putAll(more);
    return this;
  }

  /** Sets a Verilog parameter. Blocks that have any share one module for each template. */
  Block parameter(String key, int value) {
    parameters.put(key, value);
    return this;
  }

  /** Sets the time at which the next inputs are read, and from which outputs are counted. */
  public Block at(int when) {
    time = when;
    return this;
  }

  /** Connects in_{@code port}, through a delay if the value comes early. */
  public Block in(String port, Value value) {
    return connect("in_" + port, value.text(signal -> pipeline.onTime(signal, time, this)));
  }

  /** Connects a port that is outside the schedule. */
  Block connect(String port, String verilog) {
    inputs.put(port, verilog);
    return this;
  }

  /**
   * Declares out_{@code port}. If nothing reads it, it is left unconnected and the template sees
   * $uses.{@code port} as false.
   */
  public Signal out(String port, int width, int latency) {
    return declare(port, new Signal(name + "_" + port, width, time + latency, 1, false, null));
  }

  /** As {@link #out}, for a flag that starts work. */
  public Signal control(String port, int latency) {
    return declare(port, new Signal(name + "_" + port, 1, time + latency, 1, true, null));
  }

  /** Declares the block's only output, which takes the block's own name. */
  public Signal result(String port, int width, int latency) {
    return declare(port, new Signal(name, width, time + latency, 1, false, null));
  }

  Signal declare(String port, Signal signal) {
    outputs.put(port, signal);
    return signal;
  }

  Pipeline pipeline() {
    return pipeline;
  }

  String name() {
    return name;
  }

  String template() {
    return template;
  }

  String purpose() {
    return purpose;
  }

  boolean hasEnableNext() {
    return looksAhead;
  }

  boolean hasReset() {
    return resets;
  }

  Map<String, Object> values() {
    return values;
  }

  Map<String, Integer> parameters() {
    return parameters;
  }

  /** The flags that the top declares just above this block. */
  Map<String, String> definitions() {
    return definitions;
  }

  Map<String, String> inputs() {
    return inputs;
  }

  Map<String, Signal> outputs() {
    return outputs;
  }
}
