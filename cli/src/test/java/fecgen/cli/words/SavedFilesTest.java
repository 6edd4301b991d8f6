package fecgen.cli.words;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import fecgen.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as other programs save them. A file's options are "LENGTH/Q", then "hex" or a column. */
class SavedFilesTest {
  private static final String TWO = "16 32 48 64|1 2 3 255";
  private static final String MIF = "WIDTH=8; DEPTH=4;\nDATA_RADIX=HEX;\nCONTENT BEGIN\n";
  private static final String ILA =
      "Sample in Buffer,Sample in Window,TRIGGER,u/tdata[7:0],u/tvalid\n";

  private final List<String> notes = new ArrayList<>();

  private String read(String options, InputStream in) throws IOException {
    String[] parts = options.split("[/ ]", 3);
    int length = Integer.parseInt(parts[0]);
    var shape = new WordShape("codeword", length, length, Integer.parseInt(parts[1]), true);
    String more = parts.length > 2 ? parts[2] : "";
    boolean hex = more.equals("hex");
    var reading = new Reading(hex ? Format.HEX : Format.TEXT, hex || more.isEmpty() ? null : more);
    WordReader reader = reading.reader(in, "in", shape, notes::add);
    List<String> words = new ArrayList<>();
    for (Word word = reader.next(); word != null; word = reader.next()) {
      words.add(word.received().toString());
    }
    return String.join("|", words);
  }

  private String read(String options, String text) throws IOException {
    return read(options, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  private static InputStream sample(String name) {
    return SavedFilesTest.class.getResourceAsStream("/files/" + name);
  }

  @ParameterizedTest
  @CsvSource({
    "radix-16.coe, 4/256, 16 32 48 64",
    "radix-16.coe, 4/256 hex, 16 32 48 64",
    "words.mif, 4/256, 16 32 48 64",
    "intel.hex, 4/256, 16 32 48 79",
    "intel.hex, 4/256 hex, 16 32 48 79",
    "od-dump.txt, 4/256, 1 2 3 4|5 6 7 8|9 10 11 12|13 14 15 16|17 18 19 20",
    "od-dump.txt, 4/256 hex, 1 2 3 4|5 6 7 8|9 10 11 12|13 14 15 16|17 18 19 20",
    "ila-export.csv, 4/256 tdata[7:0], 16 32 48 71",
    "with-index.csv, 3/256, 9 8 7|6 5 4",
    "with-index.csv, 3/256 hex, 9 8 7|6 5 4",
    "numpy-repr.txt, 4/256, 1 2 3 255|4 5 6 7",
    "c-array.txt, 4/256, 1 2 3 4|10 20 30 255",
    "c-array.txt, 4/256 hex, 1 2 3 4|10 20 30 255",
    "c-array.txt, 8/256 hex, 1 2 3 4 10 20 30 255",
    "one-a-line.txt, 4/256, 1 2 3 4|5 6 7 8",
    "bit-strings.txt, 4/2, 1 0 1 1|0 1 1 0",
    "bit-strings.txt, 4/2 hex, 1 0 1 1|0 1 1 0",
  })
  void readsTheSamples(String name, String options, String words) throws IOException {
    assertThat(read(options, sample(name))).isEqualTo(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "ila-export.csv|4/256|--column: 'Sample in Buffer', 'Sample in Window', 'TRIGGER', 'tdata[7:0]'",
        "ila-export.csv|4/256 hex|--column",
        "ila-export.csv|4/256 data|Choose from 'Sample in Buffer'",
        "with-index.csv|4/256|3 symbols, but this code has 4",
        "with-index.csv|4/256 hex|left out as an index",
        "numpy-repr.txt|2/256|4 symbols, but this code has 2",
      })
  void refusesTheSamples(String name, String options, String message) {
    assertThatThrownBy(() -> read(options, sample(name))).hasMessageContaining(message);
  }

  static Stream<Arguments> files() {
    return Stream.of(
        arguments(
            "4/256",
            "; 2 words\nMEMORY_INITIALIZATION_RADIX = 2 ; bits\nMEMORY_INITIALIZATION_VECTOR =\n10000 100000\n110000,\n1000000,1,10,11,11111111; 8 in all\n; 5\n",
            TWO),
        arguments(
            "4/256 hex",
            "memory_initialization_radix=10; memory_initialization_vector=16,32,48,64,1,2,3,255",
            TWO),
        arguments("4/256", "radix=16;\ncoefdata=10,20,30,40,\n1,2,3,ff;", TWO),
        arguments(
            "4/256",
            "% 2 words,\n in all %\n-- 1 2 3 4\nDEPTH = 8;\nWIDTH = 8;\nADDRESS_RADIX = UNS;\nDATA_RADIX = DEC;\nCONTENT\nBEGIN\n[0..7] : -1;\n4 : 1 2 3; -- 9\n0:16 32;\n[2..3]: 48 64;\nEND;",
            TWO),
        arguments("4/256", "depth=4;width=8;\ncontent begin [0..3]:a b; end;", "10 11 10 11"),
        arguments(
            "4/256",
            ":020000040800F2\n:04FFFC001020304061\n:020000040801F1\n:04000000010203FFF7\n:00000001FF",
            TWO),
        arguments("2/1024", ":0400000023010200D6\n:00000001FF", "291 2"),
        arguments("2/1024", ":020000000123DA\n:020001000002FB\n:00000001FF", "291 2"),
        arguments(
            "4/256",
            "$ xxd words.bin\n00000100: 1020 3040 0102 03ff                      . 0@....\n",
            TWO),
        arguments("4/256", "00000000  10 20 30 40 01 02 03 ff     |. 0@....|\n00000008\n", TWO),
        arguments(
            "4/256",
            "#include <stdint.h>\n/* 1 2 3 4\n5 6 7 8 */\nconst uint8_t m[2][4] =\n{\n {16u, 040, 0x30, 0b1000000}, // 9\n {1, 2, 3, 0xffU},\n};\nunsigned m_len = 8;\n",
            TWO),
        arguments("4/256", "unsigned char m[] = {16, 32, 48, 64, 1, 2, 3, 255};", TWO),
        arguments("4/256", "  0x10, 0x20, 0x30, 0x40, 0x01, 0x02,\n  0x03, 0xff\n", TWO),
        arguments("4/256", "[[ 16  32  48\n   64]\n [  1   2   3\n  255]]\n", TWO),
        arguments(
            "4/256", "array([ 16.,  32.,  48.,\n 64.])\narray([1, 2, 3, 255], dtype=uint8)", TWO),
        arguments("4/256", "GF([[16, 32, 48, 64], [1, 2, 3, 255]], order=2^8)", TWO),
        arguments("4/256", "[[16, 32, 48, 64], [1, 2, 3, 255]]", TWO),
        arguments("4/256", "m = [16 32 48 64; 1 2 3 255];", TWO),
        arguments("4/256", "taps = [1]\n16 32 48 64\n1 2 3 255", TWO),
        arguments("4/256", "10203040\n010203FF\n", TWO),
        arguments("4/256 hex", "10203040010203ff\n", TWO),
        arguments("4/256 hex", "00000001\n10203040\n", "0 0 0 1|16 32 48 64"),
        arguments("4/256 hex", "00000001\n00000002\n00000003\n000000ff\n", "1 2 3 255"),
        arguments("2/256 hex", "0".repeat(31) + "1\n" + "0".repeat(30) + "ff", "1 255"),
        arguments("2/256 hex", "000003 1\n000004 0\n", "3 1|4 0"),
        arguments("4/256", "deadxxef", "222 173 ? 239"),
        arguments("4/256", "00010000\n00100000\n00110000\n01000000\n", "16 32 48 64"),
        arguments(
            "4/256",
            "00000000 00000001 00000000 00000000\n00010000 00100000 00110000 01000000",
            "0 1 0 0|16 32 48 64"),
        arguments(
            "4/256",
            "00000000 00000001 00000000 00000000\n00000016 00000032 00000048 00000064",
            "0 1 0 0|16 32 48 64"),
        arguments("3/8", "001010111\n", "1 2 7"),
        arguments("3/8", "001 010 111\n", "1 2 7"),
        arguments("3/16", "0001 0010 0011\n", "1 10 11"),
        arguments("4/2", "1?11_0110\n", "1 ? 1 1|0 1 1 0"),
        arguments("2/16", "10\n12\n", "10 12"),
        arguments("2/256", "data\n10\n?\n", "10 ?"),
        arguments("2/256 hex", "Words (hex)\n10 20\nab cd\n", "16 32|171 205"),
        arguments("2/256", "Binary capture\n10 200\n10 11\n", "10 200|10 11"),
        arguments("3/256", ",0,1,2\n0,9,8,7\n1,6,5,4\n", "9 8 7|6 5 4"),
        arguments("3/256", ",0,1,2\n,9,8,7\n", "0 1 2|9 8 7"),
        arguments("3/256", "Date,today\n9,8,7\n", "9 8 7"),
        arguments("2/256", "Sample data\n1 2\n3 4\n", "1 2|3 4"),
        arguments("4/256", "Time of capture: today\n1 2 3 4\n", "1 2 3 4"),
        arguments("4/256", "id,len,type,crc\n1,2,3,4\n", "1 2 3 4"),
        arguments("4/256", "  my test messages\n0 2 3 4\n", "0 2 3 4"),
        arguments("2/256", "begin\ndump of msg.bin\nfrom hex to decimal\n10 11\n", "10 11"),
        arguments("4/256", "00000000  3d 7b 31 2c  |={1,|\n00000004\n", "61 123 49 44"),
        arguments("2/256 d", "n,d\n0,00000001\n1,00000011\n", "1 3"),
        arguments("3/256", "\"a\" \"b\" \"c\"\n\"1\" 9 8 7\n", "9 8 7"),
        arguments("3/256", "Received words\n\"1\",\"8\",\"7\",,\n", "1 8 7"),
        arguments("3/256", "A,B,C\n9,8,7\n", "9 8 7"),
        arguments("3/256", "Received words\n0 8 7\n", "0 8 7"),
        arguments("3/256", ",a,b,c\n,9,8,7\n", "9 8 7"),
        arguments("3/256", "\ta\tb\tc\n7\t9\t8\t7\n", "9 8 7"),
        arguments("3/256", "   0  1  2\n0  9  8  7\n", "9 8 7"),
        arguments("3/256", "\"\";\"a\";\"b\";\"c\"\n\"1\";9;8;7\n", "9 8 7"),
        arguments("3/256", "Unnamed: 0,Time [s],a,b,c\n0,0.5,9,8,7\n", "9 8 7"),
        arguments("3/256", "addr a b c\n0 9 8 7\n", "9 8 7"),
        arguments("3/256", ",0\n0,9\n1,8\n2,7\n", "9 8 7"),
        arguments("2/256 b", "Run 7\na;b\n\"x;y\";1\n;\n3;0x10\n", "1 16"),
        arguments(
            "2/256 tdata",
            ILA + "Radix - UNSIGNED,UNSIGNED,UNSIGNED,SIGNED,HEX\n0,0,1,-1,1\n1,1,0,10,1\n",
            "255 10"),
        arguments(
            "2/256 tdata",
            ILA + "Radix - UNSIGNED,UNSIGNED,UNSIGNED,BINARY,HEX\n0,0,1,11,1\n1,1,0,10,1\n",
            "3 2"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void readsWhatProgramsSave(String options, String text, String words) throws IOException {
    assertThat(read(options, text)).isEqualTo(words);
    assertThat(read(options, "\ufeff" + text.replace("\n", "\r\n"))).isEqualTo(words);
  }

  static Stream<Arguments> doubtfulFiles() {
    return Stream.of(
        arguments("2/256", "memory_initialization_vector=1,2;", "has no radix"),
        arguments(
            "2/256",
            "memory_initialization_radix=16;\nmemory_initialization_vector=1,2;\n3,4;",
            "follows the semicolon"),
        arguments(
            "2/256",
            "memory_initialization_radix=2;\nmemory_initialization_vector=1,2;",
            "not a binary number"),
        arguments("4/256", MIF + "0 : 1;\n", "stops before END"),
        arguments("4/256", MIF + "4 : 1;\nEND;", "not an address below DEPTH"),
        arguments("4/256", MIF + "3 : 1 2;\nEND;", "run past DEPTH"),
        arguments("4/256", ":040000001020304F4E\n:00000001FF", "checksum should be 4D"),
        arguments("4/256", ":040000001020304F4D\n", "cut off"),
        arguments("4/256", ":040000001020304F4D\n:04000800010203FFEF\n:00000001FF", "no gap"),
        arguments(
            "4/256",
            "00000000: 1020 3040  . 0@\n00000008: 0102 03ff  ....\n",
            "Is a line missing?"),
        arguments("4/256", "00000000: 40302010  . 0@\n", "more than one way"),
        arguments("4/256", "0000000 141 142 143 144\n0000004\n", "more than one way"),
        arguments("4/256", "0000000 0201 0403\n*\n0000100\n", "octal or hex"),
        arguments("4/2", "00000000: abcd  ..\n", "--format packed"),
        arguments("2/256", "int a[] = {1, 2};\nint b[] = {3, 4};", "a second array"),
        arguments("2/256", "int a[] = {1, 2,\n3, 4", "never closed"),
        arguments("2/256", "int a[] = {1, 2, 3};", "3 symbols, but this code has 2"),
        arguments("2/256", "array([[1, 2],\n ...,\n [3, 4]])", "left out in printing"),
        arguments("2/256", "[1, 2, 3, 4]\n[5, 6, 7, 8]\n", "4 symbols, but this code has 2"),
        arguments("2/256", "Codewords in hex\n10 20\n", "Add --format hex"),
        arguments("2/256", "radix=16\n10 20\n", "Add --format hex"),
        arguments("2/256", "rx_bin\n10 11\n", "if they are binary"),
        arguments("2/256 d_hex", "n,d_hex\n0,10\n1,20\n", "Add --format hex"),
        arguments("2/256", "ff\n10\n20\n", "could be a heading or a hex symbol"),
        arguments("2/256", "index,data\n0,9\n1,8\n2,7\n", "the last word has 1 of the 2"),
        arguments("4/256", "time,a,b,c\n0,9,8,7\n", "left out as an index"),
        arguments("3/256", ",a,b,c\n0,9,8,\n", "2 symbols, but this code has 3"),
        arguments("4/256", "a,b\n9,8\n", "--column"),
        arguments("8/256 hex", "00000024\nffffff81\n", "hex 'ffffff81' is not a symbol"),
        arguments("8/256 hex", "00000024\n00000025\n", "the last word has 2 of the 8"),
        arguments("2/256", "0020\n0030\n", "a word or one symbol"),
        arguments("11/16", "0102030405".repeat(6) + "\n", "plain xxd"),
        arguments("4/256", "00000000: 6261 6463  abcd\n", "swapped"),
        arguments("4/256", "0000000   869     5\n0000004\n", "od -A x"),
        arguments("4/256 hex", "0000000 04030201\n0000004\n", "od -A x"),
        arguments("4/256", "   a  b  c\n0  9  8  7\n", "left out as an index"),
        arguments("2/256", "radix=16;\ncoefdata=1,,2;", "between two commas"),
        arguments("2/256", "radix=16;\ncoefdata=1,2; 3,4;", "follows the semicolon"),
        arguments("2/256", "m = [1, 2] * 2", "would change the array"),
        arguments("2/256", "char m[] = {'1', '2'};", "not symbols"),
        arguments("4/2", "1011\n011\n", "3 digits"),
        arguments("4/2", "1011011\n", "7 digits"),
        arguments("3/16 hex", "01\n1f\n", "hex '1f' is not a symbol"),
        arguments("2/256", "1\n2\n3 4\n", "the lines before have one each"),
        arguments("2/256 b", "a,b\n1,\n2,3\n", "has no symbol"),
        arguments("2/256 d", "x/d,y/d\n1,2\n", "several columns"));
  }

  @ParameterizedTest
  @MethodSource("doubtfulFiles")
  void refusesWhatCouldBeMisread(String options, String text, String message) {
    assertThatThrownBy(() -> read(options, text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("in line ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"word: 1 2 3", "1 2 three", "ab cd ef", "0xZZ 1 2", "NaN NaN NaN"})
  void noAdviceCommentsOutData(String line) {
    assertThatThrownBy(() -> read("3/256", line + "\n4 5 6\n")).hasMessageNotContaining("#");
  }

  @Test
  void saysWhatItTookForGranted() throws IOException {
    read("4/256", MIF + "0 : 1;\nEND;");
    read("1/256 tdata", ILA + "0,0,1,10,1\n1,1,0,20,0\n2,2,0,20,0\n");
    read("2/256", "0a0b\n");
    read("3/256", "0,1,2\n9,8,7\n");
    read("2/256", "// format=hex\n10 20\n30 40\n");
    read("2/256", "id,len\n1,2\n");
    read("1/256", "radix=16;\ncoefdata=1");
    read("1/1024", "unsigned char m[] = {1};");
    assertThat(notes)
        .satisfiesExactly(
            note -> assertThat(note).contains("3 of the 4 addresses have no value"),
            note -> assertThat(note).contains("Vivado's default, hex"),
            note -> assertThat(note).contains("line 3: 'u/tvalid' is 0"),
            note -> assertThat(note).contains("2 hex digits as each symbol"),
            note -> assertThat(note).contains("line 1: read as a word"),
            note -> assertThat(note).contains("a comment says 'hex'"),
            note -> assertThat(note).contains("skipped as a heading"),
            note -> assertThat(note).contains("first column is read as symbols"),
            note -> assertThat(note).contains("may be cut off"),
            note -> assertThat(note).contains("each byte of the array"));
  }

  @Test
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aDamagedFileIsReadOrRefusedClearly() throws IOException {
    var random = new Random(1);
    String pieces = "0123456789abfx?:;,=[]{}()*%\"'.-_#/@ \t\n";
    for (Arguments file : Stream.concat(files(), doubtfulFiles()).toList()) {
      for (int round = 0; round < 100; round++) {
        var text = new StringBuilder((String) file.get()[1]);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
          int at = random.nextInt(text.length() + 1);
          String piece =
              random.nextInt(3) == 0 ? "" : "" + pieces.charAt(random.nextInt(pieces.length()));
          text.replace(
              at, at + (random.nextInt(30) == 0 ? text.length() : random.nextInt(3)), piece);
        }
        try {
          assertThat(read((String) file.get()[0], text.toString()))
              .as("%s", text)
              .doesNotContain("-");
        } catch (InvalidInputException e) {
          assertThat(e.getMessage()).as("%s", text).matches("in line \\d+: \\P{Cc}{10,350}[.?]");
        } catch (RuntimeException e) {
          throw new AssertionError(text.toString(), e);
        }
      }
    }
  }
}
