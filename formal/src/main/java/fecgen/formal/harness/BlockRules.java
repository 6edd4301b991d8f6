package fecgen.formal.harness;

import fecgen.hdlgen.Role;
import fecgen.hdlgen.port.Side;
import fecgen.hdlgen.proof.Obligation;
import fecgen.hdlgen.verilog.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The properties that a top's blocks ask for, and the signals that those read. */
public final class BlockRules {
  /** A FIFO, as the harness counts its contents. */
  public record Fifo(String name, int depth, int perWord) {
    public int addressBits() {
      return Syntax.bitsFor(depth - 1);
    }

    /** The count of words in it cannot wrap before the FIFO overflows. */
    public int tallyBits() {
      return Syntax.bitsFor(Syntax.ceilDiv(depth, perWord) + 1);
    }
  }

  final List<Property> properties = new ArrayList<>();
  final List<String> cuts = new ArrayList<>();

  private final List<Fifo> fifos = new ArrayList<>();
  private final List<Obligation.Interleaver> interleavers = new ArrayList<>();
  private final Map<String, Integer> skidFields = new LinkedHashMap<>();
  private final List<String> skidData = new ArrayList<>();
  private final boolean firstEdition;
  private final Side side;
  private String stage = "";

  BlockRules(Subject subject, Role role) {
    side = role.of(subject.core());
    firstEdition = subject.isFirstEdition(side.top());
    subject.core().obligations(role).forEach(this::addStage);
  }

  private void addStage(String instance, List<Obligation> obligations) {
    stage = firstEdition ? "dut." : "dut." + instance + ".";
    for (Obligation obligation : obligations) {
      if (obligation instanceof Obligation.Fifo fifo) {
        add(fifo);
      } else if (obligation instanceof Obligation.Interleaver interleaver) {
        add(interleaver);
      } else {
        add((Obligation.SkidBuffer) obligation);
      }
    }
  }

  public List<Fifo> fifos() {
    return fifos;
  }

  public List<Obligation.Interleaver> interleavers() {
    return interleavers;
  }

  /** The widths of the fields that the skid buffer passes on; none if the top has none. */
  public Map<String, Integer> skidFields() {
    return skidFields;
  }

  /** The probes that together hold those fields, the highest first. */
  public List<String> skidData() {
    return skidData;
  }

  /** A skid buffer fills only with a beat that comes right behind a stalled one. */
  public boolean fillsSkid() {
    return side.beatsOut() == side.cyclesPerWord();
  }

  private List<Probe> probes() {
    return new ArrayList<>(
        List.of(new Probe("enable", stage + (firstEdition ? "advance" : "enable"), 1)));
  }

  /** In the first edition, an instance had the name that its properties still have. */
  private String path(String path, String name) {
    return stage + (firstEdition ? "u_" + name.replace("solver_", "solver.u_") : path) + ".";
  }

  private void add(Obligation.SkidBuffer skid) {
    String path = path(skid.path(), "outlet");
    skidFields.putAll(skid.widths());
    int width = skidFields.values().stream().mapToInt(Integer::intValue).sum();
    int dataBits = firstEdition ? side.lanes() * side.symbolBits() : width;
    List<Probe> probes = probes();
    if (dataBits < width) {
      probes.add(new Probe("skid_status", path + "in_status", width - dataBits));
    }
    probes.add(new Probe("skid_bits", path + "in_data", dataBits));
    for (Probe data : probes.subList(1, probes.size())) {
      skidData.add(data.name());
      cuts.add(data.path());
    }
    probes.add(new Probe("skid_valid", path + "in_valid", 1));
    probes.add(new Probe("skid_last", path + "in_last", 1));
    String statement = "The skid buffer passes on each beat of the pipeline once, in order.";
    String cover = fillsSkid() ? "stall_with_full_spare" : "stall_ends";
    properties.add(Property.of("outlet_not_overrun", statement, cover).reading(probes));
  }

  private void add(Obligation.Fifo obligation) {
    String name = obligation.name();
    String path = path(obligation.path(), name);
    Fifo fifo = new Fifo(name, obligation.depth(), obligation.perWord());
    fifos.add(fifo);
    boolean pushes = firstEdition && !obligation.scheduled();
    List<Probe> probes = probes();
    probes.add(new Probe(name + "_write", path + (pushes ? "push" : "in_write"), 1));
    probes.add(new Probe(name + "_read", path + (pushes ? "pop" : "in_read"), 1));
    String bounded = "Its %s entries are never written when all in use, nor read when none is.";
    properties.add(
        Property.of(name + "_not_overrun", bounded.formatted(fifo.depth()), name + "_is_read")
            .reading(List.copyOf(probes))
            .scheduled(obligation.scheduled()));
    for (String address : List.of("write_address", "read_address")) {
      probes.add(new Probe(name + "_" + address, path + address, fifo.addressBits()));
    }
    String ordered = "Writes and reads each go round all %s entries in order.";
    properties.add(
        Property.of(name + "_addresses", ordered.formatted(fifo.depth()), name + "_wraps")
            .reading(probes));
  }

  private void add(Obligation.Interleaver interleaver) {
    String name = interleaver.name();
    String path = path(interleaver.path(), name);
    interleavers.add(interleaver);
    List<Probe> probes = probes();
    probes.add(new Probe(name + "_word_written", path + "word_written", 1));
    int addressBits = Syntax.bitsFor(interleaver.size() - 1);
    probes.add(new Probe(name + "_read_address", path + "read_address", addressBits));
    String statement = "A page is read to its end before the next word can be written to it.";
    properties.add(
        Property.of(name + "_not_overrun", statement, name + "_swaps")
            .reading(probes)
            .scheduled(true));
  }
}
