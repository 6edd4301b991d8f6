package fecgen.cli.words;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Random words, saved in the ways that the manual allows, and then mangled. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReadersFuzzTest {
  private static final int ERASED = -1;
  private static final WordShape THREE = new WordShape("codeword", 3, 3, 256, true);
  private static final List<String> PIECES =
      List.of(
          " ",
          ",",
          ";",
          "\n",
          "\r",
          "\"",
          "'",
          "\"\"",
          "[",
          ")",
          "#",
          "//",
          "/*",
          "*/",
          "@",
          "_",
          "?",
          "x",
          "0x",
          "0",
          "-",
          ".",
          "e+99",
          "99999999999",
          "#N/A",
          "name",
          "\377\376",
          "\0");

  private final Random random = new Random(1);

  @Test
  void aQuickRun() throws IOException {
    fuzz(1_000);
  }

  @Tag("full")
  @Test
  void aLongRun() throws IOException {
    fuzz(50_000);
  }

  private void fuzz(int rounds) throws IOException {
    for (int round = 0; round < rounds; round++) {
      int q = pick(List.of(2, 7, 16, 256, 257, 4096, 65536, 65537));
      int length = 1 + random.nextInt(8);
      for (Format format : List.of(Format.TEXT, Format.HEX, Format.RAW)) {
        var shape = new WordShape("codeword", length, length, q, true);
        List<List<Integer>> words = words(shape, format != Format.RAW);
        byte[] file =
            switch (format) {
              case TEXT -> saved(text(words));
              case HEX -> saved(hex(words));
              default -> raw(words, q);
            };
        assertThat(read(format, shape, file)).as(shown(file)).isEqualTo(words);
        readsOrRefuses(format, shape, mangle(file));
      }
    }
  }

  /** One slip in plain text may change its own word, or be refused. No other word may move. */
  @Test
  void aSlipStaysInItsLine() throws IOException {
    for (int round = 0; round < 3_000; round++) {
      var line = new StringBuilder("10 200 3");
      int at = random.nextInt(line.length());
      line.replace(at, at + random.nextInt(2), "" + (char) (' ' + random.nextInt(95)));
      if (line.charAt(0) == '#') {
        continue;
      }
      for (String before : List.of("", "1 2 3\n")) {
        try {
          assertThat(read(Format.TEXT, THREE, (before + line + "\n4 5 6\n").getBytes(UTF_8)))
              .as("%s", line)
              .hasSize(before.isEmpty() ? 2 : 3)
              .endsWith(List.of(4, 5, 6));
        } catch (InvalidInputException e) {
          assertThat(e).hasMessageStartingWith(before.isEmpty() ? "in line 1:" : "in line 2:");
        }
      }
    }
  }

  /** A line near the limit of any one thing must not take quadratic time. */
  @Test
  void longLinesAreRefused() {
    for (String piece : List.of("\"\",", "'' ", "a", "ab", "1", "1,", "[", "\"", "a 1 ", ".")) {
      for (String end : List.of("\u0085", " 1")) {
        byte[] line = (piece.repeat(1_000_000 / piece.length()) + end).getBytes(UTF_8);
        assertThatThrownBy(() -> read(Format.TEXT, THREE, line))
            .isInstanceOfSatisfying(InvalidInputException.class, ReadersFuzzTest::assertIsClear);
      }
    }
  }

  @Test
  void anEndlessLineIsRefused() {
    InputStream ones =
        new InputStream() {
          @Override
          public int read() {
            return '1';
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            Arrays.fill(bytes, offset, offset + length, (byte) '1');
            return length;
          }
        };
    for (Format format : List.of(Format.TEXT, Format.HEX)) {
      assertThatThrownBy(
              () -> new Reading(format, null).reader(ones, "in", THREE, note -> {}).next())
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("long");
    }
  }

  private void readsOrRefuses(Format format, WordShape shape, byte[] file) throws IOException {
    try {
      List<List<Integer>> words = read(format, shape, file);
      for (List<Integer> word : words) {
        assertThat(word)
            .as(shown(file))
            .hasSize(shape.length())
            .allMatch(symbol -> symbol >= ERASED && symbol < shape.alphabet());
      }
      if (format == Format.RAW) {
        assertThat(raw(words, shape.alphabet())).isEqualTo(file);
      }
    } catch (InvalidInputException e) {
      assertIsClear(e);
    } catch (RuntimeException e) {
      throw new AssertionError(shown(file), e);
    }
  }

  private static void assertIsClear(InvalidInputException refusal) {
    assertThat(refusal.getMessage()).matches("in (line|offset) \\d+: \\P{Cc}{10,250}[.?]");
  }

  private static List<List<Integer>> read(Format format, WordShape shape, byte[] file)
      throws IOException {
    WordReader reader =
        new Reading(format, null).reader(new ByteArrayInputStream(file), "in", shape, note -> {});
    List<List<Integer>> words = new ArrayList<>();
    for (Word word = reader.next(); word != null; word = reader.next()) {
      var received = word.received();
      int[] symbols = received.symbols();
      words.add(
          IntStream.range(0, symbols.length)
              .mapToObj(i -> received.isErased(i) ? ERASED : symbols[i])
              .toList());
    }
    return words;
  }

  private List<List<Integer>> words(WordShape shape, boolean erasures) {
    List<List<Integer>> words = new ArrayList<>();
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      words.add(
          random
              .ints(shape.length(), 0, shape.alphabet())
              .mapToObj(symbol -> erasures && random.nextInt(8) == 0 ? ERASED : symbol)
              .toList());
    }
    return words;
  }

  private String text(List<List<Integer>> words) {
    String separator = pick(List.of(" ", "  ", "\t", ",", ", ", ";", "\u00a0"));
    String quote = pick(List.of("", "", "\"", "'"));
    var text = new StringBuilder(pick(List.of("", "", "# 1 2\n", "Received words\n", "\n\n")));
    for (List<Integer> word : words) {
      boolean brackets = random.nextInt(4) == 0;
      var line = new StringJoiner(separator, brackets ? "[" : "", brackets ? "]," : "");
      for (int symbol : word) {
        String form = pick(List.of("%d", "%d", "%05d", "+%d", "0x%x", "0X%04X", "%d.0", "%de+00"));
        line.add(quote + (symbol == ERASED ? "?" : form.formatted(symbol)) + quote);
      }
      text.append(line).append(pick(List.of("\n", "\n", " # 7\n", "// 8\n", ",,\n,,,\n")));
    }
    return text.toString();
  }

  private String hex(List<List<Integer>> words) {
    var text = new StringBuilder(pick(List.of("", "// 1 2\n")));
    int address = 0;
    for (int symbol : words.stream().flatMap(List::stream).toList()) {
      text.append(random.nextInt(8) == 0 ? "@%x ".formatted(address) : "");
      String form = pick(List.of("%x", "%06X", "0x%x", "0_%x"));
      text.append(symbol == ERASED ? pick(List.of("xx", "Z", "?")) : form.formatted(symbol));
      text.append(pick(List.of(" ", "\n", "\t", "/* 5\n**/", "// 6\n", " # 7\n")));
      address++;
    }
    return text.toString();
  }

  private static byte[] raw(List<List<Integer>> words, int q) {
    var bytes = new ByteArrayOutputStream();
    for (int symbol : words.stream().flatMap(List::stream).toList()) {
      for (int shift = 0; (q - 1) >> shift != 0; shift += Byte.SIZE) {
        bytes.write(symbol >> shift);
      }
    }
    return bytes.toByteArray();
  }

  private byte[] saved(String text) {
    String charset =
        pick(List.of("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"));
    String mark = charset.startsWith("UTF-32") || random.nextBoolean() ? "\ufeff" : "";
    String ended = text.replace("\n", pick(List.of("\n", "\r\n", "\r")));
    return (mark + ended).getBytes(Charset.forName(charset));
  }

  private byte[] mangle(byte[] file) {
    if (random.nextInt(10) == 0) {
      byte[] noise = new byte[random.nextInt(64)];
      random.nextBytes(noise);
      return noise;
    }
    var bytes = new StringBuilder(new String(file, ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(bytes.length() + 1);
      String piece = random.nextInt(4) == 0 ? "" + (char) random.nextInt(256) : pick(PIECES);
      int cut = random.nextInt(20) == 0 ? bytes.length() : random.nextInt(3);
      bytes.replace(from, from + cut, random.nextInt(3) == 0 ? "" : piece);
    }
    return bytes.toString().getBytes(ISO_8859_1);
  }

  private static String shown(byte[] file) {
    return HexFormat.of().formatHex(file);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
