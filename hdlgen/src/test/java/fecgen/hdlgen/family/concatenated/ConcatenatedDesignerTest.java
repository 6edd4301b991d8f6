package fecgen.hdlgen.family.concatenated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.spec.CodeOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConcatenatedDesignerTest {
  private static Core core(String pair, CoreOptions options) {
    return Core.of(
        CodeOptions.parse("--outer " + pair.replace(" ", " --inner ")).toCode(), options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rs:9,5,4096 hamming:17,12,2       | rs:9,5,8192 hamming:18,13,2       | limit is 12
          rs:2,1,2 repetition:512,1,2       | rs:2,1,2 repetition:513,1,2       | limit is 512
          rs:600,88,1024 hamming:14,10,2    | rs:600,87,1024 hamming:14,10,2    | Try --outer rs:600,88,1024.
          """)
  void keepsLineRateUpToEachLimit(String inside, String outside, String message) {
    Core core = core(inside, CoreOptions.DEFAULTS.withErasures(true));
    assertThat(core.encoder().cyclesPerWord()).isEqualTo(core.code().length());
    assertThat(core.decoder().cyclesPerWord()).isEqualTo(core.code().length());
    assertThatThrownBy(() -> core(outside, CoreOptions.DEFAULTS))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theStrongestCodeJustFitsTheErrorCount() {
    Core core = core("rs:256,1,256 hadamard:256,8,2", CoreOptions.DEFAULTS);
    assertThat((core.code().distance() - 1) / 2).isEqualTo(16_383);
  }

  @Test
  void refusesLanesByName() {
    assertThatThrownBy(() -> core("rs:15,9,16 hamming:8,4,2", CoreOptions.DEFAULTS.withLanes(8)))
        .hasMessage("the hardware for --code concatenated has no --lanes. Leave it out.");
  }
}
