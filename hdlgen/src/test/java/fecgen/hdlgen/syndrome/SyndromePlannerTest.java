package fecgen.hdlgen.syndrome;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.design.CoreOptions.Optimize;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.model.field.Field;
import fecgen.model.rs.ReedSolomon;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyndromePlannerTest {
  @ParameterizedTest
  @CsvSource({
    "255, 239, 256, 1, false, 16, 1, 16, 1, true",
    "255, 223, 256, 1, false, 32, 5, 7, 1, true",
    "255, 239, 256, 1, true, 33, 3, 11, 1, false",
    "544, 514, 1024, 32, false, 30, 10, 3, 6, true"
  })
  void foldsAsTheManualSays(
      int n,
      int k,
      int q,
      int lanes,
      boolean erasures,
      int slots,
      int elements,
      int fold,
      int copies,
      boolean usesPivot) {
    WordShape word = new WordShape(n, k, lanes);
    var equation =
        new KeyEquation(ReedSolomon.systematic(Field.ofOrder(q), n, k), word, erasures, false);
    SyndromePlan plan = SyndromePlanner.plan(equation, word.beats(), word.beats(), Optimize.AREA);

    assertThat(List.of(plan.slots(), plan.elements(), plan.fold(), plan.copies()))
        .containsExactly(slots, elements, fold, copies);
    assertThat(plan.usesPivot()).isEqualTo(usesPivot);
    assertThat(plan.period()).isEqualTo(word.beats());
  }
}
