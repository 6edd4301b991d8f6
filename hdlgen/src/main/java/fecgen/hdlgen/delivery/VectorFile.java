package fecgen.hdlgen.delivery;

import fecgen.hdlgen.port.Port;
import fecgen.hdlgen.verilog.Syntax;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/** One stream's beats as $readmemh reads them: a digit of flags, then each of its buses. */
public record VectorFile(
    String name, List<Trial> trials, Function<Trial, Packet> stream, List<Port> buses) {
  private static final int DIGIT_BITS = 4;

  /** A longer word leaves out its entries that are 0, and gives the next one's address. */
  private static final int MOST_BEATS_IN_FULL = 256;

  public int beats() {
    return trials.stream().map(stream).mapToInt(Packet::beats).sum();
  }

  /** The lowest bit of a bus in an entry. Each has a whole number of digits. */
  public int lowBit(Port bus) {
    return bitsOf(buses.subList(buses.indexOf(bus) + 1, buses.size()));
  }

  /** The bit of an entry that holds tlast. The one above it marks a word's end. */
  public int tlastBit() {
    return bitsOf(buses);
  }

  public int entryBits() {
    return tlastBit() + DIGIT_BITS;
  }

  private static int bitsOf(List<Port> buses) {
    return buses.stream().mapToInt(bus -> Syntax.ceilDiv(bus.width(), DIGIT_BITS)).sum()
        * DIGIT_BITS;
  }

  /** The entries under a heading for each word. */
  public String entries() {
    StringBuilder text = new StringBuilder();
    int address = 0;
    for (int word = 0; word < trials.size(); word++) {
      Packet packet = stream.apply(trials.get(word));
      text.append("\n// Word %s: %s\n".formatted(word, trials.get(word).description()));
      boolean skipped = false;
      for (int i = 0; i < packet.beats(); i++, address++) {
        Beat beat = packet.beat(i, word);
        boolean skips = packet.beats() > MOST_BEATS_IN_FULL && isZero(beat);
        if (!skips) {
          text.append(skipped ? "@" + Integer.toHexString(address) + " " : "");
          text.append((beat.ends() ? 2 : 0) | (beat.tlast() ? 1 : 0));
          buses.forEach(bus -> text.append('_').append(hex(beat.on(bus), bus.width())));
          text.append('\n');
        }
        skipped = skips;
      }
    }
    return text.toString();
  }

  private boolean isZero(Beat beat) {
    return !beat.ends()
        && !beat.tlast()
        && buses.stream().allMatch(bus -> beat.on(bus).signum() == 0);
  }

  static String hex(BigInteger value, int bits) {
    String digits = value.toString(16);
    return "0".repeat(Syntax.ceilDiv(bits, DIGIT_BITS) - digits.length()) + digits;
  }
}
