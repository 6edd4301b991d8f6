package fecgen.bench;

import fecgen.model.Code;
import fecgen.model.internal.spec.CodeOptions;
import fecgen.synth.Measurement;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** Cores that take many symbols a clock, mapped to AMD 7-series. */
final class LanesPart {
  /** What 100G Ethernet gives its encoder: 100 Gbit/s after 256b/257b transcoding. */
  private static final double MESSAGE_MBPS = 100_000.0 * 257 / 256;

  private static final int WORDS = 300;

  record Row(String name, String code, String core) {
    String options() {
      return code + " " + core;
    }
  }

  private static final List<Row> ROWS =
      List.of(
          new Row("`kp4`, 32 lanes", "--preset kp4", "--lanes 32"),
          new Row("`kp4`, 32 lanes, syndrome", "--preset kp4", "--lanes 32 --solver syndrome"),
          new Row("`kr4`, 16 lanes", "--preset kr4", "--lanes 16"),
          new Row("`kr4`, 16 lanes, syndrome", "--preset kr4", "--lanes 16 --solver syndrome"),
          new Row(
              "(255,239), erasures, 8 lanes", "--n 255 --k 239 --q 256", "--lanes 8 --erasures"));

  private record Half(String side, Fecgen.Timing timing, Measurement mapped) {}

  private LanesPart() {}

  static String measure() throws Exception {
    return measure(ROWS);
  }

  static String measure(List<Row> rows) throws Exception {
    List<List<Half>> results = Jobs.map(rows, LanesPart::run);
    var table =
        new Table(
            "Core",
            "Side",
            "Cycles a word",
            "Latency",
            "LUTs",
            "Flip-flops",
            "RAMs (18 Kb)",
            "LUT levels",
            "Logic delay (ns)",
            "MHz needed for 100G");
    for (int i = 0; i < rows.size(); i++) {
      Code code = CodeOptions.parse(rows.get(i).code()).toCode();
      for (Half half : results.get(i)) {
        int cycles = Objects.requireNonNull(half.timing().cyclesPerWord());
        table.add(
            rows.get(i).name(),
            half.side(),
            cycles,
            half.timing().latency(),
            half.mapped().luts(),
            half.mapped().flipFlops(),
            half.mapped().blockRams(),
            half.mapped().depth(),
            Table.decimal(half.mapped().logicDelayNs(), 2),
            Table.decimal(mhzFor100G(code, cycles), 1));
      }
    }
    return table.toString();
  }

  /** For a code over a binary field. */
  static double mhzFor100G(Code code, int cyclesPerWord) {
    return MESSAGE_MBPS * cyclesPerWord / code.dimension() / code.field().degree();
  }

  private static List<Half> run(Row row) throws IOException {
    Fecgen.Cosim simulated = Fecgen.cosim(row.options() + " --words " + WORDS);
    var decoder =
        new Half("decoder", simulated.decoder(), Fecgen.synth(row.options(), "decoder", "xc7"));
    // The solver is no part of the encoder.
    return row.core().contains("--solver")
        ? List.of(decoder)
        : List.of(
            decoder,
            new Half(
                "encoder", simulated.encoder(), Fecgen.synth(row.options(), "encoder", "xc7")));
  }
}
