package fecgen.model.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.model.InvalidInputException;
import fecgen.model.field.Field;
import fecgen.model.internal.spec.option.NumberText;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.PolynomialText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Numbers, polynomials and points: spelt in every allowed way, and then mangled. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TextFuzzTest {
  private static final Field FIELD = Field.ofOrder(64);
  private static final List<String> PIECES =
      List.of(
          "x",
          "^",
          "**",
          "*",
          "+",
          "-",
          " ",
          "\t",
          "\n",
          "0x",
          "0b",
          "0",
          "1",
          "9",
          ",",
          ".",
          "..",
          "999",
          "2147483647",
          "2147483648",
          "\u0663",
          "\u2212",
          "\u0130",
          "\033",
          "\0",
          "%s");

  private final Random random = new Random(1);

  @Test
  void aQuickRun() {
    fuzz(2_000);
  }

  @Tag("full")
  @Test
  void aLongRun() {
    fuzz(100_000);
  }

  private void fuzz(int rounds) {
    for (int round = 0; round < rounds; round++) {
      numbers();
      polynomials();
      points();
    }
  }

  private void numbers() {
    int value = random.nextInt(Integer.MAX_VALUE) >> random.nextInt(31);
    String text = spell(value);
    assertThat(NumberText.parse(Option.N, text)).as(text).isEqualTo(value);
    readsOrRefuses(
        mangle(text),
        mangled -> {
          int read = NumberText.parse(Option.N, mangled);
          String plain = mangled.strip();
          if (plain.matches("[+-]?[0-9]+")) {
            assertThat(read).as(mangled).isEqualTo(Long.parseLong(plain));
          } else {
            assertThat(plain).matches("(?i)0x[0-9a-f]+|0b[01]+|[0-9]+\\s*(\\^|\\*\\*)\\s*[0-9]+");
          }
        });
  }

  private void polynomials() {
    int p = pick(List.of(2, 3, 5, 13, 251));
    int value = 1 + (random.nextInt(Integer.MAX_VALUE) >> random.nextInt(31));
    List<String> terms = new ArrayList<>();
    for (int rest = value, power = 0; rest > 0; rest /= p, power++) {
      if (rest % p != 0) {
        terms.add(term(rest % p, power, p));
      }
    }
    Collections.shuffle(terms, random);
    // A lone constant would be read as the integer, and keep its sign.
    String text = value < p ? Integer.toString(value) : String.join("", terms);
    assertThat(PolynomialText.parse(text, p)).as("%s over GF(%d)", text, p).isEqualTo(value);
    readsOrRefuses(
        mangle(text),
        mangled -> {
          int read = PolynomialText.parse(mangled, p);
          assertThat(mangled.strip()).matches("(?i)0x[0-9a-f]+|0b[01]+|[-+*^x0-9\\s]+");
          assertThat(PolynomialText.parse(PolynomialText.format(read, p), p)).isEqualTo(read);
        });
  }

  private String term(int digit, int power, int p) {
    boolean minus = random.nextBoolean();
    int factor = minus ? p - digit : digit;
    String x = pick(List.of("x", "X")) + blank() + pick(List.of("^", "**")) + blank() + power;
    String times =
        factor == 1 && random.nextBoolean() ? "" : factor + pick(List.of("*", " ", " * "));
    String body = power == 0 ? "" + factor : times + (power == 1 && random.nextBoolean() ? "x" : x);
    return (minus ? "-" : "+") + blank() + body + blank();
  }

  private void points() {
    List<Integer> points = new ArrayList<>();
    List<String> items = new ArrayList<>();
    for (int block : random.ints(0, 8).distinct().limit(1 + random.nextInt(8)).toArray()) {
      int first = 8 * block + random.nextInt(8);
      int last = 8 * block + random.nextInt(8);
      IntStream.rangeClosed(0, Math.abs(last - first))
          .forEach(step -> points.add(first + step * Integer.signum(last - first)));
      items.add(first == last ? spell(first) : spell(first) + ".." + spell(last));
    }
    String text = String.join(",", items);
    assertThat(PointsText.parse(text, FIELD))
        .as(text)
        .containsExactly(points.toArray(Integer[]::new));
    readsOrRefuses(
        mangle(text),
        mangled -> {
          int[] read = PointsText.parse(mangled, FIELD);
          assertThat(IntStream.of(read)).doesNotHaveDuplicates().allMatch(x -> x >= 0 && x < 64);
          assertThat(PointsText.parse(PointsText.format(read), FIELD)).isEqualTo(read);
        });
  }

  @Test
  void longTextIsRefusedInOneShortLine() {
    for (String piece : List.of(" ", "9", "+", "x", "1,", "0..63,", "1 ")) {
      String text = "1+" + piece.repeat(100_000) + "y";
      for (Runnable parse :
          List.<Runnable>of(
              () -> NumberText.parse(Option.N, text),
              () -> PolynomialText.parse(text, 2),
              () -> PointsText.parse(text.substring(2), FIELD))) {
        assertThatThrownBy(parse::run)
            .isInstanceOfSatisfying(InvalidInputException.class, TextFuzzTest::assertIsClear);
      }
    }
  }

  private static void readsOrRefuses(String text, Consumer<String> readAndCheck) {
    try {
      readAndCheck.accept(text);
    } catch (InvalidInputException e) {
      assertIsClear(e);
    } catch (RuntimeException e) {
      throw new AssertionError("on " + text, e);
    }
  }

  private static void assertIsClear(InvalidInputException refusal) {
    assertThat(refusal.getMessage()).matches("(--|.*point)\\P{Cntrl}{10,250}\\.");
  }

  private String spell(int value) {
    List<String> spellings =
        new ArrayList<>(
            List.of(
                "" + value,
                "+00" + value,
                "0x" + Integer.toHexString(value),
                "0X%X".formatted(value),
                "0b" + Integer.toBinaryString(value)));
    if (Integer.bitCount(value) == 1) {
      spellings.add("2" + pick(List.of("^", " ** ")) + Integer.numberOfTrailingZeros(value));
    }
    return blank() + pick(spellings) + blank();
  }

  private String mangle(String text) {
    var mangled = new StringBuilder(random.nextInt(10) == 0 ? "" : text);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int from = random.nextInt(mangled.length() + 1);
      String piece = random.nextInt(4) == 0 ? "" + (char) random.nextInt(256) : pick(PIECES);
      mangled.replace(from, from + random.nextInt(3), random.nextInt(3) == 0 ? "" : piece);
    }
    return mangled.toString();
  }

  private String blank() {
    return pick(List.of("", "", " ", " \t"));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
