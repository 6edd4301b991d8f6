package fecgen.hdlgen.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import fecgen.hdlgen.Core;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliveryTest {
  private static final List<String> CORES =
      List.of(
          "--preset ccsds --interleave 2 --erasures",
          "--n 40 --k 29 --q 929 --lanes 3 --optimize latency --output codeword",
          "--k 3 --q 25 --points 0,7,3,11,24,5,9 --on-failure passthrough --name LINK_I");

  @TempDir Path temp;

  /** Prints a checksum of every file, from a JVM of its own. */
  static final class Checksums {
    private Checksums() {}

    public static void main(String[] arguments) throws Exception {
      System.out.print(all());
    }

    static String all() throws Exception {
      StringBuilder text = new StringBuilder();
      for (String options : CORES) {
        for (var file : Delivery.files(Cores.of(options)).entrySet()) {
          byte[] sum = MessageDigest.getInstance("SHA-256").digest(file.getValue().getBytes(UTF_8));
          text.append(HexFormat.of().formatHex(sum)).append(' ').append(file.getKey()).append('\n');
        }
      }
      return text.toString();
    }
  }

  /** Turkish changes the case of I, and Egyptian Arabic has other digits. */
  @ParameterizedTest
  @CsvSource({"tr, TR, Pacific/Kiritimati", "ar, EG, America/Adak"})
  void theBytesAreTheSameOnAnotherMachine(String language, String country, String zone)
      throws Exception {
    Run other =
        Run.in(
            temp,
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Duser.language=" + language,
            "-Duser.country=" + country,
            "-Duser.timezone=" + zone,
            "-Dfile.encoding=ISO-8859-1",
            "-Dline.separator=\r\n",
            "-cp",
            System.getProperty("java.class.path"),
            Checksums.class.getName());
    assertThat(other.succeeded()).contains("README.md").endsWith(Checksums.all());
  }

  @Test
  void everyFileNamesTheCommandThatRegeneratesIt() {
    for (String options : CORES) {
      Core core = Cores.of(options);
      SortedMap<String, String> files = Delivery.files(core);
      files.forEach(
          (path, text) -> {
            assertThat(text.replace("\n// ", " ")).as(path).contains(core.command());
            assertThat(text).as(path).endsWith("\n").doesNotEndWith("\n\n").doesNotContain(" \n");
          });
      String words = core.command().replace("fecgen generate ", "").replace(" --out .", "");
      assertThat(Delivery.files(Cores.of(words))).isEqualTo(files);
    }
  }

  @Test
  void theFileListHasExactlyTheDesignAndWorksFromElsewhere() throws Exception {
    Core core = Cores.of("--n 7 --k 3 --q 8 --name c");
    Path folder = Cores.write(core, temp);
    List<String> listed = new ArrayList<>(Files.readAllLines(folder.resolve("c.f")));
    listed.removeIf(line -> line.startsWith("//"));
    assertThat(listed)
        .containsExactlyElementsOf(Delivery.files(core).subMap("rtl/", "rtl0").keySet());
    Files.move(folder, temp.resolve("ip"));
    Run.in(
            temp,
            "verilator",
            "--lint-only",
            "-Wall",
            "--timing",
            "-F",
            "ip/c.f",
            "ip/tb/c_tb.v",
            "ip/tb/c_encoder_tb.v",
            "ip/tb/c_decoder_tb.v")
        .succeeded();
  }

  @Test
  void theManifestDescribesBothSides() {
    Core core = Cores.of("--n 15 --k 9 --q 32 --erasures --lanes 4");
    JsonObject manifest = JsonParser.parseString(core.manifest()).getAsJsonObject();
    assertThat(manifest.keySet())
        .containsExactly(
            "format", "name", "command", "reset_cycles", "options", "encoder", "decoder");
    assertThat(manifest.get("reset_cycles").getAsInt()).isEqualTo(1);
    assertThat(manifest.get("decoder"))
        .isEqualTo(
            JsonParser.parseString(
                """
                {"top": "rs_15_9_32_decoder", "symbols_in": 15, "symbols_out": 9, "symbol_bits": 5,
                 "lanes": 4, "bus_bits": 24, "beats_in": 4, "beats_out": 3, "latency": %s,
                 "cycles_per_word": 4, "erasures": true}
                """
                    .formatted(core.decoder().latency())));
    assertThat(manifest.getAsJsonObject("encoder").get("beats_in").getAsInt()).isEqualTo(3);
  }

  @Test
  void theVectorsOfAVeryLongWordStaySmall() {
    Map<String, String> benches =
        Delivery.files(Cores.of("--n 65536 --k 65532 --q 65536 --interleave 2")).tailMap("tb/");
    assertThat(benches.values().stream().mapToInt(String::length).sum())
        .isBetween(100_000, 2_000_000);
  }
}
