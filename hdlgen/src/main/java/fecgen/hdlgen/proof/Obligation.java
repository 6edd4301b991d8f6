package fecgen.hdlgen.proof;

import fecgen.model.field.Field;
import java.util.Map;

/**
 * Something that {@code prove} must show of a block. A {@code name} starts the names of its
 * properties, which users' scripts rely on; a {@code path} leads from the stage to the instance.
 */
public sealed interface Obligation {
  /**
   * It is never written when full, nor read when empty.
   *
   * @param perWord the entries that a word usually has; a hint, which no proof assumes
   * @param scheduled whether its reads and writes follow from the fixed schedule alone
   */
  record Fifo(String name, String path, int depth, int perWord, boolean scheduled)
      implements Obligation {}

  /** It passes on each beat once, in order. A beat is these fields, the last rightmost. */
  record SkidBuffer(String path, Map<String, Integer> widths) implements Obligation {}

  /** Each of its pages of {@code size} symbols is read to the end before it is written again. */
  record Interleaver(String name, String path, int size) implements Obligation {}

  /**
   * It agrees with the field's definition on every input. A port that it lacks has 0 bits.
   *
   * @param operation as the harness's template names it
   */
  record FieldUnit(
      String name, String module, Field field, String operation, String statement, Shape shape) {}

  /** The widths of a unit's ports a, b and y, over all its lanes, and its latency. */
  record Shape(int aBits, int bBits, int yBits, int lanes, int cycles) {}
}
