package fecgen.synth.link;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/** Gets a reply to a request, repeating the request when either is lost or garbled. */
final class Exchange {
  static final int ATTEMPTS = 5;

  /** Ten, and a margin for gaps and for clocks that are a little off. */
  private static final int BITS_A_BYTE = 11;

  private static final int SPARE_BYTES = 16;
  private static final int COMMAND_BITS = 2;

  private final Line line;
  private final int baud;
  private int tag;
  private int repeats;
  private long bytesHeard;

  Exchange(Line line, int baud) {
    this.line = line;
    this.baud = baud;
  }

  int repeats() {
    return repeats;
  }

  /**
   * Returns the reply's payload. {@code work} is the longest the board may pause.
   *
   * <p>The CRC cannot see zeros that are added to a frame's end or lost from it. So a reply that is
   * not {@code whole} is asked for again, and is returned only if no better one comes.
   */
  byte[] ask(
      int command, byte[] payload, int longestReply, Duration work, Predicate<byte[]> whole) {
    bytesHeard = 0;
    byte[] doubtful = null;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      // A new tag each time, so that a late reply is never taken for the current one.
      byte header = (byte) ((++tag << COMMAND_BITS) | command);
      byte[] body = new byte[payload.length + 1];
      body[0] = header;
      System.arraycopy(payload, 0, body, 1, payload.length);
      byte[] frame = Frames.wrap(body);
      line.write(frame);
      line.allow(work.plus(timeOf(frame.length + Frames.longest(longestReply + 1) + SPARE_BYTES)));
      Optional<byte[]> reply = await(header);
      if (reply.isPresent() && whole.test(reply.get())) {
        repeats += attempt;
        return reply.get();
      }
      doubtful = reply.orElse(doubtful);
    }
    if (doubtful != null) {
      return doubtful;
    }
    throw new BoardFault(
        bytesHeard == 0
            ? "the board is silent: %d requests timed out. %s".formatted(ATTEMPTS, line.advice())
            : "the board sent %d bytes, but no valid reply to %d requests at %d baud. %s"
                .formatted(bytesHeard, ATTEMPTS, baud, line.advice()));
  }

  private Optional<byte[]> await(byte header) {
    var frames = new Frames();
    for (byte[] bytes = line.read(); bytes.length > 0; bytes = line.read()) {
      bytesHeard += bytes.length;
      for (byte value : bytes) {
        Optional<byte[]> body = frames.accept(value).filter(found -> found[0] == header);
        if (body.isPresent()) {
          return body.map(found -> Arrays.copyOfRange(found, 1, found.length));
        }
      }
    }
    return Optional.empty();
  }

  private Duration timeOf(int bytes) {
    return Duration.ofSeconds((long) bytes * BITS_A_BYTE).dividedBy(baud);
  }
}
