package fecgen.model;

import fecgen.model.internal.spec.CodeOptions;
import java.util.Arrays;
import java.util.Random;

/** Codes and words for tests. */
public final class Words {
  private Words() {}

  public static Code code(String flags) {
    return CodeOptions.parse(flags).toCode();
  }

  public static int[] symbols(String text) {
    return received(text).symbols();
  }

  /** Reads symbols with spaces between them; a leading ? marks an erasure and keeps its value. */
  public static Received received(String text) {
    String[] items = text.strip().split(" +", -1);
    int[] symbols = new int[items.length];
    boolean[] erased = new boolean[items.length];
    for (int i = 0; i < items.length; i++) {
      erased[i] = items[i].startsWith("?");
      symbols[i] = Integer.parseInt(items[i].replace('?', '0'));
    }
    return Received.of(symbols, erased);
  }

  public static int[] message(Code code, Random random) {
    return random.ints(code.dimension(), 0, code.field().order()).toArray();
  }

  /** Changes and erases symbols at distinct random places. Erased symbols get random values. */
  public static Received damage(
      Code code, int[] codeword, int errors, int erasures, Random random) {
    int q = code.field().order();
    int[] word = codeword.clone();
    boolean[] erased = new boolean[word.length];
    int[] places = random.ints(0, word.length).distinct().limit((long) errors + erasures).toArray();
    for (int i = 0; i < places.length; i++) {
      erased[places[i]] = i >= errors;
      int change = i < errors ? 1 + random.nextInt(q - 1) : random.nextInt(q);
      word[places[i]] = (word[places[i]] + change) % q;
    }
    return Received.of(word, erased);
  }

  /** A codeword with damage on either side of the decoding limit. */
  public static Received nearTheLimit(Code code, Random random) {
    int d = code.distance();
    int erasures = random.nextBoolean() ? 0 : random.nextInt(d + 1);
    int errors = Math.min(random.nextInt((d - erasures) / 2 + 3), code.length() - erasures);
    return damage(code, code.encode(message(code, random)), errors, erasures, random);
  }

  /** The {@code index}th of all q^length vectors. */
  public static int[] nth(int index, int length, int q) {
    int[] digits = new int[length];
    Arrays.setAll(digits, i -> index / (int) Math.pow(q, i) % q);
    return digits;
  }
}
