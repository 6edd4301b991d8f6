package fecgen.hdlgen.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import fecgen.hdlgen.Core;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListDeliveryTest {
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--n 7 --k 2 --q 8 --radius 4",
        "--n 9 --k 3 --q 9 --form evaluation --erasures --output codeword --radius 4"
      })
  void theBenchPassesInIcarus(String options) throws Exception {
    Path folder = Cores.write(Cores.of(options), temp);
    assertThat(make(folder, "icarus").succeeded())
        .contains("decoder: ", "PASS")
        .doesNotContainIgnoringCase("warning");
  }

  @Tag("full")
  @Test
  void theBenchOfJt65PassesInVerilator() throws Exception {
    Path folder = Cores.write(Cores.of("--preset jt65 --erasures --radius 34"), temp);
    assertThat(make(folder, "verilator").succeeded())
        .contains("PASS")
        .doesNotContainIgnoringCase("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "rtl/t_decoder_output.v; more = |pending; more = 1'b0; m_axis_tuser is wrong",
        "rtl/t_decoder_output_ranker.v; value_2 < least; value_2 > least; m_axis_tdata is wrong",
        "tb/t_decoder_tb.v; localparam LATENCY = ; localparam LATENCY = -100 + ; first beat is late",
        "tb/t_decoder_tb.v; localparam CYCLES_PER_WORD = ; localparam CYCLES_PER_WORD = -100 + ; too many cycles"
      })
  void theBenchCatchesAFault(String file, String from, String to, String verdict) throws Exception {
    Path folder = Cores.write(Cores.of("--n 4 --k 1 --q 4 --radius 3 --name t"), temp);
    String text = Files.readString(folder.resolve(file));
    assertThat(text).contains(from);
    Files.writeString(folder.resolve(file), text.replace(from, to));
    assertThat(make(folder, "icarus").failed()).contains(verdict);
  }

  @Test
  void theManifestAndTheDataSheetStateTheWorstCase() {
    Core core = Cores.of("--preset jt65 --radius 34 --erasures");
    JsonObject decoder =
        JsonParser.parseString(core.manifest()).getAsJsonObject().getAsJsonObject("decoder");
    int cycles = decoder.get("cycles_per_word").getAsInt();
    assertThat(cycles).isLessThanOrEqualTo(500_000);
    assertThat(decoder.get("radius").getAsInt()).isEqualTo(34);
    assertThat(decoder.get("multiplicity").getAsInt()).isEqualTo(3);
    assertThat(decoder.get("list_size").getAsInt()).isEqualTo(7);
    assertThat(Delivery.files(core).get("README.md"))
        .contains("--erasures --radius 34 --out .", "| at most " + cycles + " |", "| 50-51 | 0 |")
        .doesNotContain("### Decoder");
  }

  private static Run make(Path folder, String simulator) throws Exception {
    return Run.in(folder.resolve("tb"), "make", "SIM=" + simulator);
  }
}
