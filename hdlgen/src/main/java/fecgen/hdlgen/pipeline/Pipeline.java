package fecgen.hdlgen.pipeline;

import fecgen.hdlgen.field.FieldUnits;
import fecgen.hdlgen.port.Timing;
import fecgen.hdlgen.proof.Obligation;
import fecgen.hdlgen.stage.Stage;
import fecgen.hdlgen.verilog.Library;
import fecgen.hdlgen.verilog.Registers;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.hdlgen.verilog.VerilogModule;
import fecgen.model.field.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A stage whose blocks all share one clock enable. Every signal knows its time, so the pipeline
 * adds the delays that line up a block's inputs, and the latency needs no separate sum.
 */
public final class Pipeline implements Stage {
  private static final int SHORTEST_DELAY_IN_RAM = 12;
  private static final int FEWEST_BITS_IN_RAM = 96;

  /** What the pipeline's own template sees. */
  public record Contents(
      String overview,
      Object subject,
      String enableNext,
      Map<String, Integer> inputs,
      Map<String, Integer> outputs,
      List<String> blocks) {}

  /** What all views of a pipeline have in common. */
  private static final class Shared {
    final List<Block> blocks = new ArrayList<>();
    final Set<String> read = new HashSet<>();
    final Map<String, NavigableSet<Integer>> delays = new HashMap<>();
    Map<String, Integer> inputs = Map.of();
    Map<String, Integer> outputs = Map.of();
    String overview = "";
    Object subject = "";
    String method = "";
    @Nullable Timing timing;
  }

  private final Field field;
  private final int lanes;
  private final Shared shared;

  public Pipeline(Field field, int lanes) {
    this(field, lanes, new Shared());
  }

  private Pipeline(Field field, int lanes, Shared shared) {
    this.field = field;
    this.lanes = lanes;
    this.shared = shared;
  }

  /** The same pipeline, for adding blocks that work in another field or on other lanes. */
  public Pipeline over(Field otherField, int otherLanes) {
    return new Pipeline(otherField, otherLanes, shared);
  }

  public Field field() {
    return field;
  }

  public int lanes() {
    return lanes;
  }

  /** The bits of {@code count} field elements. */
  public int elementBits(int count) {
    return count * FieldUnits.widthIn(field);
  }

  /** The bits of a beat of field elements. */
  public int beatBits() {
    return elementBits(lanes);
  }

  /** Puts a template's account of the datapath in the module's header. */
  public void explain(String template, Object subject) {
    shared.overview = template;
    shared.subject = subject;
  }

  /** Adds a sentence to {@link #method}. */
  public void describe(String sentence) {
    shared.method = (shared.method + " " + sentence).strip();
  }

  /**
   * Appends a block with a module of its own.
   *
   * @param purpose the comment above it
   * @param values a public record, whose components the template sees by name
   */
  public Block.Draft add(String name, String template, String purpose, Object values) {
    return add(name, purpose, (tools, suffix) -> tools.render(suffix, template, values));
  }

  /** The same for a template that needs only the field and the lanes. */
  public Block.Draft add(String name, String template, String purpose) {
    return add(name, template, purpose, Map.of());
  }

  public Block.Draft add(String name, String purpose, Block.Source source) {
    if (shared.blocks.stream().anyMatch(block -> block.name().equals(name))) {
      throw new IllegalStateException("two blocks are called " + name);
    }
    Block block = new Block(this, name, purpose, source);
    shared.blocks.add(block);
    return new Block.Draft(block);
  }

  /** {@link Ports} ends a pipeline with the widths of its streams' fields, and its timing. */
  void close(Map<String, Integer> inputs, Map<String, Integer> outputs, Timing timing) {
    shared.inputs = inputs;
    shared.outputs = outputs;
    shared.timing = timing;
  }

  @Override
  public String name() {
    return "pipeline";
  }

  @Override
  public String purpose() {
    return "The datapath.";
  }

  @Override
  public String method() {
    return shared.method;
  }

  @Override
  public Timing timing() {
    return Objects.requireNonNull(shared.timing, "the pipeline has no output");
  }

  @Override
  public VerilogModule render(Library library, String side) {
    List<String> blocks = shared.blocks.stream().map(each -> each.verilog(library, side)).toList();
    // The skid buffer drives it whether or not another block has that port.
    long users = blocks.stream().filter(block -> block.contains(".enable_next(")).count();
    String enableNext = (users > 1 ? "" : "unused_") + "enable_next";
    blocks =
        blocks.stream().map(each -> each.replace("(enable_next)", "(" + enableNext + ")")).toList();
    Contents contents =
        new Contents(
            shared.overview, shared.subject, enableNext, shared.inputs, shared.outputs, blocks);
    return library.add(side + "_" + name(), "stage/pipeline", contents);
  }

  @Override
  public List<Obligation> obligations() {
    return shared.blocks.stream().flatMap(block -> block.obligations().stream()).toList();
  }

  boolean isRead(Signal signal) {
    return shared.read.contains(signal.name());
  }

  /** The wire on which {@code reader} finds the signal at {@code time}. */
  String onTime(Signal signal, int time, Block reader) {
    if (time < signal.time()) {
      throw new IllegalStateException(reader.name() + " reads " + signal.name() + " too early");
    }
    Value definition = signal.definition();
    if (definition != null && !shared.delays.containsKey(signal.name())) {
      String text = definition.text(part -> onTime(part, signal.time(), reader));
      reader.definitions.add(
          "wire "
              + Syntax.rangeOrScalar(signal.width())
              + " "
              + signal.name()
              + " = "
              + text
              + ";");
    }
    int cycles = Math.max(0, time - (signal.time() + signal.holds() - 1));
    NavigableSet<Integer> existing =
        shared.delays.computeIfAbsent(signal.name(), name -> new TreeSet<>(Set.of(0)));
    int nearest = existing.headSet(cycles, true).last();
    shared.read.add(delayed(signal, nearest));
    if (existing.add(cycles)) {
      if (cycles == nearest + 1) {
        reader.definitions.add(register(signal, delayed(signal, nearest), delayed(signal, cycles)));
      } else {
        Block delay = delay(signal, nearest, cycles);
        delay.definitions.addAll(reader.definitions);
        reader.definitions.clear();
        shared.blocks.add(shared.blocks.indexOf(reader), delay);
      }
      shared.read.add(delayed(signal, cycles));
    }
    return delayed(signal, cycles);
  }

  private static String register(Signal signal, String from, String to) {
    String process =
        signal.isControl()
            ? Registers.control(to, "1'b0", from)
            : "always @(posedge clk) if (enable) " + to + " <= " + from + ";";
    return "reg "
        + Syntax.rangeOrScalar(signal.width())
        + " "
        + to
        + ";"
        + Syntax.NEXT_LINE
        + process;
  }

  private Block delay(Signal signal, int from, int to) {
    int cycles = to - from;
    boolean inRam =
        !signal.isControl()
            && cycles >= SHORTEST_DELAY_IN_RAM
            && cycles * signal.width() >= FEWEST_BITS_IN_RAM;
    String name = delayed(signal, to);
    Block block =
        new Block(
                this,
                name,
                "",
                (tools, suffix) -> tools.lib().delayLine(signal.width(), cycles, inRam))
            .connect("reset", signal.isControl() || inRam ? "reset" : "1'b0")
            .connect("in_data", delayed(signal, from));
    block.declare("data", new Signal(name, signal.width(), 0, 1, false, null));
    return block;
  }

  private static String delayed(Signal signal, int cycles) {
    return cycles == 0 ? signal.name() : signal.name() + "_d" + cycles;
  }
}
