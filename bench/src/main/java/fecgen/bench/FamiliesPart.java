package fecgen.bench;

import fecgen.model.Code;
import fecgen.model.internal.spec.CodeOptions;
import fecgen.synth.Measurement;
import java.io.IOException;
import java.util.List;

/** Realistic cores of every family on the iCE40 HX8K, each co-simulated before it is placed. */
final class FamiliesPart {
  private static final int WORDS = 64;

  record Row(String code, String core) {
    Row(String code) {
      this(code, "");
    }

    String options() {
      return (code + " " + core).strip();
    }
  }

  record Result(Measurement encoder, Measurement decoder) {}

  static final List<Row> ROWS =
      List.of(
          new Row("--code rs --n 15 --k 9 --q 16"),
          new Row("--code repetition --n 5 --k 1 --q 2"),
          new Row("--code hamming --n 7 --k 4 --q 2"),
          new Row("--code hamming --n 72 --k 64 --q 2", "--lanes 72"),
          new Row("--code bch --n 255 --k 223 --q 2"),
          new Row("--code bch --n 4148 --k 4096 --q 2", "--lanes 8"),
          new Row("--code hadamard --n 256 --k 8 --q 2"),
          new Row("--code reed-muller --n 32 --k 6 --q 2"),
          new Row("--code reed-muller --n 64 --k 22 --q 2"),
          new Row("--code reed-muller --n 25 --k 6 --q 5"),
          new Row("--outer rs:15,9,16 --inner hamming:8,4,2"),
          new Row("--preset hqc-128"),
          new Row("--code hermitian --n 64 --k 20 --q 16"),
          new Row("--code garcia-stichtenoth --n 192 --k 47 --q 16"));

  private FamiliesPart() {}

  static String measure() throws Exception {
    return report(ROWS, Jobs.map(ROWS, FamiliesPart::run));
  }

  static String report(List<Row> rows, List<Result> results) {
    var table =
        new Table(
            "Core",
            "d",
            "Encoder LC",
            "Decoder LC",
            "RAMs",
            "MHz",
            "Cycles a word",
            "Latency",
            "Message Mbit/s");
    for (int i = 0; i < rows.size(); i++) {
      Code code = CodeOptions.parse(rows.get(i).code()).toCode();
      Measurement decoder = results.get(i).decoder();
      Double coded = decoder.mbps();
      table.add(
          "`" + rows.get(i).options() + "`",
          code.distance(),
          results.get(i).encoder().logicCells(),
          decoder.logicCells(),
          decoder.blockRams(),
          AreaPart.clock(decoder.mhz()),
          decoder.cyclesPerWord(),
          decoder.latency(),
          Table.decimal(coded == null ? null : coded * code.dimension() / code.length(), 1));
    }
    return table.toString();
  }

  private static Result run(Row row) throws IOException {
    Fecgen.cosim(row.options() + " --words " + WORDS);
    String placed = row.options() + " --seeds 1";
    return new Result(
        Fecgen.synth(placed, "encoder", "hx8k"), Fecgen.synth(placed, "decoder", "hx8k"));
  }
}
