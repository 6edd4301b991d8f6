package fecgen.hdlgen.field;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.field.Field;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearMapTest {
  @ParameterizedTest
  @CsvSource({"256, 40, 1", "256, 40, 2", "13, 9, 4", "9, 20, 5", "2, 70, 2"})
  void itsLevelsTogetherGiveTheSameProduct(int q, int inputs, int depth) {
    Field field = Field.ofOrder(q);
    var random = new SplittableRandom(q);
    LinearMap map = LinearMap.of(field, 3, inputs, (i, j) -> random.nextInt(q));
    List<Integer> vector = random.ints(inputs, 0, q).boxed().toList();

    List<Integer> result = vector;
    for (LinearMap level : map.inLevels(depth)) {
      result = apply(level, result);
    }

    assertThat(map.inLevels(depth)).hasSize(depth);
    assertThat(result).isEqualTo(apply(map, vector));
  }

  /** As dense matrices, these levels would need gigabytes. */
  @Test
  void theLevelsOfAWideSumStoreOnlyTheirTerms() {
    LinearMap map = LinearMap.of(Field.ofOrder(3), 256, 256, (output, input) -> 1);

    assertThat(map.inLevels(8))
        .extracting(level -> level.rows().stream().mapToInt(List::size).sum() / 256)
        .containsExactly(256, 128, 64, 32, 16, 8, 4, 2);
  }

  /** In GF(8), x^3 = x + 1, so x * (a2 x^2 + a1 x + a0) = a1 x^2 + (a0 + a2) x + a2. */
  @Test
  void aConstantMultiplierBecomesParitiesOfTheInputsThatItUses() {
    LinearMap map = LinearMap.of(Field.of(8, 0b1011), 1, 2, (output, input) -> 2 * input);

    assertThat(map.parities(0))
        .containsExactly("^(a[5:3] & 3'h4)", "^(a[5:3] & 3'h5)", "^(a[5:3] & 3'h2)");
    assertThat(map.unused()).containsExactly("a[2:0]");
  }

  private static List<Integer> apply(LinearMap map, List<Integer> vector) {
    Field field = map.field();
    return map.rows().stream()
        .map(
            row ->
                row.stream()
                    .map(entry -> field.multiply(entry.factor(), vector.get(entry.input())))
                    .reduce(0, field::add))
        .toList();
  }
}
