package fecgen.model.rs;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.field.Field;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Codes long enough to overflow the sums that the encoder leaves unreduced, if it were careless.
 */
class OddFieldsTest {
  @ParameterizedTest
  @CsvSource({
    "3000, 2700, 59049",
    "3000, 2000, 15625",
    "2000, 1000, 65537",
    "26, 1, 27",
    "600, 584, 63001"
  })
  void aCodewordHasEveryRoot(int n, int k, int q) {
    Field field = Field.ofOrder(q);
    int[] message = new Random(1).ints(k, 0, q).toArray();
    int[] codeword = ReedSolomon.systematic(field, n, k).encode(message);
    assertThat(Arrays.copyOf(codeword, k)).isEqualTo(message);
    for (int power = 0; power < n - k; power++) {
      int root = field.power(field.generator(), power);
      int value = 0;
      for (int symbol : codeword) {
        value = field.add(field.multiply(value, root), symbol);
      }
      assertThat(value).as("at root %d", power).isZero();
    }
  }
}
