package fecgen.model.internal;

import fecgen.model.InvalidInputException;
import java.util.function.Supplier;

/** The limits on n, k and q that all families share. */
public final class Sizes {
  public static final int LARGEST_FIELD = 65_537;
  public static final int LONGEST = LARGEST_FIELD;

  private Sizes() {}

  /** Refuses unless 1 ≤ k &lt; n ≤ the limit. The advice names options that would do. */
  public static void require(int n, int k, Supplier<String> advice) {
    if (n > LONGEST) {
      throw new InvalidInputException(
          "n = %s, but the limit is %s. Choose a shorter code.".formatted(n, LONGEST));
    }
    if (k < 1 || k >= n) {
      throw new InvalidInputException(
          "n = %s and k = %s, but a code needs 1 <= k < n. Try %s.".formatted(n, k, advice.get()));
    }
  }
}
