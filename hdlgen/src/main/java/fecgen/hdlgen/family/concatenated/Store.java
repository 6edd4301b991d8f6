package fecgen.hdlgen.family.concatenated;

import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Value;
import org.jspecify.annotations.Nullable;

/**
 * A RAM with an entry for each symbol of a word, and a bank for each word that is in it at once.
 *
 * @param period the least cycles between words
 */
record Store(Pipeline pipeline, String name, String contents, int period, Writes writes) {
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

  /**
   * A word's entries, whose signals are read at {@code time}. None is written while {@code locked}.
   *
   * @param first the time of the first write
   */
  record Writes(
      Value valid, Fields entry, int time, int first, Walk walk, @Nullable Signal locked) {
    static Writes from(Value valid, Fields entry, int time, Walk walk, @Nullable Signal locked) {
      return new Writes(valid, entry, time, time, walk, locked);
    }

    /** For symbols that come as their blocks do, timed by the word's last. */
    static Writes upTo(Signal valid, Fields entry, Walk walk) {
      return new Writes(valid, entry, valid.time(), valid.time() - walk.span(), walk, null);
    }
  }

  public record WordRam(
      String contents, int width, int banks, Walk writer, Walk reader, boolean locks) {}

  /** Reads from {@code time} on, which must come after the word's last write. */
  Fields read(Value read, int time, Walk walk) {
    int banks = Math.max(2, (time + walk.span() - writes.first()) / period + 1);
    int width = writes.entry().width();
    var values = new WordRam(contents, width, banks, writes.walk(), walk, writes.locked() != null);
    return pipeline
        .add(name + "_ram", "concatenated/word_ram", "Keep " + contents, values)
        .unproved()
        .at(writes.time())
        .in("write", writes.valid())
        .in("locked", writes.locked())
        .in("data", writes.entry())
        .at(time)
        .in("read", read)
        .out("data", writes.entry(), 1);
  }
}
