package fecgen.bench;

import fecgen.synth.Measurement;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Cells, clock and merit on the iCE40 HX8K. */
final class AreaPart {
  /** {@code code} is also the key to the peers, which follow its last row. */
  record Row(String side, String code, int n, String codeOptions, String coreOptions) {
    Measurement place() throws IOException {
      return Fecgen.synth(
          "--n %d %s %s".formatted(n, codeOptions, coreOptions).strip(), side, "hx8k");
    }

    boolean hasThePeersOf(Row other) {
      return side.equals(other.side) && code.equals(other.code);
    }
  }

  private static final String SYNDROME = "--solver syndrome";

  static final List<Row> ROWS =
      List.of(
          decoder("(255,239)", 255, "--k 239 --q 256", ""),
          decoder("(255,239)", 255, "--k 239 --q 256", SYNDROME),
          decoder("(204,188)", 204, "--k 188 --q 256", ""),
          decoder("(204,188)", 204, "--k 188 --q 256", SYNDROME),
          decoder("(255,223)", 255, "--k 223 --q 256", ""),
          decoder("(255,223)", 255, "--k 223 --q 256", SYNDROME),
          decoder("(255,223)", 255, "--k 223 --q 256", "--max-cycles 25000"),
          decoder("(255,239), erasures", 255, "--k 239 --q 256 --erasures", ""),
          decoder("(255,239), erasures", 255, "--k 239 --q 256 --erasures", SYNDROME),
          decoder("(255,191)", 255, "--k 191 --q 256", SYNDROME),
          decoder("(255,127)", 255, "--k 127 --q 256", "--max-cycles 150000"),
          decoder("(40,29) over GF(929)", 40, "--k 29 --q 929", "--max-cycles 10000"),
          decoder("(53,44) over GF(64)", 53, "--k 44 --q 64", ""),
          decoder("(12,8) over GF(13)", 12, "--k 8 --q 13", ""),
          decoder("(16,8) over GF(16), evaluation form", 16, "--k 8 --q 16 --form evaluation", ""),
          decoder("Binary BCH (255,223)", 255, "--code bch --k 223 --q 2", ""),
          decoder("Binary BCH (4200,4096)", 4200, "--code bch --k 4096 --q 2", "--lanes 8"),
          decoder("Binary BCH (8528,8192)", 8528, "--code bch --k 8192 --q 2", "--lanes 8"),
          new Row("encoder", "(255,239)", 255, "--k 239 --q 256", ""));

  private static Row decoder(String code, int n, String codeOptions, String coreOptions) {
    return new Row("decoder", code, n, codeOptions, coreOptions);
  }

  private AreaPart() {}

  static String measure() throws Exception {
    return report(ROWS, Jobs.map(ROWS, Row::place));
  }

  static String report(List<Row> rows, List<Measurement> results) throws IOException {
    Peers peers = Peers.load();
    var table =
        new Table(
            "Core",
            "Code",
            "LC",
            "RAMs",
            "MHz",
            "Cycles a word",
            "Latency",
            "Merit",
            "Against the best peer");
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Measurement ours = results.get(i);
      List<Peers.Peer> rivals = peers.of(row.side(), row.code());
      Optional<Double> best =
          rivals.stream()
              .map(peer -> peer.merit(row.n()))
              .filter(Objects::nonNull)
              .max(Double::compare);
      Double merit = ours.merit();
      table.add(
          "**fecgen " + row.side() + "**" + Table.options(row.coreOptions()),
          row.code(),
          ours.logicCells(),
          ours.blockRams(),
          clock(ours.mhz()),
          ours.cyclesPerWord(),
          ours.latency(),
          Table.decimal(merit, 3),
          Table.decimal(merit == null || best.isEmpty() ? null : merit / best.get(), 2));
      boolean peersFollow = i + 1 == rows.size() || !rows.get(i + 1).hasThePeersOf(row);
      for (Peers.Peer peer : peersFollow ? rivals : List.<Peers.Peer>of()) {
        table.add(
            peer.name(),
            row.code(),
            peer.logicCells() == null ? "%,d LUTs".formatted(peer.luts()) : peer.logicCells(),
            peer.blockRams(),
            clock(peer.mhz()),
            peer.cyclesPerWord(),
            peer.latency(),
            Table.decimal(peer.merit(row.n()), 3),
            null);
      }
    }
    return table + "\n" + peers.credit() + "\n";
  }

  static String clock(@Nullable Double mhz) {
    return Objects.requireNonNullElse(Table.decimal(mhz, 1), "does not fit");
  }
}
