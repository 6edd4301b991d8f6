package fecgen.model.internal.family.repetition;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.Codes;
import fecgen.model.Search;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepetitionTest {
  @ParameterizedTest
  @CsvSource({"2,1,2", "3,1,2", "8,2,2", "9,3,2", "7,1,3", "6,2,4", "10,2,5"})
  void agreesWithExhaustiveSearch(int n, int k, int q) {
    Search.holdsFor("--code repetition --n %s --k %s --q %s".formatted(n, k, q));
  }

  @Test
  void sendsTheCopiesOfASymbolInARow() {
    assertThat(Codes.of("repetition", 6, 2, 7).encode(new int[] {4, 5}))
        .containsExactly(4, 4, 4, 5, 5, 5);
  }
}
