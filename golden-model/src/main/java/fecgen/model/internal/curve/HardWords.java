package fecgen.model.internal.curve;

import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.RareWord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Words at the edge of the decoder's reach, and one error past it, that make the votes close. */
record HardWords(CurveCode code, Random random) {
  List<RareWord> all(boolean erasures) {
    List<RareWord> words = new ArrayList<>();
    int d = code.distance();
    for (int erased : erasures && d > 1 ? List.of(0, 1 + random.nextInt(d - 1)) : List.of(0)) {
      for (int past = 0; past <= 1; past++) {
        int errors = (d - 1 - erased) / 2 + past;
        String reach = past == 0 ? ", at the radius" : ", past the radius";
        words.add(new RareWord("on a function's zeros" + reach, onZeros(errors, erased)));
        words.add(new RareWord("towards a near codeword" + reach, towardsNear(errors, erased)));
      }
    }
    return words;
  }

  /** The damage fills the sets on which one of the first few functions is constant. */
  private Received onZeros(int errors, int erasures) {
    List<Integer> orders = code.curve().poleOrders().below(code.length());
    int[] function = new int[code.length()];
    code.tables().addTerm(function, 1, orders.get(random.nextInt(Math.min(6, orders.size()))));
    Field field = code.field();
    int first = random.nextInt(field.order());
    List<Integer> points = shuffled(code.length());
    points.sort(Comparator.comparingInt(point -> field.subtract(function[point], first)));
    return damage(points, random.ints(code.length(), 1, field.order()).toArray(), errors, erasures);
  }

  /** The errors are part of a light codeword: a polynomial in x with all the roots it can have. */
  private Received towardsNear(int errors, int erasures) {
    Field field = code.field();
    int a = code.curve().fibreSize();
    int[] light = new int[code.length()];
    Arrays.fill(light, 1 + random.nextInt(field.order() - 1));
    for (int fibre : shuffled(code.curve().fibres()).subList(0, code.poleOrder() / a)) {
      int root = code.tables().power(1, fibre);
      Arrays.setAll(
          light,
          i -> field.multiply(light[i], field.subtract(code.tables().power(1, i / a), root)));
    }
    List<Integer> points = shuffled(code.length());
    points.removeIf(point -> light[point] == 0);
    return damage(points, light, errors, erasures);
  }

  private Received damage(List<Integer> points, int[] changes, int errors, int erasures) {
    Field field = code.field();
    int[] word = code.encode(random.ints(code.dimension(), 0, field.order()).toArray());
    boolean[] erased = new boolean[word.length];
    for (int i = 0; i < errors + erasures; i++) {
      int point = points.get(i);
      word[point] = field.add(word[point], changes[point]);
      erased[point] = i >= errors;
    }
    return Received.of(word, erased);
  }

  private List<Integer> shuffled(int count) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(numbers, random);
    return numbers;
  }
}
