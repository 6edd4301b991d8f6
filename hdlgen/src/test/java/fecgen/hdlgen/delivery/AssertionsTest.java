package fecgen.hdlgen.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The assertions behind FECGEN_ASSERT, under the generated bench in Icarus. */
class AssertionsTest {
  @TempDir Path temp;

  @Test
  void areSilentInASoundCore() throws Exception {
    assertThat(simulate(generate()).succeeded()).contains("PASS").doesNotContain("ERROR");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          decoder_pipeline; (_fifo #.*)DEPTH\\(\\d+\\);  $1DEPTH(4);              t_fifo.v
          decoder_pipeline; \\.in_write\\(\\w+\\);       .in_write(1'b0);         t_fifo.v
          skid_buffer;      enable <= enable_next;       enable <= 1'b1;          t_skid_buffer.v
          counter;          < COUNT\\[;                  > COUNT[;                t_counter.v
          """)
  void nameTheModuleThatIsMisused(String module, String from, String to, String accuser)
      throws Exception {
    Path folder = generate();
    Path file = folder.resolve("rtl/t_" + module + ".v");
    Files.writeString(file, Files.readString(file).replaceAll(from, to));

    assertThat(simulate(folder).failed()).containsPattern("ERROR: rtl/" + accuser);
  }

  private Path generate() throws Exception {
    return Cores.write(Cores.of("--n 15 --k 11 --q 16 --name t"), temp);
  }

  private static Run simulate(Path folder) throws Exception {
    return Run.in(folder, "make", "-C", "tb", "SIM=icarus", "ASSERT=1");
  }
}
