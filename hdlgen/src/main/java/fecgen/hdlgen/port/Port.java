package fecgen.hdlgen.port;

import fecgen.hdlgen.verilog.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A stream port of a top.
 *
 * @param fields what its bits mean; any others are ignored going in, and 0 coming out
 */
public record Port(String name, boolean input, int width, List<Slice> fields, String meaning) {
  /** A field of a stream, and the bits of a port that carry it. */
  public record Slice(String name, int low, int width) {
    public int of(int port) {
      return port >>> low & ((1 << width) - 1);
    }
  }

  /** Whether it is a signal of the handshake, or tlast, and so a scalar. */
  public boolean isControl() {
    return Set.of("valid", "ready", "last").contains(fields.get(0).name());
  }

  /** The range and a space, as in a declaration. */
  public String range() {
    return isControl() ? "" : Syntax.range(width) + " ";
  }

  public String declaration() {
    return (input ? "input" : "output") + " wire " + range() + name;
  }

  /** The name without "axis_", to go behind an instance's own. */
  public String shortName() {
    return name.replace("axis_", "");
  }

  /** One of its fields, in Verilog. */
  public String select(Slice field) {
    return field.width() == width ? name : Syntax.slice(name, field.low(), field.width());
  }

  /** The bits above its fields. */
  public Optional<String> padding() {
    int used = fields.stream().mapToInt(field -> field.low() + field.width()).max().orElse(0);
    return used == width ? Optional.empty() : Optional.of(Syntax.slice(name, used, width - used));
  }

  /** Its value, from the signals {@code prefix}FIELD. A field with no width given is 0. */
  public String pack(String prefix, Map<String, Integer> widths) {
    List<String> parts = new ArrayList<>();
    int top = width;
    for (int i = fields.size() - 1; i >= 0; i--) {
      Slice field = fields.get(i);
      Integer bits = widths.get(field.name());
      if (bits != null) {
        addZeros(parts, top - field.low() - bits);
        parts.add(prefix + field.name());
        top = field.low();
      }
    }
    addZeros(parts, top);
    return Syntax.concatenation(parts);
  }

  private static void addZeros(List<String> parts, int bits) {
    if (bits > 0) {
      parts.add(Syntax.number(bits, 0));
    }
  }
}
