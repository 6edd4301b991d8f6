package fecgen.model.internal.stimulus;

import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.family.ag.CurveCode;
import fecgen.model.internal.family.ag.VotingDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Words at the edge of the decoder's reach, and one error past it, that make the votes close. */
record CurveWords(CurveCode code, Random random) {
  private static final int MOST_TRIES = 20;
  private static final int SEARCH_WORK = 5_000_000;

  List<RareWord> all(boolean erasures) {
    List<RareWord> words = new ArrayList<>();
    int d = code.distance();
    for (int erased : erasures && d > 1 ? List.of(0, 1 + random.nextInt(d - 1)) : List.of(0)) {
      words.add(
          new RareWord("a close vote, at the radius", closeVote((d - 1 - erased) / 2, erased)));
      for (int past = 0; past <= 1; past++) {
        int errors = (d - 1 - erased) / 2 + past;
        String reach = past == 0 ? ", at the radius" : ", past the radius";
        words.add(new RareWord("scattered" + reach, scattered(errors, erased)));
        words.add(new RareWord("on a function's zeros" + reach, onZeros(errors, erased)));
        words.add(new RareWord("towards a near codeword" + reach, towardsNear(errors, erased)));
      }
    }
    return words;
  }

  /** The locators of such errors have the highest orders, but seldom disagree. */
  private Received scattered(int errors, int erasures) {
    return damage(shuffled(code.length()), randomChanges(), errors, erasures);
  }

  /** Of several words from {@link #onZeros}, the one whose winner leaned most on its weight. */
  private Received closeVote(int errors, int erasures) {
    Received closest = onZeros(errors, erasures);
    int most = dissent(closest);
    for (long left = Math.min(MOST_TRIES, SEARCH_WORK / code.work()); left > 0; left--) {
      Received word = onZeros(errors, erasures);
      int dissent = dissent(word);
      if (dissent > most) {
        closest = word;
        most = dissent;
      }
    }
    return closest;
  }

  private int dissent(Received word) {
    IntSummaryStatistics votes = new IntSummaryStatistics();
    new VotingDecoder(code).decode(word, votes);
    return votes.getMax();
  }

  /** The damage fills the sets on which a function of low order is constant. */
  private Received onZeros(int errors, int erasures) {
    List<Integer> orders = code.curve().poleOrders().below(code.length());
    int q = code.field().order();
    int top = 1 + random.nextInt(2);
    int[] function = new int[code.length()];
    for (int i = 1; i <= top; i++) {
      code.tables().addTerm(function, i == top ? 1 : random.nextInt(q), orders.get(i));
    }
    List<Integer> turns = shuffled(q);
    List<Integer> points = shuffled(code.length());
    points.sort(Comparator.comparingInt(point -> turns.get(function[point])));
    return damage(points, randomChanges(), errors, erasures);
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

  private int[] randomChanges() {
    return random.ints(code.length(), 1, code.field().order()).toArray();
  }

  private List<Integer> shuffled(int count) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(numbers, random);
    return numbers;
  }
}
