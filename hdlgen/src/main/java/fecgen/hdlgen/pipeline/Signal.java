package fecgen.hdlgen.pipeline;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A wire of a pipeline, and when it carries a word's value.
 *
 * @param time cycles after the word's first beat entered the core, with no gaps in the input; for a
 *     signal that changes with every beat, the time of the first
 * @param holds for how many cycles the value is sure to stay
 * @param isControl whether it starts work, so that reset must clear it
 * @param definition what drives it, if no block does
 */
public record Signal(
    String name, int width, int time, int holds, boolean isControl, @Nullable Value definition)
    implements Value {
  /** A control flag made of other signals. It is delayed as one, and so ends in a register. */
  public static Signal flag(String name, int time, Value definition) {
    return new Signal(name, 1, time, 1, true, definition);
  }

  /** One that is outside the schedule, such as a port of the pipeline's own module. */
  public static Signal port(String name, int width) {
    return new Signal(name, width, 0, 1, false, null);
  }

  /** Several signals as one. */
  public static Signal joined(String name, Fields parts) {
    return new Signal(name, parts.width(), parts.time(), 1, false, parts);
  }

  @Override
  public String text(Function<Signal, String> onTime) {
    return onTime.apply(this);
  }

  /** The same wire, timed by the beat that comes {@code beats} later. */
  public Signal after(int beats) {
    return new Signal(name, width, time + beats, holds, isControl, definition);
  }

  public Signal holding(int cycles) {
    return new Signal(name, width, time, cycles, isControl, definition);
  }
}
