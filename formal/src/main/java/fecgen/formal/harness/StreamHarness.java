package fecgen.formal.harness;

import fecgen.hdlgen.Role;
import fecgen.hdlgen.port.Port;
import fecgen.hdlgen.port.Side;
import fecgen.hdlgen.verilog.Syntax;
import java.util.ArrayList;
import java.util.List;

/**
 * The stream rules of one top, and those of the blocks inside it.
 *
 * @param bound the cycles from a word's first beat in to its last beat out
 */
public record StreamHarness(Side side, BlockRules blocks, int bound) {
  private static final int LONGEST_FLOW_THROUGH = 12;
  private static final int VIEWS_BEFORE_A_STORE = 7;

  public static Harness of(Subject subject, Role role) {
    Side side = role.of(subject.core());
    int added = role == Role.ENCODER ? subject.addedToEncoder() : subject.addedToDecoder();
    var rules = new BlockRules(subject, role);
    var harness = new StreamHarness(side, rules, added + side.timing().lastBeatLatency());
    List<Property> properties = harness.portRules();
    properties.addAll(rules.properties);
    var timing = new Harness.Timing(harness.bound, side.cyclesPerWord(), false);
    String name = role.toString();
    return Harness.render(subject, name, name, "stream", harness, properties, rules.cuts, timing);
  }

  private List<Property> portRules() {
    List<Property> properties = new ArrayList<>();
    properties.add(
        Property.of(
            "held_while_stalled",
            "A beat that is offered stays valid and unchanged until it is taken.",
            "stall_ends"));
    properties.add(
        Property.of(
            "quiet_in_reset",
            "m_axis_tvalid and s_axis_tready are low after each clock edge in reset.",
            "reset_in_a_stall"));
    List.of(
            Property.of(
                "packet_length",
                "m_axis_tlast is high on beat %s of each packet, and on no other."
                    .formatted(side.beatsOut()),
                "packet_ends"),
            Property.of(
                "no_word_invented",
                "No packet starts before its word does, or ends before its word is whole.",
                "second_word_leaves"),
            Property.of(
                "no_word_lost",
                "Each word's last beat is offered within %s cycles of its first, pauses and stalls aside."
                    .formatted(bound),
                "second_word_leaves"),
            Property.of(
                "takes_input",
                "s_axis_tready is high whenever no whole word is inside and nothing has stalled%s."
                    .formatted(lists() ? ", from the second cycle on" : ""),
                "waits_for_input"))
        .forEach(property -> properties.add(property.scheduled(!lists())));
    return properties;
  }

  public boolean lists() {
    return !side.timing().isFixed();
  }

  /** The most words in the core at once. */
  public int slots() {
    return bound / side.cyclesPerWord() + 1;
  }

  public int clockBits() {
    return Syntax.bitsFor(bound + 2);
  }

  /** How many stages may see the sender's pauses. A block that saw them later would go unhelped. */
  public int views() {
    if (lists() || side.beatsIn() == 1) {
      return 1;
    }
    return side.latency() <= LONGEST_FLOW_THROUGH ? side.latency() + 2 : VIEWS_BEFORE_A_STORE;
  }

  /** The bits of all the output's buses, and of its tlast. */
  public int beatBits() {
    return side.ports().outputBuses().stream().mapToInt(Port::width).sum() + 1;
  }
}
