package fecgen.hdlgen;

import fecgen.hdlgen.verilog.Syntax;

/**
 * An encoder or decoder, as its ports show it.
 *
 * @param top the name of its module
 * @param latency the cycles from a word's first beat in to its first beat out, with no stalls
 * @param cyclesPerWord the cycles between words that come back to back; for a list decoder, this
 *     and the latency are the most that any word takes
 */
public record Side(
    String top,
    int symbolsIn,
    int symbolsOut,
    int symbolBits,
    int lanes,
    int latency,
    int cyclesPerWord) {
  /** The width of both data buses: a beat, padded to whole bytes. */
  public int busBits() {
    return Syntax.ceilDiv(lanes * symbolBits, Byte.SIZE) * Byte.SIZE;
  }

  public int beatsIn() {
    return Syntax.ceilDiv(symbolsIn, lanes);
  }

  /** Whether a word takes no more cycles than it has beats. */
  public boolean keepsLineRate() {
    return cyclesPerWord <= Math.max(beatsIn(), beatsOut());
  }

  public int beatsOut() {
    return Syntax.ceilDiv(symbolsOut, lanes);
  }
}
