package fecgen.bench;

import fecgen.synth.Measurement;
import java.io.IOException;
import java.util.List;

/** Decoders mapped to AMD 7-series, beside the figures that AMD publishes for its own. */
final class VendorPart {
  /** {@code code} is also the key to the vendor's figures. */
  record Row(String code, String options) {}

  static final List<Row> ROWS =
      List.of(
          new Row("DVB", "--preset dvb"),
          new Row("(255,239)", "--n 255 --k 239 --q 256"),
          new Row("CCSDS", "--preset ccsds"));

  private static final String SOLVER = "--solver syndrome";

  private VendorPart() {}

  static String measure() throws Exception {
    return report(
        ROWS, Jobs.map(ROWS, row -> Fecgen.synth(row.options() + " " + SOLVER, "decoder", "xc7")));
  }

  static String report(List<Row> rows, List<Measurement> results) throws IOException {
    List<Peers.Published> vendors = Peers.load().vendors();
    var table = new Table("Decoder", "Code", "Tools", "LUTs", "Flip-flops", "RAMs (18 Kb)");
    for (int i = 0; i < rows.size(); i++) {
      String code = rows.get(i).code();
      Measurement ours = results.get(i);
      String name = "**fecgen**" + Table.options(SOLVER);
      table.add(name, code, "Yosys", ours.luts(), ours.flipFlops(), ours.blockRams());
      for (Peers.Published theirs : vendors) {
        if (theirs.code().equals(code)) {
          table.add(
              theirs.name(),
              code,
              "AMD's, as published",
              theirs.luts(),
              theirs.flipFlops(),
              theirs.blockRams());
        }
      }
    }
    return table.toString();
  }
}
