package fecgen.model.internal.stimulus;

import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.field.Polynomial;
import fecgen.model.internal.family.bch.BchCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Words that look good to a decoder which forgets the ends of the word, or its alphabet. */
record BchWords(BchCode code, Random random) {
  List<RareWord> words(boolean erasures) {
    int n = code.length();
    Polynomial g = code.generatorPolynomial();
    int[] beforeFirst = new int[n + 1];
    beforeFirst[n] = 1;
    List<RareWord> words = new ArrayList<>();
    words.add(
        plus(
            "an error just before the word",
            Polynomial.of(code.field(), beforeFirst).divide(g).remainder()));
    // g without its constant term, over x, is a multiple of 1/x modulo g.
    int[] afterLast = Arrays.copyOfRange(g.coefficients(g.degree() + 1), 1, g.degree() + 1);
    words.add(plus("an error just after the word", Polynomial.of(code.field(), afterLast)));
    if (erasures) {
      words.add(filledWrongly("message erasures that fill from outside the alphabet", 0, n - 1));
      words.add(
          filledWrongly(
              "check erasures that fill from outside the alphabet", n - code.distance() + 1, 0));
    }
    return words;
  }

  private RareWord plus(String kind, Polynomial damage) {
    int[] word = codeword();
    Field field = code.field();
    Arrays.setAll(word, i -> field.add(word[i], damage.coefficient(word.length - 1 - i)));
    return new RareWord(kind, Received.of(word));
  }

  /** With d - 1 erasures the parent code always finds a codeword, even beside an error. */
  private RareWord filledWrongly(String kind, int firstErased, int wrong) {
    int[] word = codeword();
    word[wrong] = code.field().add(word[wrong], 1);
    boolean[] erased = new boolean[word.length];
    Arrays.fill(erased, firstErased, firstErased + code.distance() - 1, true);
    return new RareWord(kind, Received.of(word, erased));
  }

  private int[] codeword() {
    return code.encode(random.ints(code.dimension(), 0, code.field().order()).toArray());
  }
}
