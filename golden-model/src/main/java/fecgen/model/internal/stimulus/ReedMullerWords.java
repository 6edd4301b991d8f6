package fecgen.model.internal.stimulus;

import fecgen.model.Code;
import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.family.reedmuller.ReedMuller;
import fecgen.model.internal.family.reedmuller.Supercode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Words that tie the votes or the peaks, or all but tie them. They lie on the way from a codeword
 * to one of its nearest neighbours, where random errors hardly ever fall.
 */
record ReedMullerWords(Code code, Random random) {
  List<RareWord> ofHadamard(boolean erasures) {
    int[] message = message();
    message[random.nextInt(message.length)] = 1;
    List<RareWord> words = towards(code.encode(message), erasures);
    int[] ones = new int[code.length()];
    Arrays.fill(ones, 1);
    words.add(plus("a codeword's complement", ones));
    return words;
  }

  List<RareWord> ofReedMuller(ReedMuller muller, boolean erasures) {
    List<RareWord> words = towards(lightest(muller), erasures);
    onlyInSupercode(muller)
        .ifPresent(word -> words.add(plus("a word of the supercode only", word)));
    return words;
  }

  private List<RareWord> towards(int[] lightest, boolean erasures) {
    int d = code.distance();
    List<RareWord> words = new ArrayList<>();
    words.add(partWay("just short of halfway to a neighbour", lightest, (d - 1) / 2, 0));
    words.add(partWay("halfway to a neighbour", lightest, (d + 1) / 2, 0));
    if (erasures) {
      int errors = random.nextInt((d + 1) / 2);
      words.add(partWay("a tie made by erasures", lightest, errors, d - 2 * errors));
      words.add(partWay("one erasure short of a tie", lightest, errors, d - 1 - 2 * errors));
      words.add(partWay("one symbol left to tell two neighbours apart", lightest, 0, d - 1));
    }
    return words;
  }

  /** An erased symbol is the neighbour's too, so a decoder that reads it goes astray. */
  private RareWord partWay(String kind, int[] lightest, int errors, int erasures) {
    List<Integer> support = new ArrayList<>();
    IntStream.range(0, lightest.length).filter(i -> lightest[i] != 0).forEach(support::add);
    Collections.shuffle(support, random);
    int[] word = code.encode(message());
    boolean[] erased = new boolean[word.length];
    for (int taken = 0; taken < errors + erasures; taken++) {
      int i = support.get(taken);
      word[i] = code.field().add(word[i], lightest[i]);
      erased[i] = taken >= errors;
    }
    return new RareWord(kind, Received.of(word, erased));
  }

  /** A product of r factors x_j - c, which uses up one variable's q - 1 before the next's. */
  private int[] lightest(ReedMuller muller) {
    Field field = code.field();
    int q = field.order();
    int firstVariable = random.nextInt(muller.variables());
    int firstRoot = random.nextInt(q);
    int[] word = new int[code.length()];
    Arrays.fill(word, 1);
    for (int factor = 0; factor < muller.order(); factor++) {
      int variable = (firstVariable + factor / (q - 1)) % muller.variables();
      int stride = muller.monomials().stride(variable);
      int root = (firstRoot + factor) % q;
      Arrays.setAll(word, i -> field.multiply(word[i], field.subtract(i / stride % q, root)));
    }
    return word;
  }

  /**
   * The trace of c·z^j has symbols in GF(q) and the degree of j's digits. It is in the supercode if
   * no rotation of those digits exceeds n - d.
   */
  private Optional<int[]> onlyInSupercode(ReedMuller muller) {
    int n = code.length();
    return IntStream.range(1, n - 1)
        .filter(j -> muller.monomials().degree(j) > muller.order())
        .filter(j -> conjugates(muller, j).allMatch(power -> power <= n - code.distance()))
        .boxed()
        .findFirst()
        .map(j -> trace(muller, j));
  }

  private int[] trace(ReedMuller muller, int exponent) {
    Supercode supercode = new Supercode(muller);
    Field wide = supercode.reedSolomon().field();
    int[] points = supercode.reedSolomon().points();
    int[] values = new int[points.length];
    // The trace vanishes for some c, but not for all of a basis.
    int c = 1;
    while (Arrays.stream(values).allMatch(value -> value == 0)) {
      for (int i = 0; i < points.length; i++) {
        int term = wide.multiply(c, wide.power(points[i], exponent));
        values[i] =
            conjugates(muller, 1).map(power -> wide.power(term, power)).reduce(0, wide::add);
      }
      c = wide.multiply(c, wide.generator());
    }
    return supercode.lower(values);
  }

  private IntStream conjugates(ReedMuller muller, int exponent) {
    return IntStream.range(0, muller.variables())
        .map(j -> (int) ((long) exponent * muller.monomials().stride(j) % (code.length() - 1)));
  }

  private RareWord plus(String kind, int[] damage) {
    int[] word = code.encode(message());
    Arrays.setAll(word, i -> code.field().add(word[i], damage[i]));
    return new RareWord(kind, Received.of(word));
  }

  private int[] message() {
    return random.ints(code.dimension(), 0, code.field().order()).toArray();
  }
}
