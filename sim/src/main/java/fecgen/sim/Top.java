package fecgen.sim;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.hdlgen.Side;
import java.util.Map;
import java.util.TreeMap;

/** An encoder or decoder to simulate: its Verilog, and the ports that it should have. */
record Top(Core core, Role role, Rtl rtl) {
  Side side() {
    return role.of(core);
  }

  Timing claimed() {
    return rtl.timing(role);
  }

  boolean hasErasures() {
    return role == Role.DECODER && core.options().erasures();
  }

  /** Whether it is a list decoder, whose latency and pace are bounds. */
  boolean lists() {
    return role == Role.DECODER && core.list().isPresent();
  }

  int mostPackets() {
    return lists() ? core.list().orElseThrow().plan().listSize() : 1;
  }

  /** A stall this long empties or fills every buffer. A list decoder has none to fill. */
  int longPause() {
    return lists() ? 4 * (side().beatsIn() + side().beatsOut()) : transit();
  }

  Bus bus() {
    return new Bus(side(), hasErasures());
  }

  /** The cycles that a word spends in the core when nothing stalls, at the most. */
  int transit() {
    return Math.max(side().latency(), claimed().latency()) + side().beatsIn() + side().beatsOut();
  }

  /** The width of each port. */
  Map<String, Integer> ports() {
    Map<String, Integer> ports = new TreeMap<>(Map.of("aclk", 1, "aresetn", 1));
    for (String stream : new String[] {"s_axis_", "m_axis_"}) {
      ports.put(stream + "tdata", side().busBits());
      ports.put(stream + "tvalid", 1);
      ports.put(stream + "tready", 1);
      ports.put(stream + "tlast", 1);
    }
    if (hasErasures()) {
      ports.put("s_axis_tuser", side().lanes());
    }
    if (role == Role.DECODER) {
      ports.put("m_axis_tuser", 16);
    }
    return ports;
  }
}
