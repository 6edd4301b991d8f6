package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;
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
    assertThat(Run.of(CURVE + "--from 0.1 --to 0.5 -o", more).status()).isZero();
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

    assertThat(Run.of(CURVE + "--from 0.1 --to 0.5 -o", more).status()).isZero();
    assertThat(Files.readString(plot)).isEqualTo(svg);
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
