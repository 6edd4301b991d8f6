package fecgen.hdlgen.muller;

import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Named signals that share each entry of a memory. */
record Fields(Map<String, Signal> signals) {
  static Fields of(String name, Signal signal) {
    return new Fields(Map.of(name, signal));
  }

  /** All that comes with each beat. The mark of a cut word has a meaning on the last only. */
  static Fields arriving(Ports.Input input, boolean erasures) {
    return of("received", input.data())
        .and("erased", erasures ? input.erased() : null)
        .and("early_tlast", input.earlyTlast().after(1 - input.framing().word().beats()));
  }

  /** These and one more, unless it is null. */
  Fields and(String name, @Nullable Signal signal) {
    Map<String, Signal> more = new LinkedHashMap<>(signals);
    if (signal != null) {
      more.put(name, signal);
    }
    return new Fields(more);
  }

  Signal get(String name) {
    return Objects.requireNonNull(signals.get(name), name);
  }

  @Nullable Signal find(String name) {
    return signals.get(name);
  }

  /** When the last of them is ready. */
  int time() {
    return Collections.max(signals.values().stream().map(Signal::time).toList());
  }
}
