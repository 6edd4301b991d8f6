package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats through the commands, and against the programs that read and write them. */
class FormatsTest {
  private static final String BYTES = " --n 9 --k 5 --q 256 ";

  @TempDir Path folder;

  /** Random bytes of an odd count, with a run that a dump squeezes into a star. */
  private byte[] writeData() throws Exception {
    byte[] data = new byte[155];
    new Random(1).nextBytes(data);
    Arrays.fill(data, 32, 112, (byte) 0);
    Files.write(folder.resolve("data"), data);
    return data;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "xxd data",
        "xxd -a data",
        "xxd -u -g 1 -c 7 data",
        "xxd -p data",
        "xxd -i data",
        "xxd -i <data",
        "od data",
        "od -x data",
        "od -b data",
        "od -t x1 data",
        "od -A x -t x1z data",
        "od -A d -t u1 data",
        "hexdump data",
        "hexdump -C data",
        "srec_cat data -binary -offset 0xffc0 -o - -intel",
        "srec_cat data -binary -o - -mif",
      })
  void readsWhatAProgramMakesOfBytes(String command) throws Exception {
    byte[] expected = Run.fed(writeData(), "encode --format raw" + BYTES).bytes();
    Shell dump = Shell.run(folder, command);
    assertThat(dump.status()).as(dump.output()).isZero();
    for (String format : new String[] {"text", "hex"}) {
      Run run = Run.fed(dump.output(), "encode --out-format raw --format " + format + BYTES);
      assertThat(run.bytes()).as(run.err()).isEqualTo(expected);
      assertThat(run.status()).isZero();
    }
  }

  @Test
  void anotherProgramReadsOurMif() throws Exception {
    byte[] data = writeData();
    Run.fed(data, "encode --format raw --out-format mif" + BYTES + "-o", folder.resolve("a"));
    assertThat(Shell.run(folder, "srec_cat a -mif -o b -binary")).isEqualTo(new Shell(0, ""));
    assertThat(folder.resolve("b"))
        .hasBinaryContent(Run.fed(data, "encode --format raw" + BYTES).bytes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"coe", "mif", "hex"})
  void aFileOfAnyLengthComesBackFromAMemoryFile(String format) {
    byte[] data = {1, 2, 3, 4, 5, 6, 7};
    byte[] rom = Run.fed(data, "encode --format raw --out-format " + format + BYTES).bytes();
    assertThat(Run.fed(rom, "decode --out-format raw --format " + format + BYTES).bytes())
        .isEqualTo(data);
    assertThat(Run.fed(rom, "decode --format " + format + BYTES).err()).contains("has 6 of the 9");
  }

  @Test
  void writesACoeFileByItsNameAndReadsItBack() throws Exception {
    String code = " --n 3 --k 2 --q 1024 ";
    Path rom = folder.resolve("rom.coe");
    Run.fed("10 1023\n1 2\n", "encode" + code + "-o", rom);
    assertThat(rom)
        .hasContent(
            """
            memory_initialization_radix=16;
            memory_initialization_vector=
            00a, 3ff, 3f5,
            001, 002, 003;
            """);
    assertThat(Run.of("decode" + code, rom).out()).isEqualTo("10 1023\n1 2\n");
    assertThat(Run.fed("1 2", "encode --format hex" + code + "-o", rom).err())
        .contains("add --out-format coe");
  }

  @ParameterizedTest
  @ValueSource(strings = {"coe", "mif"})
  void aMemoryFileKeepsAFailedWordAsReceived(String format) {
    Run run = Run.fed("1 2 7\n", "decode --n 3 --k 2 --q 8 --format " + format);
    assertThat(run.status()).isEqualTo(1);
    assertThat(Run.fed(run.bytes(), "encode --n 3 --k 2 --q 8").out()).isEqualTo("1 2 3\n");
  }

  @ParameterizedTest
  @CsvSource({
    "packed --code bch --n 31 --k 16 --q 2, abcd, abcd50e8",
    "packed-lsb --code bch --n 31 --k 16 --q 2, d5b3, d5b30a17",
    "packed --n 3 --k 2 --q 1024, 02bff0, 02bfffd4",
    "packed --code repetition --n 3 --k 1 --q 2, 800080, e000e0",
  })
  void packsBits(String options, String message, String codeword) {
    HexFormat hex = HexFormat.of();
    assertThat(hex.formatHex(Run.fed(hex.parseHex(message), "encode --format " + options).bytes()))
        .isEqualTo(codeword);
    byte[] received = hex.parseHex(codeword);
    received[received.length - 1] ^= (byte) (options.contains("lsb") ? 0x80 : 0x01);
    assertThat(hex.formatHex(Run.fed(received, "decode --format " + options).bytes()))
        .isEqualTo(message);
  }

  @Test
  void aShortPackedBlockIsAWordOfTheShortenedCode() {
    String code = " --format packed --code bch --q 2 --field-poly 0x25 ";
    byte[] sent = Run.fed(new byte[] {-85}, "encode --n 31 --k 16" + code).bytes();
    assertThat(sent)
        .hasSize(3)
        .isEqualTo(Run.fed(new byte[] {-85}, "encode --n 23 --k 8" + code).bytes());
    sent[0] ^= 0x13;
    assertThat(Run.fed(sent, "decode --n 31 --k 16" + code).bytes()).containsExactly(-85);
  }

  @ParameterizedTest
  @CsvSource({
    "--code hamming --n 7 --k 4 --q 2, b0b1, offset 1: a message has 4 bits",
    "--n 3 --k 2 --q 1024, 0000, 2 of the 3 bytes",
    "--n 3 --k 2 --q 5, 1c, 7 is not a symbol",
    "--n 3 --k 2 --q 5 --column a, 00, --column reads a CSV file",
  })
  void refusesPackedBytesThatAreNotMessages(String code, String bytes, String message) {
    Run run = Run.fed(HexFormat.of().parseHex(bytes), "encode --format packed " + code);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
