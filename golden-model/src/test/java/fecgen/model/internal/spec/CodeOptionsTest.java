package fecgen.model.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.Words;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.PolynomialText;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodeOptionsTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/canonical-flags.csv", delimiter = '|')
  void optionsHaveOneCanonicalForm(String given, String canonical) {
    Code code = Words.code(given);
    assertThat(String.join(" ", CodeFlags.of(code))).isEqualTo(canonical);
    assertThat(Words.code(canonical)).isEqualTo(code);
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/refusals.csv", delimiter = '|')
  void refusalsNameTheCauseAndTheWayOut(String given, String cause, String wayOut) {
    assertThatThrownBy(() -> Words.code(given))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(cause, wayOut);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0x11d", "0X11D", " 285", "0b100011101", "1 + X^2 + x**3 + 1*x^4 + x ^ 8"})
  void readsAPolynomialInAnySpelling(String text) {
    assertThat(PolynomialText.parse(text, 2)).isEqualTo(0x11d);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "x^", "x^8+", "x^8 x", "x^8++1", "1 1", "y^2", "1*", "0x1g", "-7", "11d"})
  void refusesWhatIsNoPolynomial(String text) {
    assertThatThrownBy(() -> PolynomialText.parse(text, 2))
        .hasMessageContaining("is not a polynomial");
  }

  @Test
  void anyMixOfOptionsGivesACodeOrARefusal() {
    List<String> values =
        List.of(
            "",
            "0",
            "1",
            "-1",
            "2",
            "3",
            "7",
            "9",
            "16",
            "255",
            "2147483647",
            "-2147483648",
            "9^99",
            "x^2+1",
            "0..5",
            "3,1",
            "..",
            "%s",
            "dual",
            "evaluation",
            "dmr",
            "aztec",
            "qr",
            "pdf417");
    Random random = new Random(13);
    int built = 0;
    for (int trial = 0; trial < 10_000; trial++) {
      CodeOptions options =
          CodeOptions.parse(trial % 2 == 0 ? "--n 7 --k 3 --q 9" : "--preset dmr");
      for (int more = random.nextInt(3); more >= 0; more--) {
        Option name = Option.OF_A_CODE.get(random.nextInt(Option.OF_A_CODE.size()));
        options = options.with(name, values.get(random.nextInt(values.size())));
      }
      Code code;
      try {
        code = options.toCode();
      } catch (InvalidInputException refusal) {
        assertThat(refusal.getMessage()).as("%s", options).matches(".*[.?]");
        continue;
      }
      assertThat(CodeOptions.parse(CodeFlags.of(code)).toCode()).as("%s", options).isEqualTo(code);
      built++;
    }
    assertThat(built).isGreaterThan(300);
  }

  @Test
  void everyPresetIsDescribedAndBuildsOnceItHasWhatItNeeds() {
    assertThat(Presets.names()).hasSize(21).doesNotHaveDuplicates();
    for (Preset preset : Presets.all()) {
      CodeOptions options = CodeOptions.NONE.with(Option.PRESET, preset.name());
      for (Option option : preset.needs()) {
        options = options.with(option, option == Option.K ? 4 : option == Option.N ? 10 : 64);
      }
      assertThat(options.toCode().distance()).isGreaterThan(3);
      assertThat(preset.description()).matches("[A-Z].{40,}\\.");
    }
  }
}
