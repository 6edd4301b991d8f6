package fecgen.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The recorded figures of other cores, from peers.json. */
record Peers(String credit, List<Peer> cores, List<Published> vendors) {
  /** A vendor's own figures for a decoder, from its own tools. */
  record Published(String name, String code, int luts, int flipFlops, int blockRams) {}

  /** One that does not fit the HX8K has {@code luts}, and neither cells nor a clock. */
  record Peer(
      String name,
      String side,
      String code,
      int symbolBits,
      @Nullable Integer logicCells,
      @Nullable Integer luts,
      @Nullable Integer blockRams,
      @Nullable Double mhz,
      int cyclesPerWord,
      @Nullable Integer latency) {

    /** Coded Mbit/s a logic cell. */
    @Nullable Double merit(int length) {
      return mhz == null || logicCells == null
          ? null
          : mhz * length * symbolBits / cyclesPerWord / logicCells;
    }
  }

  static Peers load() throws IOException {
    return Fecgen.JSON.fromJson(new String(Fecgen.resource("peers.json"), UTF_8), Peers.class);
  }

  List<Peer> of(String side, String code) {
    return cores.stream().filter(p -> p.side().equals(side) && p.code().equals(code)).toList();
  }
}
