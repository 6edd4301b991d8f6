package fecgen.hdlgen.family.reedmuller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.spec.CodeOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReedMullerDesignerTest {
  private static Core core(String code, CoreOptions options) {
    return Core.of(CodeOptions.parse("--code " + code).toCode(), options);
  }

  @ParameterizedTest
  @CsvSource({
    "hadamard --n 65536 --k 16",
    "reed-muller --n 65536 --k 17 --q 2",
    "reed-muller --n 1024 --k 1 --q 2",
    "reed-muller --n 1024 --k 386 --q 2",
    "reed-muller --n 1024 --k 638 --q 2",
    "reed-muller --n 1024 --k 1024 --q 2",
    "reed-muller --n 32 --k 16 --q 32",
    "reed-muller --n 1024 --k 153 --q 32",
    "reed-muller --n 729 --k 7 --q 3"
  })
  void keepsLineRateUpToItsLimits(String code) {
    Core core = core(code, CoreOptions.DEFAULTS.withErasures(true));
    assertThat(core.encoder().cyclesPerWord()).isEqualTo(core.code().length());
    assertThat(core.decoder().cyclesPerWord()).isEqualTo(core.code().length());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hadamard --n 131072 --k 17 | limit of 65536",
        "reed-muller --n 131072 --k 18 --q 2 | limit of 65537",
        "reed-muller --n 2048 --k 67 --q 2 | hardware is 1024",
        "reed-muller --n 1331 --k 1330 --q 11 | hardware is 1024",
        "reed-muller --n 37 --k 16 --q 37 | hardware is 32. Try --code rs.",
        "reed-muller --n 1024 --k 136 --q 32 | 513 when q > 2. Try --k 153.",
        "reed-muller --n 729 --k 1 --q 3 | 513 when q > 2. Try --k 7."
      })
  void refusesPastThem(String code, String message) {
    assertThatThrownBy(() -> core(code, CoreOptions.DEFAULTS))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "hadamard --n 32 --k 5, transform",
    "reed-muller --n 32 --k 6 --q 2, transform",
    "reed-muller --n 128 --k 64 --q 2, degree_3_votes",
    "reed-muller --n 8 --k 8 --q 2, message_ram"
  })
  void refusesOptionsThatWouldChangeNothing(String code, String block) {
    assertThat(core(code, CoreOptions.DEFAULTS.withName("a")).rtl())
        .containsKey("a_decoder_" + block + ".v");
    assertThatThrownBy(() -> core(code, CoreOptions.DEFAULTS.withLanes(2)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("--lanes");
    assertThatThrownBy(
            () -> core(code, CoreOptions.DEFAULTS.withOptimize(CoreOptions.Optimize.LATENCY)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("--optimize");
  }

  @Test
  void theSupercodeDecoderCanTradeAreaForLatency() {
    String code = "reed-muller --n 256 --k 219 --q 2";
    CoreOptions quick = CoreOptions.DEFAULTS.withOptimize(CoreOptions.Optimize.LATENCY);
    assertThat(core(code, quick).decoder().latency())
        .isLessThan(core(code, CoreOptions.DEFAULTS).decoder().latency());
  }
}
