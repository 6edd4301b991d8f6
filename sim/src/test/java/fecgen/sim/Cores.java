package fecgen.sim;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.Code;
import fecgen.model.field.Field;
import fecgen.model.rs.ReedSolomon;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Codes and cores for tests. */
public final class Cores {
  private Cores() {}

  public static ReedSolomon systematic(int n, int k, int q) {
    return ReedSolomon.systematic(Field.ofOrder(q), n, k);
  }

  static ReedSolomon evaluation(int n, int k, int q) {
    return ReedSolomon.evaluation(Field.ofOrder(q), n, k);
  }

  /** Quick to build, with padding on its buses, values past q, and no gaps in its output. */
  public static Core small() {
    Code code = systematic(10, 4, 11);
    return Core.of(
        code,
        CoreOptions.DEFAULTS
            .withName("small_rs")
            .withErasures(true)
            .withOnFailure(CoreOptions.OnFailure.PASSTHROUGH)
            .withOutput(CoreOptions.Output.CODEWORD));
  }

  /** Writes the Verilog and the manifest, as {@code generate} does. */
  static void write(Core core, Path folder) throws IOException {
    Path rtl = Files.createDirectories(folder.resolve("rtl"));
    for (Map.Entry<String, String> file : core.rtl().entrySet()) {
      Files.writeString(rtl.resolve(file.getKey()), file.getValue());
    }
    Files.writeString(folder.resolve(core.name() + ".json"), core.manifest());
  }
}
