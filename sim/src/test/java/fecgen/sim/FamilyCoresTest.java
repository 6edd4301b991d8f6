package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.model.internal.spec.Families;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each family's chosen cores lint clean, match the model, and show no X in Icarus. */
class FamilyCoresTest {
  @TempDir Path folder;

  @Test
  void everyFamilyHasAQuickCoreAndAPlaceInTheSweep() {
    assertThat(familiesOf(FamilyCores.quick())).containsAll(FamilyCores.families());
    assertThat(familiesOf(FamilyCores.marked("sweep"))).containsAll(FamilyCores.families());
  }

  @ParameterizedTest
  @MethodSource("fecgen.sim.FamilyCores#quick")
  void aSmallCoreWorks(String words) throws IOException {
    assertThat(new Draw(words, 1).check(folder)).as("built").isTrue();
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("fecgen.sim.FamilyCores#quick")
  void noOutputIsUnknown(String words) throws IOException {
    FourState.check(CoreWords.core(words), 1, folder);
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("fecgen.sim.FamilyCores#others")
  void anotherCoreWorks(String words) throws IOException {
    assertThat(new Draw(words, 1).check(folder)).as("built").isTrue();
  }

  private static Stream<String> familiesOf(List<String> cores) {
    return cores.stream()
        .map(CoreWords::core)
        .map(Core::code)
        .map(code -> Families.of(code).name());
  }
}
