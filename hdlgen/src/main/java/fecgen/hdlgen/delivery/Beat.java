package fecgen.hdlgen.delivery;

import fecgen.hdlgen.port.Port;
import java.math.BigInteger;

/**
 * One transfer on a stream.
 *
 * @param ends whether it is its word's last; an input may say so without {@code tlast}
 */
record Beat(BigInteger tdata, BigInteger tuser, int word, boolean tlast, boolean ends) {
  /** What a bus carries. A sideband field has the number of the word, from 1. */
  BigInteger on(Port bus) {
    return switch (bus.fields().get(0).name()) {
      case "data" -> tdata;
      case "erased", "failed" -> tuser;
      default -> BigInteger.valueOf(word + 1L).mod(BigInteger.ONE.shiftLeft(bus.width()));
    };
  }
}
