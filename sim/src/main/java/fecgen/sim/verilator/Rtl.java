package fecgen.sim.verilator;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.CoreFiles;
import fecgen.hdlgen.Role;
import fecgen.hdlgen.design.Designer;
import fecgen.model.InvalidInputException;
import fecgen.tools.ToolFailedException;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The Verilog to simulate, and the timing that its manifest claims.
 *
 * @param files as {@link CoreFiles#verilog} gives them
 * @param firstEdition as {@link CoreFiles#isFirstEdition} says
 * @param folder where they came from, unless they were generated just now
 */
public record Rtl(
    SortedMap<String, String> files,
    Timing encoder,
    Timing decoder,
    boolean firstEdition,
    @Nullable Path folder) {
  public static Rtl generated(Core core) {
    return of(CoreFiles.generated(core), null);
  }

  public static Rtl read(Path folder, Core core) {
    return of(CoreFiles.read(folder, core), folder);
  }

  /** What synthesis makes of these files, held to the same timing. */
  public Rtl after(UnaryOperator<SortedMap<String, String>> synthesis) {
    try {
      return new Rtl(synthesis.apply(files), encoder, decoder, firstEdition, folder);
    } catch (ToolFailedException e) {
      if (folder == null) {
        throw e;
      }
      throw new InvalidInputException(
          "the Verilog in %s does not synthesize: %s".formatted(folder, e.getMessage()));
    }
  }

  public int resetCycles() {
    return firstEdition ? 2 : 1;
  }

  Timing timing(Role role) {
    return role == Role.ENCODER ? encoder : decoder;
  }

  private static Rtl of(CoreFiles files, @Nullable Path folder) {
    return new Rtl(
        files.verilog(),
        claimed(files, Role.ENCODER),
        claimed(files, Role.DECODER),
        files.isFirstEdition(),
        folder);
  }

  private static Timing claimed(CoreFiles files, Role role) {
    return new Timing(
        files.cycles(role.toString(), "latency", Designer.MOST_CYCLES),
        files.cycles(role.toString(), "cycles_per_word", Designer.MOST_CYCLES));
  }
}
