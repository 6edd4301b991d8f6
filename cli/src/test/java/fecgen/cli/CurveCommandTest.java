package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveCommandTest {
  private static final String CURVE = "curve --n 3 --k 1 --q 4 --words 200 ";

  @TempDir Path folder;

  @Test
  void plotsSeveralCodesAndTabulatesThem() throws IOException {
    Path plot = folder.resolve("c.svg");
    Object[] more = {plot, "--compare", "dmr", "--compare", "--n 7 --k 3 --q 8 --interleave 2"};
    assertThat(Run.of(CURVE + "--channel symbol --from 0.1 --to 0.5 -o", more).err())
        .contains("alphabets differ");
    String svg = Files.readString(plot);
    assertThat(svg)
        .contains(
            "RS(3,1) over GF(4)",
            "RS(12,9) over GF(256)",
            "RS(7,3) over GF(8), depth 2",
            "Channel symbol error rate")
        .doesNotContain("NaN");
    List<String> rows = Files.readAllLines(folder.resolve("c.csv"));
    assertThat(rows).filteredOn(row -> row.contains(",simulated,")).hasSize(18);
    String[] first = rows.get(1).replaceFirst("\".*\"", "").split(",", -1);
    assertThat(first).hasSameSizeAs(rows.get(0).split(",", -1));
    assertThat(Double.parseDouble(first[3]))
        .isCloseTo(3 * 0.01 * 0.9 + 0.001, withinPercentage(1e-3));

    assertThat(Run.of(CURVE + "--channel symbol --from 0.1 --to 0.5 -o", more).status()).isZero();
    assertThat(Files.readString(plot)).isEqualTo(svg);
  }

  /** The named column of the first row for a code. */
  private double cell(String code, String column) throws IOException {
    List<String> rows = Files.readAllLines(folder.resolve("c.csv"));
    String row =
        rows.stream().filter(line -> line.startsWith('"' + code)).findFirst().orElseThrow();
    List<String> names = List.of(rows.get(0).split(",", -1));
    assertThat(rows.subList(1, rows.size()))
        .allSatisfy(
            line ->
                assertThat(line.replaceFirst("\".*\"", "").split(",", -1)).hasSameSizeAs(names));
    return Double.parseDouble(row.replaceFirst("\".*\"", "").split(",", -1)[names.indexOf(column)]);
  }

  @Test
  void codesOfDifferentAlphabetsMeetTheSameBitErrors() throws IOException {
    Run run =
        Run.of(
            "curve --preset ccsds --words 5 --from 0.01 --to 0.1 -o",
            folder.resolve("c.svg"),
            "--compare",
            "--code bch --n 255 --k 223 --q 2");
    assertThat(run.err()).contains("--channel bsc");
    assertThat(cell("RS", "word_error_rate")).isCloseTo(0.77, within(0.005));
    assertThat(cell("BCH", "word_error_rate")).isCloseTo(0.11, within(0.006));
    assertThat(cell("BCH", "bit_error_rate")).isEqualTo(cell("BCH", "symbol_error_rate"));
    assertThat(folder.resolve("c.svg")).content().contains("Channel bit error rate");
  }

  /** At 1e-12, uncoded BPSK needs 13.93 dB, and this code 8.31 dB. */
  @Test
  void printsTheCodingGain() throws IOException {
    Run run =
        Run.of("curve --preset g709 --channel awgn --words 5 --from 6 -o", folder.resolve("c.svg"));
    assertThat(run.out()).containsPattern("1e-12\nRS.* 5\\.62 dB\n");
    assertThat(cell("RS", "ebn0_db")).isEqualTo(6);
    // Q(sqrt(2 * 239/255 * 10^0.6))
    assertThat(cell("RS", "channel_error_rate")).isCloseTo(3.149771e-3, withinPercentage(1e-3));
    assertThat(folder.resolve("c.svg")).content().contains("Eb/N0 in dB", "Uncoded");
  }

  @Test
  void saysWhenALineIsOnlyABound() throws IOException {
    Path plot = folder.resolve("c.svg");
    assertThat(Run.of("curve --preset hqc-128 --words 0 -o", plot).status()).isZero();
    assertThat(Files.readString(plot))
        .contains("HQC-128 (line: upper bound)")
        .doesNotContain("NaN");
  }

  @Test
  void keepsAUsersCsvOfTheSameName() throws IOException {
    Path mine = Files.writeString(folder.resolve("c.csv"), "mine");
    assertThat(Run.of(CURVE + "-o", folder.resolve("c.svg")).err())
        .contains("c.csv is not fecgen's");
    assertThat(mine).hasContent("mine");
    assertThat(
            Run.of(CURVE + "--force --json -o", folder.resolve("c.svg"))
                .json()
                .getAsJsonArray("curves"))
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "--from 0,c.svg,--from",
    "--to 1,c.svg,--to",
    "--from NaN,c.svg,--from",
    "--from 0.2 --to 0.1,c.svg,--from",
    "--channel awgn --to 99,c.svg,in dB",
    "--compare dvd,c.svg,dvb",
    "--seed 2,c.png,.svg"
  })
  void refusesAndWritesNothing(String options, String file, String message) {
    Run run = Run.of(CURVE + options + " -o", folder.resolve(file));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }
}
