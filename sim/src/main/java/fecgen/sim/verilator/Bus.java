package fecgen.sim.verilator;

import fecgen.hdlgen.Expected;
import fecgen.hdlgen.port.Port;
import fecgen.hdlgen.port.Side;
import fecgen.hdlgen.port.StatusBits;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * Turns symbols into the bytes of beats and back. An input beat is tdata, tuser if there are
 * erasures, and any sideband. An output beat is tdata, any sideband, two bytes of tuser and one of
 * tlast.
 */
public final class Bus {
  private final Side side;
  private final int lanes;
  private final int symbolBits;
  private final int dataBytes;
  private final int erasureBytes;
  private final int sidebandBytes;

  Bus(Side side) {
    this.side = side;
    lanes = side.lanes();
    symbolBits = side.symbolBits();
    dataBytes = side.busBits() / 8;
    erasureBytes = side.hasErasures() ? (lanes + 7) / 8 : 0;
    sidebandBytes = side.ports().sideband().stream().mapToInt(it -> (it.width() + 7) / 8).sum();
  }

  public int inputBeatBytes() {
    return dataBytes + erasureBytes + sidebandBytes;
  }

  public int outputBeatBytes() {
    return dataBytes + sidebandBytes + 3;
  }

  /** The first {@code beats} beats of a word. */
  public byte[] input(int[] symbols, boolean[] erased, int beats) {
    byte[] bytes = pack(symbols, beats, inputBeatBytes());
    for (int i = 0; erasureBytes > 0 && i < Math.min(symbols.length, beats * lanes); i++) {
      if (erased[i]) {
        setBit(bytes, i / lanes * inputBeatBytes() + dataBytes, i % lanes);
      }
    }
    return bytes;
  }

  /** Gives a word's sideband a random value on each beat, of which only the first counts. */
  public void addSideband(byte[] input, SplittableRandom random) {
    for (int beat = 0; sidebandBytes > 0 && beat < input.length / inputBeatBytes(); beat++) {
      int start = (beat + 1) * inputBeatBytes() - sidebandBytes;
      for (Port.Slice field : side.ports().sideband()) {
        scramble(input, start, 0, field.width(), random);
        start += (field.width() + 7) / 8;
      }
    }
  }

  /** Whether some input bits carry no symbol: spare lanes, or padding up to a whole byte. */
  public boolean hasSpareInputBits() {
    return side.beatsIn() * dataBytes * 8 > side.symbolsIn() * symbolBits;
  }

  /** Puts random values on the input bits that carry no symbol. */
  public void addJunk(byte[] input, SplittableRandom random) {
    for (int beat = 0; beat < input.length / inputBeatBytes(); beat++) {
      int start = beat * inputBeatBytes();
      int used = Math.min(lanes, side.symbolsIn() - beat * lanes);
      scramble(input, start, used * symbolBits, dataBytes * 8, random);
      scramble(input, start + dataBytes, used, erasureBytes == 0 ? 0 : lanes, random);
    }
  }

  /** Every bit of every beat of the packets that should come out for this input. */
  public byte[] output(List<Expected> packets, byte[] input) {
    ByteBuffer bytes = ByteBuffer.allocate(packets.size() * packetBytes());
    for (int i = 0; i < packets.size(); i++) {
      bytes.put(packet(packets.get(i), i + 1 < packets.size()));
    }
    for (int at = dataBytes; sidebandBytes > 0 && at < bytes.limit(); at += outputBeatBytes()) {
      bytes.put(at, input, dataBytes + erasureBytes, sidebandBytes);
    }
    return bytes.array();
  }

  public int packetBytes() {
    return side.beatsOut() * outputBeatBytes();
  }

  /** The packet with this index in a word's output, or as much of it as is there. */
  public byte[] packetAt(byte[] output, int index) {
    int from = index * packetBytes();
    return Arrays.copyOfRange(output, from, Math.min(output.length, from + packetBytes()));
  }

  private byte[] packet(Expected word, boolean more) {
    byte[] bytes = pack(word.symbols(), side.beatsOut(), outputBeatBytes());
    int status = word.status(more);
    bytes[bytes.length - 3] = (byte) status;
    bytes[bytes.length - 2] = (byte) (status >> 8);
    bytes[bytes.length - 1] = 1;
    return bytes;
  }

  /** The word in a whole output packet. */
  Expected read(byte[] output) {
    int[] symbols = new int[side.symbolsOut()];
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = outputSymbol(output, i);
    }
    int status = status(output, side.beatsOut() - 1);
    return new Expected(symbols, StatusBits.FAILED.of(status) != 0, StatusBits.ERRORS.of(status));
  }

  /** The packets in a word's whole output. */
  public List<Expected> readAll(byte[] output) {
    return IntStream.range(0, output.length / packetBytes())
        .mapToObj(i -> read(packetAt(output, i)))
        .toList();
  }

  public int outputSymbol(byte[] output, int position) {
    return symbol(output, position, outputBeatBytes());
  }

  public int status(byte[] output, int beat) {
    return bits(output, (beat + 1) * outputBeatBytes() - 3, 0, StatusBits.WIDTH);
  }

  public int last(byte[] output, int beat) {
    return output[(beat + 1) * outputBeatBytes() - 1];
  }

  /** The whole of a beat's tdata, in hexadecimal. */
  public String data(byte[] output, int beat) {
    StringBuilder text = new StringBuilder("0x");
    for (int i = dataBytes - 1; i >= 0; i--) {
      text.append("%02x".formatted(output[beat * outputBeatBytes() + i]));
    }
    return text.toString();
  }

  /** The bytes of a beat's sideband, in hexadecimal. */
  public String sideband(byte[] output, int beat) {
    int start = beat * outputBeatBytes() + dataBytes;
    return HexFormat.of().formatHex(output, start, start + sidebandBytes);
  }

  /** The symbols that were sent, as {@code encode} and {@code decode} read them. */
  public String inputText(byte[] input) {
    StringJoiner text = new StringJoiner(" ");
    int sent = Math.min(side.symbolsIn(), input.length / inputBeatBytes() * lanes);
    for (int i = 0; i < sent; i++) {
      boolean erased =
          erasureBytes > 0
              && bits(input, i / lanes * inputBeatBytes() + dataBytes, i % lanes, 1) == 1;
      text.add(erased ? "?" : Integer.toString(symbol(input, i, inputBeatBytes())));
    }
    return text.toString();
  }

  private byte[] pack(int[] symbols, int beats, int beatBytes) {
    byte[] bytes = new byte[beats * beatBytes];
    if (dataBytes == 1 && lanes == 1) {
      for (int beat = 0; beat < beats; beat++) {
        bytes[beat * beatBytes] = (byte) symbols[beat];
      }
      return bytes;
    }
    int next = 0;
    for (int beat = 0; beat < beats; beat++) {
      int at = beat * beatBytes;
      int pending = 0;
      int pendingBits = 0;
      for (int end = Math.min(next + lanes, symbols.length); next < end; next++) {
        pending |= symbols[next] << pendingBits;
        for (pendingBits += symbolBits; pendingBits >= 8; pendingBits -= 8) {
          bytes[at++] = (byte) pending;
          pending >>>= 8;
        }
      }
      if (pendingBits > 0) {
        bytes[at] = (byte) pending;
      }
    }
    return bytes;
  }

  private int symbol(byte[] bytes, int position, int beatBytes) {
    return bits(bytes, position / lanes * beatBytes, position % lanes * symbolBits, symbolBits);
  }

  private static int bits(byte[] bytes, int start, int firstBit, int count) {
    int window = 0;
    for (int i = (firstBit + count - 1) / 8; i >= firstBit / 8; i--) {
      window = (window << 8) | (bytes[start + i] & 0xff);
    }
    return (window >>> (firstBit % 8)) & ((1 << count) - 1);
  }

  private static void scramble(byte[] bytes, int start, int from, int to, SplittableRandom random) {
    for (int bit = from; bit < to; bit++) {
      if (random.nextBoolean()) {
        setBit(bytes, start, bit);
      }
    }
  }

  private static void setBit(byte[] bytes, int start, int bit) {
    bytes[start + bit / 8] |= (byte) (1 << (bit % 8));
  }
}
