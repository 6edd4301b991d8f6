package fecgen.model.internal;

import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.Received;
import fecgen.model.field.Field;

/** Checks on the symbols that callers hand to the model. */
public final class Symbols {
  private Symbols() {}

  public static void requireMessage(Code code, int[] message) {
    requireLength(message.length, code.dimension(), "message");
    requireElements(code.field(), message, "symbol");
  }

  public static void requireWord(Code code, int[] word) {
    requireLength(word.length, code.length(), "word");
    requireElements(code.field(), word, "symbol");
  }

  /** A checked copy of the word in which erased symbols read as 0. */
  public static int[] read(Code code, Received received) {
    int[] word = received.symbols();
    if (received.erasures() > 0) {
      for (int i = 0; i < word.length; i++) {
        word[i] = received.isErased(i) ? 0 : word[i];
      }
    }
    requireWord(code, word);
    return word;
  }

  /** As {@link #read}, but an erased symbol keeps its value if that is in the field. */
  public static int[] readAsSent(Code code, Received received) {
    int[] word = read(code, received);
    int[] sent = received.symbols();
    for (int i = 0; i < word.length; i++) {
      word[i] = sent[i] >= 0 && sent[i] < code.field().order() ? sent[i] : 0;
    }
    return word;
  }

  /** A copy of the word's erasure flags. */
  public static boolean[] erased(Received received) {
    boolean[] erased = new boolean[received.length()];
    for (int i = 0; i < erased.length; i++) {
      erased[i] = received.isErased(i);
    }
    return erased;
  }

  public static void requireElements(Field field, int[] values, String noun) {
    int largest = field.order() - 1;
    for (int value : values) {
      if (value < 0 || value > largest) {
        throw new InvalidInputException(
            "%s %s is outside %s, whose elements are 0 to %s."
                .formatted(noun, value, field, largest));
      }
    }
  }

  public static void requireDistinctPoints(Field field, int[] points) {
    requireElements(field, points, "point");
    boolean[] seen = new boolean[field.order()];
    for (int point : points) {
      if (seen[point]) {
        throw new InvalidInputException(
            "point " + point + " appears twice. The points must all differ.");
      }
      seen[point] = true;
    }
  }

  private static void requireLength(int given, int wanted, String noun) {
    if (given != wanted) {
      throw new InvalidInputException(
          "%s symbols, but a %s of this code has %s.".formatted(given, noun, wanted));
    }
  }

  /** The bits that hold any symbol. */
  public static int bits(Field field) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(field.order() - 1);
  }
}
