package fecgen.bench;

import fecgen.synth.Measurement;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The delay through a decoder built with --optimize latency. */
final class LatencyPart {
  private static final int N = 255;
  private static final int PLACED_CHECKS = 16;

  private record Row(int checks, String solver) {}

  private static final List<Row> ROWS =
      List.of(
          new Row(PLACED_CHECKS, "--solver syndrome"),
          new Row(PLACED_CHECKS, ""),
          new Row(32, ""),
          new Row(64, ""));

  /** {@code placed} is null for a core that is only simulated. */
  record Result(int checks, String solver, int latency, @Nullable Measurement placed) {}

  private LatencyPart() {}

  static String measure() throws Exception {
    return report(Jobs.map(ROWS, LatencyPart::run));
  }

  private static Result run(Row row) throws IOException {
    int checks = row.checks();
    String options =
        "--n %d --k %d --q 256 --optimize latency %s"
            .formatted(N, N - checks, row.solver())
            .strip();
    return new Result(
        checks,
        row.solver(),
        Objects.requireNonNull(Fecgen.cosim(options).decoder().latency()),
        checks == PLACED_CHECKS ? Fecgen.synth(options, "decoder", "hx8k") : null);
  }

  static String report(List<Result> results) throws IOException {
    Peers peers = Peers.load();
    var table =
        new Table("Decoder", "Code", "Latency", "Past n", "LC", "RAMs", "MHz", "Microseconds");
    for (Result ours : results) {
      String code = "(%d,%d)".formatted(N, N - ours.checks());
      Measurement placed = ours.placed();
      if (placed == null) {
        table.add("**fecgen**", code, ours.latency(), ours.latency() - N, null, null, null, null);
        continue;
      }
      add(
          table,
          "**fecgen**" + Table.options(ours.solver()),
          code,
          ours.latency(),
          placed.logicCells(),
          placed.blockRams(),
          placed.mhz());
      for (Peers.Peer peer :
          ours.solver().isEmpty() ? peers.of("decoder", code) : List.<Peers.Peer>of()) {
        int latency = Objects.requireNonNull(peer.latency());
        add(table, peer.name(), code, latency, peer.logicCells(), peer.blockRams(), peer.mhz());
      }
    }
    return table.toString();
  }

  private static void add(
      Table table,
      String name,
      String code,
      int latency,
      @Nullable Integer cells,
      @Nullable Integer rams,
      @Nullable Double mhz) {
    String microseconds = Table.decimal(mhz == null ? null : latency / mhz, 2);
    table.add(name, code, latency, latency - N, cells, rams, AreaPart.clock(mhz), microseconds);
  }
}
