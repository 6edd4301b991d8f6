package fecgen.sim.verilator;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.hdlgen.Side;
import java.util.Map;
import java.util.TreeMap;

/** An encoder or decoder to simulate: its Verilog, and the ports that it should have. */
public record Top(Core core, Role role, Rtl rtl) {
  public Side side() {
    return role.of(core);
  }

  public Timing claimed() {
    return rtl.timing(role);
  }

  public boolean hasErasures() {
    return role == Role.DECODER && core.options().erasures();
  }

  /** Whether it is a list decoder, whose latency and cycles a word are bounds. */
  public boolean lists() {
    return role == Role.DECODER && core.list().isPresent();
  }

  public int mostPackets() {
    return lists() ? core.list().orElseThrow().plan().listSize() : 1;
  }

  /** A stall this long empties or fills every buffer. A list decoder has none to fill. */
  public int longPause() {
    return lists() ? 4 * (side().beatsIn() + side().beatsOut()) : transit();
  }

  public Bus bus() {
    return new Bus(side(), hasErasures());
  }

  /** The cycles that a word spends in the core when nothing stalls, at the most. */
  public int transit() {
    return Math.max(side().latency(), claimed().latency()) + side().beatsIn() + side().beatsOut();
  }

  /** The width of each port. */
  public Map<String, Integer> ports() {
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
