package fecgen.hdlgen.delivery;

import fecgen.hdlgen.Side;
import java.util.ArrayList;
import java.util.List;

/** A stream port of a top module. The clock and the reset are not listed. */
public record Port(String name, boolean input, int width, String meaning) {
  static final int STATUS_BITS = 16;

  static List<Port> of(Side side, boolean decodes, boolean erasures) {
    int bits = side.symbolBits();
    String layout =
        side.lanes() == 1
            ? "One symbol, in %s.".formatted(bits == 1 ? "bit 0" : "bits `[" + (bits - 1) + ":0]`")
            : "%s lanes of one symbol each, the earliest lowest: lane i is %s."
                .formatted(side.lanes(), bits == 1 ? "bit i" : "`[%s*i +: %1$s]`".formatted(bits));
    boolean padded = side.busBits() > side.lanes() * bits;

    List<Port> ports = new ArrayList<>();
    ports.add(new Port("s_axis_tvalid", true, 1, "A beat is offered to the core."));
    ports.add(new Port("s_axis_tready", false, 1, "The core can take a beat."));
    ports.add(
        new Port(
            "s_axis_tdata",
            true,
            side.busBits(),
            layout + (padded ? " The bits above are ignored." : "")));
    ports.add(new Port("s_axis_tlast", true, 1, "A word's last beat. May be tied to 0."));
    if (erasures) {
      ports.add(new Port("s_axis_tuser", true, side.lanes(), "Bit i marks lane i as erased."));
    }
    ports.add(new Port("m_axis_tvalid", false, 1, "The core offers a beat."));
    ports.add(new Port("m_axis_tready", true, 1, "The receiver can take a beat."));
    ports.add(
        new Port(
            "m_axis_tdata",
            false,
            side.busBits(),
            layout + (padded ? " The bits above are 0." : "")));
    ports.add(new Port("m_axis_tlast", false, 1, "A word's last beat."));
    if (decodes) {
      String status = "On a last beat, bit 0 is `failed` and bits 15:2 count the errors; else 0.";
      ports.add(new Port("m_axis_tuser", false, STATUS_BITS, status));
    }
    return ports;
  }

  /** The same port on a list decoder. */
  Port forLists() {
    String text =
        switch (name) {
          case "m_axis_tlast" -> "The last beat of a word, or of an entry in its list.";
          case "m_axis_tuser" ->
              "On a last beat, bit 0 is `failed`, bit 1 says that another entry follows, and bits 15:2 count the errors; else 0.";
          default -> meaning;
        };
    return new Port(name, input, width, text);
  }

  /** The range and a space, as in a declaration; nothing for a single bit. */
  public String range() {
    return width == 1 ? "" : "[" + (width - 1) + ":0] ";
  }

  /** The name without "axis_", to go behind an instance's own. */
  public String shortName() {
    return name.replace("axis_", "");
  }
}
