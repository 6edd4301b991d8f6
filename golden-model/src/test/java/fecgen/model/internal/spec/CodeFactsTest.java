package fecgen.model.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.Words;
import java.util.List;
import org.junit.jupiter.api.Test;

class CodeFactsTest {
  private static CodeFacts facts(String flags) {
    return CodeFacts.of(Words.code(flags));
  }

  @Test
  void describesASystematicCode() {
    CodeFacts facts = facts("--n 7 --k 3 --q 8 --first-root 1");
    assertThat(facts.title()).isEqualTo("RS(7,3) over GF(8)");
    assertThat(facts.values())
        .containsEntry("distance", 5)
        .containsEntry("rate", 3 / 7.0)
        .containsEntry("singleton_bound", 3)
        .containsEntry("generator_polynomial", List.of(1, 3, 1, 2, 3))
        .hasSameSizeAs(facts.facts());
    // A ball holds 1 + 7·7 + 21·49 = 1079 words, against 8^4 for each codeword.
    assertThat(facts.facts())
        .extracting(CodeFacts.Fact::text)
        .contains(
            "0xb (x^3 + x + 1)",
            "x^4 + 3x^3 + x^2 + 2x + 3",
            "0.263 for a codeword with far too many errors",
            "k <= n - log_q(words within t of a codeword) = 3.6415");
  }

  @Test
  void describesEachCodewordOfAnInterleavedCode() {
    assertThat(facts("--points 0..6 --k 3 --q 7 --interleave 4").values())
        .containsEntry("n", 7)
        .containsEntry("interleave", 4)
        .containsEntry("points", List.of(0, 1, 2, 3, 4, 5, 6))
        .doesNotContainKey("generator_polynomial");
  }

  @Test
  void theLargestCodesFactsAreEachOneLine() {
    for (String form : List.of("systematic", "evaluation")) {
      assertThat(facts("--n 65537 --k 1 --q 65537 --form " + form).facts())
          .allSatisfy(fact -> assertThat(fact.text()).matches("\\p{Print}+"));
    }
  }
}
