package fecgen.synth.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.synth.Cores;
import fecgen.synth.board.Board;
import fecgen.synth.board.Boards;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The host's end of the serial line, against a mock board whose replies get damaged. */
class LinkFuzzTest {
  private static final Core CORE = Cores.of("--n 12 --k 8 --q 256");
  private static final Board BOARD = Boards.find("icebreaker");
  private static final String LIKELY_BYTES = "\0\0\377~}^]";

  private final Random random = new Random(1);

  /** Answers every request with one payload. Only the first answer is damaged. */
  private static final class MockBoard implements Line {
    private final byte[] payload;
    private UnaryOperator<byte[]> damage;
    private byte[] unread = new byte[0];

    MockBoard(byte[] payload, UnaryOperator<byte[]> damage) {
      this.payload = payload;
      this.damage = damage;
    }

    @Override
    public void write(byte[] request) {
      byte header = bodiesIn(request).get(0)[0];
      byte[] body = ByteBuffer.allocate(1 + payload.length).put(header).put(payload).array();
      unread = damage.apply(Frames.wrap(body));
      damage = UnaryOperator.identity();
    }

    @Override
    public byte[] read() {
      byte[] bytes = unread;
      unread = new byte[0];
      return bytes;
    }

    @Override
    public void allow(Duration time) {}

    @Override
    public String advice() {
      return "";
    }

    @Override
    public void close() {}
  }

  @Test
  void aQuickRun() {
    fuzz(3_000);
  }

  @Tag("full")
  @Test
  void aLongRun() {
    fuzz(300_000);
  }

  private void fuzz(int rounds) {
    int wrong = 0;
    for (int round = 0; round < rounds; round++) {
      byte[] body = bytes(1 + random.nextInt(40));
      byte[] noise = bytes(random.nextInt(20));
      byte[] frame = Frames.wrap(body);
      byte[] line = ByteBuffer.allocate(noise.length + frame.length).put(noise).put(frame).array();
      assertThat(bodiesIn(line)).last().isEqualTo(body);
      wrong += survivesInAWord() ? 0 : 1;
      wrong += survivesInAGreeting() ? 0 : 1;
      anyPayloadIsReadOrRefused();
    }
    System.out.printf("%d of %d damaged replies were taken for other data%n", wrong, 2 * rounds);
    // A 16-bit CRC lets one in 65,536 through. Chance all but never gives this many more.
    assertThat(wrong).isLessThanOrEqualTo(2 + 2 * (2 * rounds / 65_536));
  }

  private boolean survivesInAWord() {
    byte[] payload = bytes(14);
    var answer = remote(payload, this::mangle).encode(new int[8]);
    int[] symbols = new int[12];
    Arrays.setAll(symbols, i -> payload[i] & 0xff);
    return Arrays.equals(answer.symbols(), symbols)
        && answer.status() == ByteBuffer.wrap(payload).getChar(12);
  }

  private boolean survivesInAGreeting() {
    Identity identity = Identity.of(List.of("--points", "1,".repeat(random.nextInt(80))));
    return remote(greeting(identity), this::mangle)
        .identify()
        .equals(new RemoteCore.Greeting(identity, RemoteCore.Verdict.PASSED));
  }

  private void anyPayloadIsReadOrRefused() {
    byte[] payload = bytes(random.nextInt(16));
    if (payload.length > 0 && random.nextBoolean()) {
      payload[0] = Identity.PROTOCOL;
    }
    RemoteCore remote = remote(payload, UnaryOperator.identity());
    try {
      assertThat(remote.identify().identity().text()).matches("\\p{Print}*");
      assertThat(payload).startsWith(Identity.PROTOCOL).hasSizeGreaterThanOrEqualTo(6);
      remote.encode(new int[8]);
      assertThat(payload).hasSize(14);
    } catch (BoardFault e) {
      assertThat(e.getMessage()).containsPattern("echoes|protocol|answered with");
    }
  }

  /** A break on the line reads as a zero, and the CRC of a good frame stays good after one. */
  @Test
  void aZeroBeforeTheLastFlagCostsOnlyARepeat() {
    UnaryOperator<byte[]> addZero =
        frame ->
            ByteBuffer.allocate(frame.length + 1)
                .put(frame, 0, frame.length - 1)
                .putChar('~')
                .array();
    Identity identity = Identity.of(CORE.flags());
    RemoteCore greeted = remote(greeting(identity), addZero);
    assertThat(greeted.identify().identity()).isEqualTo(identity);
    assertThat(greeted.repeats()).isOne();
    RemoteCore asked = remote(new byte[14], addZero);
    assertThat(asked.encode(new int[8]).symbols()).isEqualTo(new int[12]);
    assertThat(asked.repeats()).isOne();
  }

  @Test
  void aFrameHasALimit() {
    assertThat(bodiesIn(Frames.wrap(new byte[Frames.LONGEST_BODY]))).hasSize(1);
    assertThat(bodiesIn(Frames.wrap(new byte[Frames.LONGEST_BODY + 1]))).isEmpty();
  }

  private static RemoteCore remote(byte[] payload, UnaryOperator<byte[]> damage) {
    return new RemoteCore(CORE, BOARD, new MockBoard(payload, damage));
  }

  private static byte[] greeting(Identity identity) {
    byte[] text = identity.text().getBytes(ISO_8859_1);
    return ByteBuffer.allocate(6 + text.length)
        .put(new byte[] {Identity.PROTOCOL, 1})
        .putInt(identity.checksum())
        .put(text)
        .array();
  }

  private static List<byte[]> bodiesIn(byte[] line) {
    var frames = new Frames();
    List<byte[]> bodies = new ArrayList<>();
    for (byte value : line) {
      frames.accept(value).ifPresent(bodies::add);
    }
    return bodies;
  }

  private byte[] mangle(byte[] frame) {
    var line = new StringBuilder(new String(frame, ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(line.length() + 1);
      line.replace(
          from, from + random.nextInt(3), new String(bytes(random.nextInt(3)), ISO_8859_1));
    }
    return line.toString().getBytes(ISO_8859_1);
  }

  private byte[] bytes(int count) {
    byte[] bytes = new byte[count];
    for (int i = 0; i < count; i++) {
      int choice = random.nextInt(3 * LIKELY_BYTES.length());
      bytes[i] =
          (byte) (choice < LIKELY_BYTES.length() ? LIKELY_BYTES.charAt(choice) : random.nextInt());
    }
    return bytes;
  }
}
