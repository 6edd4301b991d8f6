package fecgen.formal.harness;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.CoreFiles;
import fecgen.hdlgen.Role;
import java.util.Set;

/**
 * The RTL under proof.
 *
 * @param files the names of its files
 * @param firstEdition those of them that are of the {@linkplain CoreFiles#isFirstEdition first
 *     edition}
 * @param addedToEncoder the cycles that edits have added to the encoder's latency
 */
public record Subject(
    Core core,
    Set<String> files,
    Set<String> firstEdition,
    int addedToEncoder,
    int addedToDecoder) {
  private static final int MOST_ADDED_LATENCY = 256;

  public static Subject of(Core core, CoreFiles found) {
    return new Subject(
        core,
        found.verilog().keySet(),
        found.firstEditionFiles(),
        addedLatency(found, Role.ENCODER, core),
        addedLatency(found, Role.DECODER, core));
  }

  private static int addedLatency(CoreFiles found, Role role, Core core) {
    int planned = role.of(core).latency();
    return Math.max(
        0, found.cycles(role.toString(), "latency", planned + MOST_ADDED_LATENCY) - planned);
  }

  public int resetCycles() {
    return firstEdition.isEmpty() ? 1 : 2;
  }

  boolean isFirstEdition(String module) {
    return firstEdition.contains(module + ".v");
  }

  /** The name of a module's clock enable. */
  String enableOf(String module) {
    return isFirstEdition(module) ? "advance" : "enable";
  }
}
