package fecgen.hdlgen.algebraic;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.model.field.Field;
import fecgen.model.rs.ReedSolomon;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverPlanTest {
  @ParameterizedTest
  @CsvSource({
    "255, 239, 1, false, 16, 2, 13, 1",
    "255, 223, 1, false, 32, 7, 8, 1",
    "255, 239, 1, true, 32, 7, 8, 1",
    "544, 514, 32, false, 30, 47, 1, 2"
  })
  void foldsAsTheManualSays(
      int n, int k, int width, boolean erasures, int steps, int elements, int fold, int copies) {
    WordShape word = new WordShape(n, k, width);
    SolverPlan plan =
        SolverPlan.of(
            Field.ofOrder(n < 256 ? 256 : 1024),
            word,
            erasures,
            word.beats(),
            CoreOptions.Optimize.AREA);
    assertThat(List.of(plan.steps(), plan.elements(), plan.fold(), plan.copies()))
        .containsExactly(steps, elements, fold, copies);
    assertThat(plan.isNormalised()).isEqualTo(elements == 7);
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 32, 64})
  void theLatencyOptionStaysWithinSixteenCyclesOfTheWord(int checks) {
    Core core =
        Core.of(
            ReedSolomon.systematic(Field.ofOrder(256), 255, 255 - checks),
            CoreOptions.DEFAULTS.withOptimize(CoreOptions.Optimize.LATENCY));
    assertThat(core.decoder().latency()).isBetween(255, 255 + 16);
  }
}
