package fecgen.hdlgen.pipeline;

import fecgen.hdlgen.field.FieldUnits;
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
 * The blocks of an encoder or decoder, which all move together. Every signal knows its time, so the
 * pipeline adds the delays that line up a block's inputs, and the latency needs no separate sum.
 */
public final class Pipeline {
  /** In cycles with no stalls. The latencies count from a word's first beat in. */
  public record Timing(int latency, int lastBeatLatency, int cyclesPerWord) {}

  private final Field field;
  private final int lanes;
  private final List<Block> blocks;
  private final Set<String> read;
  private final Map<String, NavigableSet<Integer>> delays;
  private @Nullable Timing timing;

  public Pipeline(Field field, int lanes) {
    this.field = field;
    this.lanes = lanes;
    blocks = new ArrayList<>();
    read = new HashSet<>();
    delays = new HashMap<>();
  }

  private Pipeline(Pipeline whole, Field field, int lanes) {
    this.field = field;
    this.lanes = lanes;
    blocks = whole.blocks;
    read = whole.read;
    delays = whole.delays;
  }

  /** The same pipeline, for adding blocks that work in another field or on other lanes. */
  public Pipeline over(Field otherField, int otherLanes) {
    return new Pipeline(this, otherField, otherLanes);
  }

  /** Known once {@link Ports} has added the output. */
  public Timing timing() {
    return Objects.requireNonNull(timing, "the pipeline has no output");
  }

  void setTiming(Timing value) {
    timing = value;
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

  /** Appends a block; {@code purpose} is the comment above it. */
  public Block add(String name, String template, String purpose) {
    if (blocks.stream().anyMatch(block -> block.name().equals(name))) {
      throw new IllegalStateException("two blocks are called " + name);
    }
    Block block = new Block(this, name, template, purpose);
    blocks.add(block);
    return block;
  }

  List<Block> blocks() {
    return blocks;
  }

  /** Whether any block so far needs enable_next. */
  boolean looksAhead() {
    return blocks.stream().anyMatch(Block::hasEnableNext);
  }

  boolean isRead(Signal signal) {
    return read.contains(signal.name());
  }

  /** The wire on which {@code reader} finds the signal at {@code time}. */
  String onTime(Signal signal, int time, Block reader) {
    if (time < signal.time()) {
      throw new IllegalStateException(reader.name() + " reads " + signal.name() + " too early");
    }
    Value definition = signal.definition();
    if (definition != null && !delays.containsKey(signal.name())) {
      String text = definition.text(part -> onTime(part, signal.time(), reader));
      reader.definitions().put(signal.name(), text);
    }
    int cycles = Math.max(0, time - (signal.time() + signal.holds() - 1));
    NavigableSet<Integer> existing =
        delays.computeIfAbsent(signal.name(), name -> new TreeSet<>(Set.of(0)));
    int nearest = existing.headSet(cycles, true).last();
    read.add(delayed(signal, nearest));
    if (existing.add(cycles)) {
      Block delay = delay(signal, nearest, cycles);
      delay.definitions().putAll(reader.definitions());
      reader.definitions().clear();
      blocks.add(blocks.indexOf(reader), delay);
      read.add(delayed(signal, cycles));
    }
    return delayed(signal, cycles);
  }

  private Block delay(Signal signal, int from, int to) {
    DelayKind kind = DelayKind.suiting(signal, to - from);
    String name = delayed(signal, to);
    Block block = new Block(this, name, kind.template(), "").resets(kind.resets());
    if (kind != DelayKind.FLAG) {
      block.parameter("WIDTH", signal.width());
    }
    block.parameter("DEPTH", to - from).connect("in_value", delayed(signal, from));
    block.result("value", signal.width(), 0);
    return block;
  }

  private static String delayed(Signal signal, int cycles) {
    return cycles == 0 ? signal.name() : signal.name() + "_d" + cycles;
  }
}
