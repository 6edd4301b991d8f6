package fecgen.model.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.Code;
import fecgen.model.Words;
import fecgen.model.internal.spec.option.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class PairingsTest {
  @Test
  void whatRefusalsSuggestIsValid() {
    for (int m = 1; m <= Pairings.MOST_SYMBOL_BITS; m++) {
      Words.code(Pairings.flags(Pairings.outerFor(m), Pairings.innerFor(m)).toString());
    }
    int found = 0;
    for (int n = 2; n <= 64; n++) {
      for (int k = 1; k < n; k += 3) {
        for (Settings flags : Pairings.bestFor(n, k).stream().toList()) {
          Code code = Words.code(flags.toString());
          assertThat(List.of(code.length(), code.dimension())).containsExactly(n, k);
          found++;
        }
      }
    }
    assertThat(found).isGreaterThan(50);
  }
}
