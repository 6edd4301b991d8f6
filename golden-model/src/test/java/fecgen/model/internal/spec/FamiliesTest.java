package fecgen.model.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.Words;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.option.Option;
import java.util.Arrays;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamiliesTest {
  private static final Pattern ADVICE = Pattern.compile("Try (--[nkq] .*)\\.$");

  /** Following any advice once must end at a code. */
  @ParameterizedTest
  @ValueSource(strings = {"repetition", "hamming"})
  void refusalsOfferParametersThatWork(String family) {
    int refused = 0;
    for (int q : new int[] {2, 3, 4}) {
      for (int n = 0; n <= 20; n++) {
        for (int k = 0; k <= n + 1; k++) {
          CodeOptions options =
              CodeOptions.parse("--code %s --n %s --k %s --q %s".formatted(family, n, k, q));
          refused += follow(options, 1);
        }
      }
    }
    assertThat(refused).isGreaterThan(100);
  }

  private static int follow(CodeOptions options, int steps) {
    try {
      options.toCode();
      return 0;
    } catch (InvalidInputException e) {
      Matcher advice = ADVICE.matcher(e.getMessage());
      assertThat(advice.find() && steps > 0).as("%s: %s", options, e.getMessage()).isTrue();
      for (String choice : advice.group(1).split(" or ", -1)) {
        follow(options.overriddenBy(CodeOptions.parse(choice)), steps - 1);
      }
      return 1;
    }
  }

  /** A raw file's short last block rests on this. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--n 15 --k 11 --q 16 --first-root 1",
        "--preset ccsds --interleave 4",
        "--n 7 --k 3 --q 8 --form evaluation",
        "--code hamming --n 13 --k 10 --q 3",
        "--code bch --n 15 --k 7 --q 2",
        "--code reed-muller --n 9 --k 6 --q 3",
        "--code hermitian --n 8 --k 4 --q 4"
      })
  void aCodeShortensIfItsMessageLeadsItsCodeword(String words) {
    Code code = Words.code(words);
    Layers layers = Layers.of(code);
    int[] message = Words.message(code, new Random(1));
    boolean leads = Arrays.equals(Arrays.copyOf(code.encode(message), message.length), message);
    assertThat(Families.of(layers).shortens(layers.base())).isEqualTo(leads);
  }

  @ParameterizedTest
  @MethodSource("fecgen.model.internal.spec.Families#names")
  void anOptionThatAFamilyLacksIsRefusedByName(String family) {
    Option option = family.equals("concatenated") ? Option.POINTS : Option.INNER;
    assertThatThrownBy(() -> CodeOptions.NONE.with(Option.CODE, family).with(option, "1").toCode())
        .hasMessage(option + " does not apply to --code " + family + ". Leave it out.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"repetition --k 1 --q 2", "hamming --k 65535 --q 65537"})
  void theLengthHasALimit(String code) {
    assertThatCode(() -> CodeOptions.parse("--n 65537 --code " + code).toCode())
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> CodeOptions.parse("--n 65538 --code " + code).toCode())
        .hasMessageContaining("65537");
  }
}
