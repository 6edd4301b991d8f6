package fecgen.synth.link;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Optional;

/** Frames on the serial line: flags around a body and its CRC, with escapes as in HDLC. */
final class Frames {
  private static final int FLAG = 0x7e;
  private static final int ESCAPE = 0x7d;
  private static final int FLIP = 0x20;
  private static final int CRC_BYTES = 2;

  /** More than the longest word takes. A line that babbles must not fill the memory. */
  static final int LONGEST_BODY = 1 << 22;

  private final ByteArrayOutputStream heard = new ByteArrayOutputStream();
  private boolean escaped;

  static byte[] wrap(byte[] body) {
    byte[] checked = Arrays.copyOf(body, body.length + CRC_BYTES);
    int crc = crc(body);
    checked[body.length] = (byte) (crc >> Byte.SIZE);
    checked[body.length + 1] = (byte) crc;
    var frame = new ByteArrayOutputStream();
    frame.write(FLAG);
    for (byte value : checked) {
      boolean special = value == FLAG || value == ESCAPE;
      if (special) {
        frame.write(ESCAPE);
      }
      frame.write(special ? value ^ FLIP : value);
    }
    frame.write(FLAG);
    return frame.toByteArray();
  }

  /** The most bytes that a body of that length takes on the line. */
  static int longest(int bodyLength) {
    return 2 * (bodyLength + CRC_BYTES) + 2;
  }

  /** Takes the next byte from the line, and returns the body of an intact frame that it ends. */
  Optional<byte[]> accept(byte value) {
    if (value != FLAG && value != ESCAPE && heard.size() <= LONGEST_BODY + CRC_BYTES) {
      heard.write(escaped ? value ^ FLIP : value);
    }
    escaped = value == ESCAPE;
    if (value != FLAG) {
      return Optional.empty();
    }
    byte[] frame = heard.toByteArray();
    heard.reset();
    return frame.length > CRC_BYTES && frame.length <= LONGEST_BODY + CRC_BYTES && crc(frame) == 0
        ? Optional.of(Arrays.copyOf(frame, frame.length - CRC_BYTES))
        : Optional.empty();
  }

  /** CRC-16/CCITT-FALSE. */
  static int crc(byte[] bytes) {
    int crc = 0xffff;
    for (byte value : bytes) {
      crc ^= (value & 0xff) << Byte.SIZE;
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        crc = (crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : 0x11021);
      }
    }
    return crc;
  }
}
