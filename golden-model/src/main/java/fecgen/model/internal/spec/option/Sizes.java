package fecgen.model.internal.spec.option;

import java.util.function.Supplier;

/** The limits on n, k and q that all families share. */
public final class Sizes {
  public static final int LARGEST_FIELD = 65_537;
  public static final int LONGEST = LARGEST_FIELD;

  private Sizes() {}

  public static Refusal tooShort(int n) {
    return new Refusal(
        "n = " + n + " is too short for a message and a check symbol",
        "Use %s 2 or more.".formatted(Option.N),
        Option.N.set(2));
  }

  /** Refuses unless 1 ≤ k &lt; n ≤ the limit. The advice names options that would do. */
  public static void require(int n, int k, Supplier<Settings> advice) {
    if (n > LONGEST) {
      throw new Refusal(
          "n = %s, but the limit is %s".formatted(n, LONGEST),
          "Choose a shorter code.",
          Option.N.set(LONGEST));
    }
    if (k < 1 || k >= n) {
      throw new Refusal(
          "n = %s and k = %s, but a code needs 1 <= k < n".formatted(n, k), advice.get());
    }
  }
}
