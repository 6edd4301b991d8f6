package fecgen.hdlgen.pipeline;

import fecgen.hdlgen.verilog.Syntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Named signals that travel together. As one value, the first is rightmost. */
public record Fields(Map<String, Signal> signals) implements Value {
  public static Fields of(String name, Signal signal) {
    return new Fields(Map.of(name, signal));
  }

  /** These and one more, unless it is null. */
  public Fields and(String name, @Nullable Signal signal) {
    Map<String, Signal> more = new LinkedHashMap<>(signals);
    if (signal != null) {
      more.put(name, signal);
    }
    return new Fields(more);
  }

  public Fields map(BiFunction<String, Signal, Signal> change) {
    Map<String, Signal> changed = new LinkedHashMap<>(signals);
    changed.replaceAll(change);
    return new Fields(changed);
  }

  public Signal get(String name) {
    return Objects.requireNonNull(signals.get(name), name);
  }

  public @Nullable Signal find(String name) {
    return signals.get(name);
  }

  /** When the last of them is ready. */
  public int time() {
    return signals.values().stream().mapToInt(Signal::time).max().orElseThrow();
  }

  public int width() {
    return signals.values().stream().mapToInt(Signal::width).sum();
  }

  List<Signal> highestFirst() {
    List<Signal> all = new ArrayList<>(signals.values());
    Collections.reverse(all);
    return all;
  }

  Map<String, Integer> widths() {
    Map<String, Integer> widths = new LinkedHashMap<>();
    signals.forEach((name, signal) -> widths.put(name, signal.width()));
    return widths;
  }

  @Override
  public String text(Function<Signal, String> onTime) {
    return Syntax.concatenation(highestFirst().stream().map(onTime).toList());
  }
}
