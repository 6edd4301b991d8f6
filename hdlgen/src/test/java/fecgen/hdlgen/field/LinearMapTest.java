package fecgen.hdlgen.field;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.field.Field;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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

  /** Powers of x up to 4 * 12 have equal factors to group, and random ones have none. */
  @ParameterizedTest
  @CsvSource({"16384, true", "1024, false", "256, false"})
  void sharedTermsGiveTheSameProductFromFewerXors(int q, boolean smallPowers) {
    Field field = Field.ofOrder(q);
    var random = new SplittableRandom(q);
    int m = field.degree();
    LinearMap map =
        LinearMap.of(
            field,
            smallPowers ? 8 : 24,
            25,
            (i, j) -> smallPowers ? field.power(2, (i - 4L) * (j - 12)) : random.nextInt(q));
    List<LinearMap> levels = map.inSharedLevels(1);

    assertThat(levels.stream().mapToInt(LinearMapTest::xors).sum())
        .isLessThan(xors(map.overBits()) * 2 / 3);
    for (int trial = 0; trial < 20; trial++) {
      List<Integer> vector = random.ints(map.inputs(), 0, q).boxed().toList();
      List<Integer> result = bitsOf(vector, m);
      for (LinearMap level : levels) {
        result = apply(level, result);
      }
      assertThat(result).isEqualTo(bitsOf(apply(map, vector), m));
    }
  }

  @Test
  void aSmallMatrixIsNotWorthAnotherLevel() {
    LinearMap map = LinearMap.of(Field.ofOrder(256), 2, 9, (i, j) -> 1 + i * j);
    assertThat(map.inSharedLevels(1)).containsExactly(map);
  }

  private static int xors(LinearMap bits) {
    return bits.rows().stream().mapToInt(row -> Math.max(0, row.size() - 1)).sum();
  }

  private static List<Integer> bitsOf(List<Integer> elements, int m) {
    return elements.stream()
        .flatMap(it -> IntStream.range(0, m).mapToObj(i -> it >> i & 1))
        .toList();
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
