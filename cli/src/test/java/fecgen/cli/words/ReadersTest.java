package fecgen.cli.words;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import fecgen.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest {
  private static final WordShape RECEIVED = new WordShape("codeword", 3, 2, 4096, true);
  private static final WordShape MESSAGE = new WordShape("message", 3, 3, 4096, false);
  private static final List<String> WORDS = List.of("1 2 3", "10 ? 255");

  private final List<String> notes = new ArrayList<>();

  private List<String> read(Format format, WordShape shape, byte[] bytes) throws IOException {
    WordReader reader =
        new Reading(format, null).reader(new ByteArrayInputStream(bytes), "in", shape, notes::add);
    List<String> words = new ArrayList<>();
    for (Word word = reader.next(); word != null; word = reader.next()) {
      words.add(word.received().toString());
    }
    return words;
  }

  private List<String> read(Format format, String text) throws IOException {
    return read(format, RECEIVED, text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 3\n10 ? 255\n",
        "1 2 3\r\n10 ? 255",
        "1 2 3\r10 ? 255\r\032",
        "\ufeff1 2 3\n\ufeff10 ? 255",
        "1,2,3,,\n,,,,\n10, ?, 255,,\n",
        "1;2;3\n10 ; ? ; 255;",
        "1\t2\t3\t\n\t\t\n10\t?\t255",
        "  1   2\u00a03 \n\n 10\t\t? 255",
        "[\n[1, 2, 3],\n{10, '?', 255}\n];",
        "\"1\",\"2\",\"3\",\"\"\n\"\",\"\"\n\"10\",\"?\",\"255\"",
        "0x1 0X02 +3\n0xA ? 0Xff",
        "001 002 003\n010 ? 255",
        "1.0 2.00 3.000000e+00\n1.0E+01 ? 255.",
        "# 4 5 6\n1 2 3 # first\n\"# a, b\",,\n// 7 8 9\n10 ? 255#"
      })
  void readsTextAsPeopleSaveIt(String text) throws IOException {
    assertThat(read(Format.TEXT, text)).isEqualTo(WORDS);
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void detectsTheEncoding(String charset, boolean marked) throws IOException {
    String text = (marked ? "\ufeff" : "") + "# caf\u00e9\r\n1 2 3\r\n10 ? 255\r\n";
    assertThat(read(Format.TEXT, RECEIVED, text.getBytes(Charset.forName(charset))))
        .isEqualTo(WORDS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s0,s1,s2",
        "sep=;",
        "RS(7,3) words",
        "Capture of 2026-01-02",
        "Run 7",
        "Messwerte f\u00fcr Kanal 2",
        "sym 0,sym 1,sym 2"
      })
  void skipsAHeadingAndSaysSo(String heading) throws IOException {
    assertThat(read(Format.TEXT, heading + "\n1 2 3\n10 ? 255")).isEqualTo(WORDS);
    assertThat(notes).containsExactly("in line 1: skipped as a heading.");
  }

  static Stream<Arguments> badText() {
    return Stream.of(
        arguments("1 2 3\r\n\r\n1 2", "line 3: 2 symbols, but this code has 3"),
        arguments("1 2 4096", "line 1: '4096' is not a symbol"),
        arguments("1 2 4294967297", "is not a symbol"),
        arguments("1 -2 3", "'-2' is not a symbol"),
        arguments("1 2.5 3", "'2.5' is not a whole"),
        arguments("1 0x 3", "'0x' is not a whole"),
        arguments("1 2.000 3", "could be 2 or 2000"),
        arguments("1,,2,3", "symbol 2 is empty"),
        arguments("\"1\",\"\",\"2\",\"3\"", "symbol 2 is empty"),
        arguments("1,0;2", "the separator changes"),
        arguments("1,000 2", "the separator changes"),
        arguments("[1 2] [3]", "a bracket follows symbol 2"),
        arguments("l 2 3\n1 2 3", "line 1: 'l'"),
        arguments("oops 2 3\n1 2 3", "line 1: 'oops'"),
        arguments("word: 1 2 3\n1 2 3", "line 1: 'word:'"),
        arguments(
            "ab cd ef\n1 2 3", "line 1: 'ab' is not a whole decimal or 0x number. For bare hex"),
        arguments("0xZZ 0xYY 0xQQ\n1 2 3", "line 1: '0xZZ'"),
        arguments("NaN NaN NaN\n1 2 3", "line 1: 'NaN'"),
        arguments("#N/A,2,3\n1 2 3", "line 1: '#N/A' is a spreadsheet's error"),
        arguments("1 2 3\ns0 s1 s2", "line 2: 's0'"),
        arguments("hello world", "line 1: this is not a word, and none follows"),
        arguments("\177ELF\002\001", "--format raw"),
        arguments("1 ".repeat(600_000), "Put one word on each line"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("badText")
  void namesTheLineAndCauseOfBadText(String text, String message) {
    assertThatThrownBy(() -> read(Format.TEXT, text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("in line ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 3 a x ff",
        "@0\n001\n002\n003 // 4\n@3 00A /* 5\n* 6 **/ xxx/**/F_f\n",
        "0x1 2\r\n3 0XA z ff # end"
      })
  void readsHexAsReadmemhDoes(String text) throws IOException {
    assertThat(read(Format.HEX, text)).isEqualTo(WORDS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 3 4|the last word has 1 of the 3",
        "1 @5 2 3|should be @1",
        "1 2x 3|is not a hex number",
        "010203|Put a blank between",
        "1 2 3 /* 4|never closed",
        "1 / 2 3|a stray"
      })
  void namesTheCauseOfBadHex(String text, String message) {
    assertThatThrownBy(() -> read(Format.HEX, text + "\n"))
        .hasMessageStartingWith("in line 1: ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"TEXT,1 ? 3", "HEX,1 x 3"})
  void aMessageHasNoErasures(Format format, String text) {
    assertThatThrownBy(() -> read(format, MESSAGE, text.getBytes(UTF_8)))
        .hasMessageContaining("which a message cannot have");
  }

  @Test
  void rawIsLittleEndianAndPadsAShortBlockInFront() throws IOException {
    assertThat(read(Format.RAW, RECEIVED, HexFormat.of().parseHex("01000201ff0f04000500")))
        .containsExactly("1 258 4095", "0 4 5");
  }

  @ParameterizedTest
  @CsvSource({
    "0100020003000400050006,offset 10: the file ends inside a symbol",
    "0100020003000400,offset 6: the last block has 1 of the 2",
    "010000100300,offset 2: 4096 is not a symbol"
  })
  void namesTheOffsetOfBadRawInput(String bytes, String message) {
    assertThatThrownBy(() -> read(Format.RAW, RECEIVED, HexFormat.of().parseHex(bytes)))
        .hasMessageContaining(message);
  }
}
