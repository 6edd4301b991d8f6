package fecgen.sim.verilator;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.hdlgen.port.Side;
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
    return side().hasErasures();
  }

  /** Whether it is a list decoder, whose latency and cycles a word are bounds. */
  public boolean lists() {
    return !side().timing().isFixed();
  }

  /** A stall this long empties or fills every buffer. A list decoder has none to fill. */
  public int longPause() {
    return lists() ? 4 * (side().beatsIn() + side().beatsOut()) : transit();
  }

  public Bus bus() {
    return new Bus(side());
  }

  /** The cycles that a word spends in the core when nothing stalls, at the most. */
  public int transit() {
    return Math.max(side().latency(), claimed().latency()) + side().beatsIn() + side().beatsOut();
  }

  /** The width of each port. */
  public Map<String, Integer> ports() {
    Map<String, Integer> ports = new TreeMap<>(Map.of("aclk", 1, "aresetn", 1));
    side().ports().all().forEach(port -> ports.put(port.name(), port.width()));
    return ports;
  }
}
