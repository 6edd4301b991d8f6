package fecgen.hdlgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.CoreOptions.Solver;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.spec.CodeOptions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaxCyclesTest {
  private static Core core(String code, Solver solver, Integer cycles) {
    var options = CoreOptions.DEFAULTS.withSolver(solver).withMaxCycles(cycles);
    return Core.of(CodeOptions.parse(code).toCode(), options);
  }

  @ParameterizedTest
  @CsvSource({
    "--n 255 --k 223 --q 256, BERLEKAMP_WELCH",
    "--n 255 --k 223 --q 256, SYNDROME",
    "--n 25 --k 9 --q 25 --form evaluation,",
    "--preset ccsds --interleave 2,",
    "--code bch --n 255 --k 131 --q 2,"
  })
  void aWordNeverTakesLongerThanAskedAndALooserLimitIsUsed(String code, Solver solver) {
    int lineRate = core(code, solver, null).decoder().cyclesPerWord();
    List<Integer> taken = new ArrayList<>();
    for (int limit = lineRate; limit < 100_000; limit += limit / 3) {
      Core core = core(code, solver, limit);
      assertThat(core.encoder().cyclesPerWord()).isBetween(lineRate, limit);
      assertThat(core.decoder().cyclesPerWord()).isBetween(lineRate, limit);
      taken.add(core.decoder().cyclesPerWord());
    }
    assertThat(taken.get(taken.size() - 1)).isGreaterThan(2 * lineRate);
  }

  @ParameterizedTest
  @CsvSource({
    "--n 255 --k 223 --q 256, 25000",
    "--n 255 --k 127 --q 256, 150000",
    "--n 40 --k 29 --q 929, 10000"
  })
  void oneMultiplierIsEnoughFor(String code, int cycles) {
    Core core = core(code, null, cycles);
    assertThat(core.rtl()).containsKey(core.name() + "_decoder_processor.v");

    int needed = core.decoder().cyclesPerWord();
    assertThat(core(code, null, needed).decoder().cyclesPerWord()).isEqualTo(needed);
    assertThat(core(code, null, needed - 1).rtl())
        .containsKey(core.name() + "_decoder_key_equation.v");
  }

  @Test
  void aLimitThatFallsShortOfOneMultiplierNamesTheOneThatDoesNot() {
    String code = "--n 255 --k 239 --q 256";
    assertThat(core(code, null, 5000).decoderMethod())
        .contains("1 processing element", "needs --max-cycles 11263.");
    assertThat(core(code, null, 11_263).decoderMethod())
        .contains("processor")
        .doesNotContain("needs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --n 15 --k 11 --q 16;                   ;         14;       less than the 15 beats of a word
          --n 15 --k 11 --q 16 --interleave 2;    ;         29;       less than the 30 beats of a word
          --code bch --n 15 --k 7 --q 2;          ;         -1;       Try --max-cycles 15
          --n 15 --k 11 --q 16;                   ;         16777217; past the limit of 16777216
          --n 15 --k 11 --q 16 --form evaluation; SYNDROME; ;         needs the systematic form
          --code hamming --n 7 --k 4 --q 2;       SYNDROME; ;         has no --solver
          --code hamming --n 7 --k 4 --q 2;       ;         100;      has no --max-cycles
          """)
  void whatCannotWorkIsRefusedByName(String code, Solver solver, Integer cycles, String cause) {
    assertThatThrownBy(() -> core(code, solver, cycles))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }
}
