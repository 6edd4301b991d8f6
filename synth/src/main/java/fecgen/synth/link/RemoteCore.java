package fecgen.synth.link;

import static java.nio.charset.StandardCharsets.US_ASCII;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.port.Side;
import fecgen.model.Received;
import fecgen.synth.board.Board;
import java.nio.ByteBuffer;
import java.time.Duration;

/** The host's end of the protocol in docs/boards.md. Its methods throw {@link BoardFault}. */
public final class RemoteCore {
  /** The state of the test that a board runs by itself, in the order of their codes. */
  public enum Verdict {
    RUNNING,
    PASSED,
    FAILED
  }

  /** What a board says of itself. */
  public record Greeting(Identity identity, Verdict selfTest) {}

  /** A word from a core, with the decoder's last m_axis_tuser; from the encoder that is 0. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared as a whole.
  public record Answer(int[] symbols, int status) {}

  private static final int IDENTIFY = 0;
  private static final int ENCODE = 1;
  private static final int DECODE = 2;
  private static final int GREETING_BYTES = 6;
  private static final int STATUS_BYTES = 2;

  private final Core core;
  private final SymbolFormat format;
  private final int clockHz;
  private final Exchange exchange;

  public RemoteCore(Core core, Board board, Line line) {
    this.core = core;
    format = SymbolFormat.of(core);
    clockHz = board.clockHz();
    exchange = new Exchange(line, board.baud());
  }

  /** How many requests had to be sent again. */
  public int repeats() {
    return exchange.repeats();
  }

  public Greeting identify() {
    ByteBuffer reply =
        ByteBuffer.wrap(
            exchange.ask(
                IDENTIFY,
                new byte[0],
                GREETING_BYTES + Identity.LONGEST_TEXT,
                Duration.ZERO,
                RemoteCore::isWholeGreeting));
    if (!reply.hasRemaining()) {
      throw new BoardFault(
          "the line only echoes what it is sent. Its TX may be wired to its RX, or another design is loaded.");
    }
    int version = reply.get() & 0xff;
    if (version != Identity.PROTOCOL || reply.limit() < GREETING_BYTES) {
      throw new BoardFault(
          "the board speaks protocol %d, and this fecgen %d. Build and load the bitstream again."
              .formatted(version, Identity.PROTOCOL));
    }
    Verdict verdict =
        switch (reply.get()) {
          case 0 -> Verdict.RUNNING;
          case 1 -> Verdict.PASSED;
          default -> Verdict.FAILED;
        };
    return new Greeting(identityIn(reply.array()), verdict);
  }

  private static boolean isWholeGreeting(byte[] reply) {
    return reply.length >= GREETING_BYTES && identityIn(reply).isWhole();
  }

  private static Identity identityIn(byte[] greeting) {
    ByteBuffer rest = ByteBuffer.wrap(greeting).position(GREETING_BYTES - Integer.BYTES);
    return new Identity(rest.getInt(), US_ASCII.decode(rest).toString());
  }

  public Answer encode(int[] message) {
    return ask(ENCODE, core.encoder(), message);
  }

  public Answer decode(Received word) {
    int[] entries = word.symbols();
    for (int i = 0; i < entries.length; i++) {
      entries[i] |= word.isErased(i) ? 1 << format.symbolBits() : 0;
    }
    return ask(DECODE, core.decoder(), entries);
  }

  private Answer ask(int command, Side side, int[] entries) {
    ByteBuffer request = ByteBuffer.allocate(entries.length * format.bytesIn());
    for (int entry : entries) {
      for (int part = format.bytesIn() - 1; part >= 0; part--) {
        request.put((byte) (entry >> (part * Byte.SIZE)));
      }
    }
    int length = side.symbolsOut() * format.bytesOut() + STATUS_BYTES;
    Duration work = Duration.ofSeconds(2L * (entries.length + side.latency())).dividedBy(clockHz);
    ByteBuffer reply =
        ByteBuffer.wrap(
            exchange.ask(command, request.array(), length, work, body -> body.length == length));
    if (reply.limit() != length) {
      throw new BoardFault(
          "%s answered with %d bytes, but a word and its status take %d."
              .formatted(side.top(), reply.limit(), length));
    }
    int[] symbols = new int[side.symbolsOut()];
    for (int i = 0; i < symbols.length * format.bytesOut(); i++) {
      int at = i / format.bytesOut();
      symbols[at] = (symbols[at] << Byte.SIZE) | (reply.get() & 0xff);
    }
    return new Answer(symbols, reply.getShort() & 0xffff);
  }
}
