package fecgen.bench;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.internal.spec.CodeOptions;
import fecgen.synth.Packing;
import java.io.IOException;
import java.util.List;

/** How the default decoder grows with the number of check symbols. */
final class GrowthPart {
  private static final int N = 255;
  private static final List<Integer> CHECKS = List.of(4, 8, 16, 32, 64);

  private GrowthPart() {}

  static String measure() throws Exception {
    List<Packing> results = Jobs.map(CHECKS, GrowthPart::pack);
    var table = new Table("Decoder", "n-k", "LC", "RAMs", "LC a check symbol", "Within an HX8K");
    for (int i = 0; i < CHECKS.size(); i++) {
      int checks = CHECKS.get(i);
      Packing packing = results.get(i);
      table.add(
          "(%d,%d)".formatted(N, N - checks),
          checks,
          packing.logicCells().used(),
          packing.blockRams().used(),
          Table.decimal((double) packing.logicCells().used() / checks, 0),
          packing.fits() ? "yes" : "does not fit");
    }
    return table.toString();
  }

  private static Packing pack(int checks) throws IOException {
    String options = "--n %d --k %d --q 256".formatted(N, N - checks);
    System.err.println("bench: packing " + options);
    Core core = Core.of(CodeOptions.parse(options).toCode(), CoreOptions.DEFAULTS);
    return Packing.of(core, core.decoder());
  }
}
