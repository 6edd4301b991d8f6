package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@link SweepTest} for the other families: each of their listed codes, with random options. */
class FamilySweepTest {
  private static final int ALL = FamilyCores.marked("sweep").size();

  @TempDir Path folder;

  static Stream<Draw> draws() {
    return Draw.seeds(0, ALL).mapToObj(FamilyCores::draw);
  }

  @Test
  void mostDrawsRenderWithTheirIndentationAndTheRestAreRefusedWithAReason() {
    List<Draw> built =
        IntStream.range(0, ALL)
            .mapToObj(FamilyCores::draw)
            .filter(draw -> draw.refusal().isEmpty())
            .toList();
    assertThat(built).hasSizeBetween(ALL * 4 / 5, ALL - 1);
    for (Draw draw : built) {
      assertThat(draw.core().rtl().values().stream().flatMap(String::lines))
          .as(draw.words())
          .allMatch(line -> line.isEmpty() || line.matches("(  |//|`|module |\\)|endmodule).*"));
    }
  }

  @Tag("full")
  @ParameterizedTest(name = "{0}")
  @MethodSource("draws")
  void aCoreWorksOrIsRefused(Draw draw) throws IOException {
    System.out.println((draw.check(folder) ? "works: " : "refused: ") + draw);
  }
}
