package fecgen.hdlgen.concatenated;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A RAM with an entry for each symbol of a word, and a bank for each word that is in it at once.
 */
public final class Store {
  /**
   * How one side walks through a word's entries, up or down, and perhaps several times over.
   *
   * @param span the cycles from its first step to its last, when the input has no gaps
   */
  public record Walk(int first, int last, int passes, int span) {
    /** One pass, with a step every {@code pitch} cycles. */
    static Walk of(int first, int last, int pitch) {
      return new Walk(first, last, 1, Math.abs(last - first) * pitch);
    }

    Walk repeated(int times, int period) {
      return new Walk(first, last, times, (times - 1) * period + span);
    }
  }

  /** A part of each entry. */
  public record Column(String name, int width) {}

  private final Block block;
  private final int period;
  private final List<Column> columns = new ArrayList<>();
  private int firstWrite;

  /** Words come at least {@code period} cycles apart. */
  Store(Pipeline pipeline, String name, String contents, int period) {
    this.period = period;
    block =
        pipeline
            .add(name, "concatenated/store", "Keep " + contents)
            .resets()
            .with("contents", contents)
            .with("columns", columns);
  }

  /** For symbols that come as their blocks do, timed by the word's last. */
  Store writesUpTo(Signal write, Walk walk) {
    writes(write, write.time(), walk, null);
    firstWrite -= walk.span();
    return this;
  }

  /** Writes from {@code time} on, except while {@code locked}. */
  Store writes(Value write, int time, Walk walk, @Nullable Signal locked) {
    firstWrite = time;
    block.with("writer", walk).with("locks", locked != null).at(time).in("write", write);
    if (locked != null) {
      block.in("locked", locked);
    }
    return this;
  }

  /** Adds a column, unless its value is null. */
  Store keeps(String name, @Nullable Signal value) {
    return value == null ? this : keeps(name, value, value.width());
  }

  Store keeps(String name, Value value, int width) {
    columns.add(new Column(name, width));
    block.in(name, value);
    return this;
  }

  /** Reads from {@code time} on, which must come after the word's last write. */
  Store reads(Value read, int time, Walk walk) {
    int lifetime = time + walk.span() - firstWrite;
    block.with("reader", walk).with("banks", Math.max(2, lifetime / period + 1));
    block.at(time).in("read", read);
    return this;
  }

  /** A column of the entry that was last read. */
  Signal column(String name) {
    return column(name, 0);
  }

  /** The same, timed by the read that comes {@code later} cycles after the first. */
  Signal column(String name, int later) {
    Column column = columns.stream().filter(it -> it.name().equals(name)).findAny().orElseThrow();
    return block.out(name, column.width(), 1 + later);
  }
}
