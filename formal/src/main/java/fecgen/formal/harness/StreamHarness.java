package fecgen.formal.harness;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Side;
import fecgen.hdlgen.pipeline.QueuePlan;
import fecgen.hdlgen.verilog.Library;
import fecgen.hdlgen.verilog.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The stream rules of one top, and those of the queues inside it. */
public final class StreamHarness {
  /** A queue that usually takes {@code perWord} entries from a word. No proof assumes so. */
  public record Queue(String name, int depth, int perWord) {
    public int addressBits() {
      return Syntax.bitsFor(depth - 1);
    }

    /** The count of words in it cannot wrap before the queue is overrun. */
    public int tallyBits() {
      return Syntax.bitsFor(Syntax.ceilDiv(depth, perWord) + 1);
    }
  }

  private static final int LONGEST_FLOW_THROUGH = 12;
  private static final int VIEWS_BEFORE_A_STORE = 7;
  private static final Probe ENABLE = new Probe("enable", "dut.enable", 1);

  private final Core core;
  private final boolean decodes;
  private final boolean lists;
  private final Side side;
  private final int bound;
  private final int slots;
  private final List<Property> properties = new ArrayList<>();
  private final List<String> cuts = new ArrayList<>();
  private final List<Queue> queues = new ArrayList<>();
  private final Map<String, Integer> transposers = new LinkedHashMap<>();

  private StreamHarness(Core core, boolean decodes, int addedLatency) {
    this.core = core;
    this.decodes = decodes;
    lists = decodes && core.list().isPresent();
    side = decodes ? core.decoder() : core.encoder();
    bound = addedLatency + (lists ? side.cyclesPerWord() : core.lastBeatLatency(decodes));
    slots = bound / side.cyclesPerWord() + 1;
  }

  /** The RTL may have been edited to take {@code addedLatency} more cycles. */
  public static Harness of(Core core, boolean decodes, int addedLatency) {
    StreamHarness harness = new StreamHarness(core, decodes, addedLatency);
    harness.addPortRules();
    core.modules().forEach(harness::addRulesOf);
    return harness.render();
  }

  private void addPortRules() {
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
                    .formatted(lists ? ", from the second cycle on" : ""),
                "waits_for_input"))
        .forEach(property -> properties.add(property.scheduled(!lists)));
  }

  private void addRulesOf(Library.Entry entry) {
    String prefix = side.top() + "_";
    if (!entry.module().startsWith(prefix)) {
      return;
    }
    String block = entry.module().substring(prefix.length());
    switch (entry.template()) {
      case "stream/outlet" -> addOutlet(entry, "dut.u_" + block + ".");
      case "stream/transposer" -> addTransposer(entry, block);
      case "stream/buffer" -> {
        int kept = Values.number(entry, "kept");
        Queue queue = new Queue(block, Values.number(entry, "depth"), kept);
        addQueue(queue, "dut.u_" + block + ".", "in_write", "in_read", true);
      }
      case "solver/erasures" -> {
        int depth = Values.of(entry, "plan", QueuePlan.class).queueDepth();
        if (depth > 0) {
          String path = "dut.u_" + block.replaceFirst("_erasures$", ".u_erasures.");
          addQueue(new Queue(block, depth, 1), path, "push", "pop", false);
        }
      }
      default -> {}
    }
  }

  private void addOutlet(Library.Entry entry, String path) {
    List<Probe> probes = new ArrayList<>(List.of(ENABLE));
    probes.add(new Probe("outlet_in_valid", path + "in_valid", 1));
    probes.add(new Probe("outlet_in_last", path + "in_last", 1));
    probes.add(new Probe("outlet_in_data", path + "in_data", Values.number(entry, "dataBits")));
    cuts.add(path + "in_data");
    if (decodes) {
      int bits = Values.number(entry, "statusBits");
      probes.add(new Probe("outlet_in_status", path + "in_status", bits));
      cuts.add(path + "in_status");
    }
    properties.add(
        Property.of(
                "outlet_not_overrun",
                "The outlet and its spare pass on each beat of the pipeline once, in order.",
                fillsSpare() ? "stall_with_full_spare" : "stall_ends")
            .reading(probes));
  }

  /** The spare takes only a beat that comes right behind a stalled one. */
  private boolean fillsSpare() {
    return side.beatsOut() == side.cyclesPerWord();
  }

  private void addQueue(Queue queue, String path, String write, String read, boolean scheduled) {
    String name = queue.name();
    queues.add(queue);
    List<Probe> probes = new ArrayList<>(List.of(ENABLE));
    probes.add(new Probe(name + "_write", path + write, 1));
    probes.add(new Probe(name + "_read", path + read, 1));
    properties.add(
        Property.of(
                name + "_not_overrun",
                "Its %s entries are never written when all in use, nor read when none is."
                    .formatted(queue.depth()),
                name + "_is_read")
            .reading(List.copyOf(probes))
            .scheduled(scheduled));
    for (String address : List.of("write_address", "read_address")) {
      probes.add(new Probe(name + "_" + address, path + address, queue.addressBits()));
    }
    properties.add(
        Property.of(
                name + "_addresses",
                "Writes and reads each go round all %s entries in order.".formatted(queue.depth()),
                name + "_wraps")
            .reading(probes));
  }

  private void addTransposer(Library.Entry entry, String name) {
    int size = Values.number(entry, "rows") * Values.number(entry, "columns");
    String path = "dut.u_" + name + ".";
    transposers.put(name, size);
    properties.add(
        Property.of(
                name + "_not_overrun",
                "A page is read to its end before the next word can be written to it.",
                name + "_swaps")
            .reading(
                List.of(
                    ENABLE,
                    new Probe(name + "_word_written", path + "word_written", 1),
                    new Probe(
                        name + "_read_address", path + "read_address", Syntax.bitsFor(size - 1))))
            .scheduled(true));
  }

  /** How many stages may see the sender's pauses. A block that saw them later would go unhelped. */
  private int views() {
    if (lists || side.beatsIn() == 1) {
      return 1;
    }
    return side.latency() <= LONGEST_FLOW_THROUGH ? side.latency() + 2 : VIEWS_BEFORE_A_STORE;
  }

  private Harness render() {
    Map<String, Object> values = new HashMap<>();
    values.put("side", side);
    values.put("decodes", decodes);
    values.put("lists", lists);
    values.put("erasures", decodes && core.options().erasures());
    values.put("bound", bound);
    values.put("slots", slots);
    values.put("clockBits", Syntax.bitsFor(bound + 2));
    values.put("views", views());
    values.put("outlet", !cuts.isEmpty());
    values.put("fillsSpare", fillsSpare());
    values.put("queues", queues);
    values.put("transposers", transposers);
    values.put(
        "probes", properties.stream().flatMap(each -> each.probes().stream()).distinct().toList());
    String role = decodes ? "decoder" : "encoder";
    Harness.Timing timing = new Harness.Timing(bound, side.cyclesPerWord(), false);
    return Harness.render(core, role, role, "stream", values, properties, cuts, timing);
  }
}
