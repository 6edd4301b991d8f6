package fecgen.cli.terminal;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.port.Side;

/** A side's latency and cycles a word, for people. */
public final class TimingText {
  private TimingText() {}

  public static String of(Side side) {
    return "latency %d cycle%s, a word every %d"
        .formatted(side.latency(), side.latency() == 1 ? "" : "s", side.cyclesPerWord());
  }

  public static String ofDecoder(Core core) {
    Side side = core.decoder();
    return core.list()
        .map(
            list ->
                "lists at radius %d, latency at most %,d cycles, a word in at most %,d"
                    .formatted(list.plan().radius(), side.latency(), side.cyclesPerWord()))
        .orElseGet(() -> of(side));
  }
}
