package fecgen.formal.harness;

import fecgen.hdlgen.verilog.Library;
import java.util.Objects;

/** Reads back what a module's template was given. */
final class Values {
  private Values() {}

  static <T> T of(Library.Entry entry, String key, Class<T> type) {
    return type.cast(Objects.requireNonNull(entry.values().get(key), key));
  }

  static int number(Library.Entry entry, String key) {
    return of(entry, key, Integer.class);
  }
}
