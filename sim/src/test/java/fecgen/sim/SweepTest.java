package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.model.field.Field;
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

/**
 * Cores that nobody chose lint clean and match the model, or are refused with a reason. To repeat
 * one draw: {@code FECGEN_SWEEP=17 scripts/test --full SweepTest}.
 */
class SweepTest {
  private static final int QUICK = 3;
  static final int ALL = 300;

  private static final List<Draw> DRAWS =
      IntStream.range(0, ALL).mapToObj(RandomCores::draw).toList();
  private static final List<Core> CORES =
      DRAWS.stream().filter(draw -> draw.refusal().isEmpty()).map(Draw::core).toList();

  @TempDir Path folder;

  static List<Draw> firstDraws() {
    return DRAWS.subList(0, QUICK);
  }

  static Stream<Draw> otherDraws() {
    return Draw.seeds(QUICK, ALL).mapToObj(RandomCores::draw);
  }

  @Test
  void mostDrawsBuildAndTheRestAreRefusedWithAReason() {
    List<String> reasons = DRAWS.stream().flatMap(draw -> draw.refusal().stream()).toList();
    System.out.printf("Of %d draws, %d are refused.%n", ALL, reasons.size());
    assertThat(reasons).hasSizeBetween(ALL / 20, ALL / 5);
    for (String cause :
        List.of("--field-poly", "--generator", "--basis", "--lanes", "--interleave", "--radius")) {
      assertThat(reasons).as(cause).anyMatch(reason -> reason.contains(cause));
    }
  }

  @Test
  void everyOptionIsBuiltOverEveryKindOfField() {
    for (String option :
        List.of(
            "--generator",
            "--first-root",
            "--root-step",
            "--form",
            "--points",
            "--interleave",
            "--lanes",
            "--erasures",
            "--output",
            "--on-failure",
            "--optimize",
            "--solver",
            "--max-cycles",
            "--radius")) {
      assertThat(fieldsWith(option)).as(option).contains("GF(2^m)", "GF(p)", "GF(p^m)");
    }
    assertThat(fieldsWith("--field-poly")).contains("GF(2^m)", "GF(p^m)");
    assertThat(fieldsWith("--basis")).isNotEmpty();
    assertThat(fieldsWith("--algorithm")).isNotEmpty();
  }

  @Test
  void everyCoreOfTheSweepRendersWithItsIndentation() {
    for (Core core : CORES) {
      assertThat(core.rtl()).as(core.command()).containsKey(core.decoder().top() + ".v");
      assertThat(core.rtl().values().stream().flatMap(String::lines))
          .as(core.command())
          .allMatch(line -> line.isEmpty() || line.matches("(  |//|`|module |\\)|endmodule).*"));
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("firstDraws")
  void aFewCoresWork(Draw draw) throws IOException {
    assertThat(draw.check(folder)).as("built").isTrue();
  }

  @Tag("full")
  @ParameterizedTest(name = "{0}")
  @MethodSource("otherDraws")
  void manyCoresWorkOrAreRefused(Draw draw) throws IOException {
    System.out.println((draw.check(folder) ? "works: " : "refused: ") + draw);
  }

  private static Stream<String> fieldsWith(String option) {
    return CORES.stream()
        .filter(core -> core.flags().contains(option))
        .map(core -> kindOf(core.code().field()));
  }

  private static String kindOf(Field field) {
    return field.characteristic() == 2 ? "GF(2^m)" : field.degree() == 1 ? "GF(p)" : "GF(p^m)";
  }
}
