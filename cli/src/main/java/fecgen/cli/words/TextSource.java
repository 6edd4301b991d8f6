package fecgen.cli.words;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import fecgen.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file's characters, whatever its encoding, with every line ending as '\n' and every blank but a
 * tab as a space.
 */
final class TextSource {
  static final int END = -1;

  private static final int BYTE_ORDER_MARK = 0xfeff;
  private static final int ZERO_WIDTH_SPACE = 0x200b;
  private static final int DOS_END_OF_FILE = 0x1a;
  private static final int LONGEST_QUOTE = 24;

  private final InputStream bytes;
  private final String name;
  private final char[] buffer = new char[1 << 13];
  private @Nullable Reader reader;
  private int position;
  private int filled;
  private boolean afterReturn;

  /** Characters that have been decoded, of which the first {@link #taken} have been read. */
  private final StringBuilder ahead = new StringBuilder();

  private int taken;
  private @Nullable Mark mark;
  private int previous;
  private long line = 1;

  private record Mark(int taken, long line, int previous) {}

  TextSource(InputStream bytes, String name) {
    this.bytes = bytes;
    this.name = name;
  }

  /** The next character, or {@link #END}. */
  int read() throws IOException {
    int c = peek();
    if (c != END) {
      line += previous == '\n' ? 1 : 0;
      previous = c;
      taken++;
    }
    return c;
  }

  /** What {@link #read} will give. */
  int peek() throws IOException {
    if (taken == ahead.length()) {
      if (mark == null) {
        ahead.setLength(0);
        taken = 0;
      }
      int c = readPlain();
      if (c == END) {
        return END;
      }
      ahead.append((char) c);
    }
    return ahead.charAt(taken);
  }

  /** The rest of the line, or as much of it as {@code most} allows. Null at the end of the file. */
  @Nullable String readLine(int most) throws IOException {
    var text = new StringBuilder();
    for (int c = read(); c != '\n'; c = read()) {
      if (c == END) {
        return text.isEmpty() ? null : text.toString();
      }
      if (text.append((char) c).length() == most) {
        break;
      }
    }
    return text.toString();
  }

  /** Keeps all that is read from now on, for {@link #rewind}. */
  void mark() {
    mark = new Mark(taken, line, previous);
  }

  /** The characters read since the mark. */
  int marked() {
    return taken - Objects.requireNonNull(mark).taken();
  }

  void rewind() {
    Mark start = Objects.requireNonNull(mark);
    taken = start.taken();
    line = start.line();
    previous = start.previous();
    mark = null;
  }

  private int readPlain() throws IOException {
    boolean first = reader == null;
    int c = readAsSaved();
    if ((c == '\n' && afterReturn) || (c == BYTE_ORDER_MARK && first)) {
      c = readAsSaved();
    }
    afterReturn = c == '\r';
    if ((c > ' ' && c < 0x7f) || c == '\t' || c == END) {
      return c;
    }
    if (c == '\r' || c == '\n') {
      return '\n';
    }
    if (isBlank(c)) {
      return ' ';
    }
    if (c < ' ') {
      line += previous == '\n' ? 1 : 0;
      throw error("this is binary data, not text. Try --format raw or --format packed.");
    }
    return c;
  }

  private static boolean isBlank(int c) {
    return c == '\f'
        || c == BYTE_ORDER_MARK
        || c == ZERO_WIDTH_SPACE
        || c == DOS_END_OF_FILE
        || Character.isSpaceChar(c);
  }

  /** The file and line of the character last read. */
  String place() {
    return name + " line " + line;
  }

  InvalidInputException error(String cause) {
    return new InvalidInputException(place() + ": " + cause);
  }

  /** A piece of the file, short and safe to print. */
  static String quote(CharSequence text) {
    return quote(text, LONGEST_QUOTE);
  }

  static String quote(CharSequence text, int longest) {
    String shown = text.length() > longest ? text.subSequence(0, longest) + "..." : text.toString();
    return "'" + shown.replaceAll("\\p{C}", "\ufffd") + "'";
  }

  private int readAsSaved() throws IOException {
    if (position == filled) {
      if (reader == null) {
        reader = open(bytes);
      }
      filled = reader.read(buffer);
      position = 0;
    }
    return filled < 0 ? END : buffer[position++];
  }

  private static Reader open(InputStream bytes) throws IOException {
    var in = new PushbackInputStream(bytes, 4);
    byte[] start = in.readNBytes(4);
    in.unread(start);
    return new InputStreamReader(in, charsetOf(HexFormat.of().formatHex(start)));
  }

  /** Symbols are ASCII, so a legacy code page read as UTF-8 spoils only comments and headings. */
  private static Charset charsetOf(String start) {
    if (start.equals("fffe0000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.equals("0000feff")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("fffe.*|((?!00)..00){2}")) {
      return UTF_16LE;
    }
    return start.matches("feff.*|(00(?!00)..){2}") ? UTF_16BE : UTF_8;
  }
}
