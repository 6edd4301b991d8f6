package fecgen.hdlgen.port;

import fecgen.hdlgen.verilog.Syntax;

/**
 * An encoder or decoder, as its ports show it.
 *
 * @param top the name of its module
 * @param mostPackets that a word can give; more than 1 only for a list decoder
 */
public record Side(
    String top,
    int symbolsIn,
    int symbolsOut,
    int symbolBits,
    int lanes,
    int mostPackets,
    Timing timing,
    PortLayout ports) {
  public int latency() {
    return timing.latency();
  }

  public int cyclesPerWord() {
    return timing.cyclesPerWord();
  }

  /** The width of both data buses: a beat, padded to whole bytes. */
  public int busBits() {
    return ports.inputBits("data");
  }

  public boolean hasErasures() {
    return ports.inputBits("erased") > 0;
  }

  public boolean hasStatus() {
    return ports.master().stream().anyMatch(port -> port.fields().contains(StatusBits.FAILED));
  }

  public int beatsIn() {
    return Syntax.ceilDiv(symbolsIn, lanes);
  }

  public int beatsOut() {
    return Syntax.ceilDiv(symbolsOut, lanes);
  }

  /** Whether a word takes no more cycles than it has beats. */
  public boolean keepsLineRate() {
    return cyclesPerWord() <= Math.max(beatsIn(), beatsOut());
  }
}
