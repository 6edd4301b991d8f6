package fecgen.cli.info;

import fecgen.hdlgen.port.Side;

/** A top, as {@code info --json} gives it. Scripts rely on these names. */
record SideInfo(
    String top,
    int symbolsIn,
    int symbolsOut,
    int symbolBits,
    int lanes,
    int latency,
    int cyclesPerWord) {
  static SideInfo of(Side side) {
    return new SideInfo(
        side.top(),
        side.symbolsIn(),
        side.symbolsOut(),
        side.symbolBits(),
        side.lanes(),
        side.latency(),
        side.cyclesPerWord());
  }
}
