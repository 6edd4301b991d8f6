package fecgen.cli.words;

import static fecgen.cli.words.TextSource.quote;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The bytes of an Intel HEX file, which may start at any address but may have no gap. */
final class IntelHex implements ByteSymbols.Runs {
  static final Pattern RECORD = Pattern.compile(":(\\p{XDigit}{2}){5,260}");

  private static final int DATA = 0;
  private static final int END_OF_FILE = 1;
  private static final int SEGMENT = 2;
  private static final int UPPER_ADDRESS = 4;
  private static final int LAST_TYPE = 5;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Data(long address, byte[] bytes) {}

  private final TextInput input;
  private long base;
  private boolean started;
  private boolean addressesSymbols;
  private @Nullable Data ahead;

  IntelHex(TextInput input) {
    this.input = input;
  }

  @Override
  public byte @Nullable [] next() throws IOException {
    Data data = started ? ahead : readData();
    if (data == null) {
      return null;
    }
    ahead = readData();
    int width = input.shape().bytesPerSymbol();
    int length = data.bytes().length;
    if (ahead != null) {
      long step = ahead.address() - data.address();
      // Quartus counts a wide memory's addresses in words, and writes each high byte first.
      addressesSymbols |= !started && width > 1 && step * width == length;
      if (step * (addressesSymbols ? width : 1) != length) {
        throw input.error(
            "the address %x does not follow on from the record before. Records must leave no gap, with one symbol in each memory word."
                .formatted(ahead.address()));
      }
    }
    started = true;
    if (!addressesSymbols) {
      return data.bytes();
    }
    if (length % width != 0) {
      throw input.error("the last record ends inside a symbol.");
    }
    byte[] lowFirst = new byte[length];
    for (int i = 0; i < length; i++) {
      lowFirst[i] = data.bytes()[i - i % width + (width - 1 - i % width)];
    }
    return lowFirst;
  }

  private @Nullable Data readData() throws IOException {
    for (String line = nextLine(); line != null; line = nextLine()) {
      byte[] record = checked(line);
      byte[] payload = Arrays.copyOfRange(record, 4, record.length - 1);
      int type = record[3];
      if (type == END_OF_FILE) {
        if (nextLine() != null) {
          throw input.error("more follows the end-of-file record. Give each file on its own.");
        }
        return null;
      }
      if (type == DATA && payload.length > 0) {
        return new Data(base + twoBytes(record, 1), payload);
      }
      if (type == SEGMENT || type == UPPER_ADDRESS) {
        base = twoBytes(record, 4) << (type == SEGMENT ? 4 : 16);
      }
    }
    throw input.error("the end-of-file record, :00000001FF, is missing. Is the file cut off?");
  }

  private @Nullable String nextLine() throws IOException {
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      String content = Cells.withoutComment(line).strip();
      if (!content.isEmpty()) {
        return content;
      }
    }
    return null;
  }

  private byte[] checked(String line) {
    byte[] record =
        RECORD.matcher(line).matches() ? HexFormat.of().parseHex(line.substring(1)) : new byte[5];
    int length = record[0] & 0xff;
    int type = record[3] & 0xff;
    if (line.length() != 2 * length + 11
        || !RECORD.matcher(line).matches()
        || type > LAST_TYPE
        || ((type == SEGMENT || type == UPPER_ADDRESS) && length != 2)) {
      throw input.error(quote(line) + " is not an Intel HEX record.");
    }
    int sum = IntStream.range(0, record.length - 1).map(i -> record[i]).sum();
    if ((byte) -sum != record[record.length - 1]) {
      throw input.error(
          "the record's checksum should be %02X. Is the file damaged?".formatted(-sum & 0xff));
    }
    return record;
  }

  private static long twoBytes(byte[] bytes, int at) {
    return (bytes[at] & 0xffL) << Byte.SIZE | (bytes[at + 1] & 0xff);
  }
}
