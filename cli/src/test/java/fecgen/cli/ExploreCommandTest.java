package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExploreCommandTest {
  private static final String TINY = "explore --code hamming --n 7 --k 4 --q 2 ";

  @TempDir Path folder;

  @Test
  void thePickCarriesTheRateAndSynthAgreesWithIt() throws IOException {
    String device = " --device hx1k --seeds 1 --json --out";
    Path out = folder.resolve("explore");
    Run run = Run.of(TINY + "--cores 2 --mbps 50" + device, out);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("measuring core 2 of 2: --lanes 7");
    assertThat(run.json().getAsJsonArray("cores")).hasSize(2);
    assertThat(Files.readAllLines(out.resolve("explore.csv")))
        .hasSize(3)
        .first()
        .asString()
        .startsWith("options,solver,lanes,max_cycles,cycles_per_word,");
    assertThat(out.resolve("explore.svg")).content().contains("7 lanes", "50 Mbit/s");
    assertThat(ImageIO.read(out.resolve("explore.png").toFile()).getWidth()).isEqualTo(1720);

    JsonObject chosen = run.json().getAsJsonObject("chosen");
    assertThat(chosen.get("mbps").getAsDouble()).isGreaterThan(50);
    String options = chosen.get("command").getAsString().replaceAll("fecgen generate| --out.*", "");
    JsonObject synth =
        Run.of("synth --only decoder" + options + device, folder.resolve("synth"))
            .json()
            .getAsJsonObject("decoder");
    assertThat(chosen.get("logic_cells")).isEqualTo(synth.get("logic_cells"));
    assertThat(chosen.get("mbps")).isEqualTo(synth.get("mbps"));
  }

  @Test
  void anAssumedClockIsNamedAndARateOutOfReachFails() {
    Run run =
        Run.of(TINY + "--device ice40 --only encoder --lanes 1 --mhz 100 --mbps 101 --out", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("encoders", "LUTs", "100 MHz is assumed, and not measured");
    assertThat(run.err()).contains("no core carries 101 Mbit/s on ice40", "carries 100.");
    assertThat(folder.resolve("explore.png")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({
    "'', --device",
    "--device xc9, Choose from ice40-hx8k",
    "--device xc7 --mbps 100, --mbps needs a clock",
    "--device hx8k --mbps 0, --mbps must be a number from",
    "--device hx8k --mhz NaN, --mhz must be a number from",
    "--device hx8k --cores 0, at least 1",
    "--device hx8k --seeds 100, from 1 to 99",
    "--device hx8k --lanes 0, --lanes 0 is outside the limits",
    "--device hx8k --solver syndrome, has no --solver",
  })
  void badOptionsWriteNothing(String options, String complaint) {
    Run run = Run.of(TINY + options + " --out", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(complaint).hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aUsersFileIsFoundBeforeAnyToolRuns() throws IOException {
    Path mine = Files.writeString(folder.resolve("explore.csv"), "mine");
    Run run = Run.of(TINY + "--device hx1k --out", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("explore.csv is not fecgen's").doesNotContain("measuring");
    assertThat(mine).hasContent("mine");
  }
}
