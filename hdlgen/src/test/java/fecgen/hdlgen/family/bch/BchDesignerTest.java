package fecgen.hdlgen.family.bch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.spec.CodeOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BchDesignerTest {
  private static Core core(String code, int lanes, boolean erasures) {
    return Core.of(
        CodeOptions.parse("--code bch " + code).toCode(),
        CoreOptions.DEFAULTS.withLanes(lanes).withErasures(erasures));
  }

  @ParameterizedTest
  @CsvSource({
    "--n 4148 --k 4096 --q 2, 8, false",
    "--n 4148 --k 4096 --q 2, 512, false",
    "--n 4148 --k 4096 --q 2, 64, true",
    "--n 63 --k 51 --q 4, 64, false",
    "--n 1023 --k 618 --q 2, 372, false",
    "--n 1023 --k 11 --q 2, 1, false",
    "--n 600 --k 88 --q 601, 64, false",
    "--n 600 --k 88 --q 601 --interleave 63, 1, false"
  })
  void keepsLineRateUpToItsLimits(String code, int lanes, boolean erasures) {
    Core core = core(code, lanes, erasures);
    int beats = (core.code().length() + lanes - 1) / lanes;
    assertThat(core.encoder().cyclesPerWord()).isEqualTo(beats);
    assertThat(core.decoder().cyclesPerWord()).isEqualTo(beats);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--n 4148 --k 4096 --q 2 | 0 | false | 1 to 512.",
        "--n 4148 --k 4096 --q 2 | 513 | false | 1 to 512.",
        "--n 4148 --k 4096 --q 2 | 65 | true | 1 to 64 with erasures.",
        "--n 63 --k 51 --q 4 | 65 | false | 1 to 64.",
        "--n 1023 --k 618 --q 2 | 373 | false | limit of 32768. Try --lanes 372.",
        "--n 1023 --k 1 --q 2 | 1 | false | limit is 512. Try --k 11.",
        "--n 600 --k 87 --q 601 | 1 | false | limit is 512. Try --k 88.",
        "--n 600 --k 88 --q 601 --interleave 64 | 1 | false | Try --interleave 63.",
        "--n 15 --k 7 --q 2 --interleave 2 | 2 | false | cannot be combined"
      })
  void refusesPastThem(String code, int lanes, boolean erasures, String message) {
    assertThatThrownBy(() -> core(code, lanes, erasures))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void worksOutNoErrorValuesForBits() {
    String valuesOrRecheck = ".*_(evaluator|gf_inv|subfield_check)\\.v";
    assertThat(core("--n 15 --k 7 --q 2", 1, false).rtl().keySet())
        .noneMatch(file -> file.matches(valuesOrRecheck));
    assertThat(core("--n 15 --k 7 --q 2", 1, true).rtl().keySet())
        .anyMatch(file -> file.matches(valuesOrRecheck));
  }
}
