package fecgen.model.internal.spec.option;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Helps with a mistyped name. */
public final class Spelling {
  private Spelling() {}

  /** A sentence that offers the nearest known name, or all of them if none is near. */
  public static String suggest(String given, List<String> known) {
    String typed = bare(given);
    return known.stream()
        .filter(name -> isNear(typed, bare(name)))
        .min(Comparator.comparingInt(name -> edits(typed, bare(name))))
        .map(name -> "Did you mean " + name + "?")
        .orElseGet(() -> "Choose from " + String.join(", ", known) + ".");
  }

  private static String bare(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  private static boolean isNear(String typed, String name) {
    return edits(typed, name) <= Math.max(1, name.length() / 3)
        || typed.startsWith(name)
        || (typed.length() >= 3 && name.startsWith(typed));
  }

  /** Insertions, deletions, changes and swaps of neighbours that turn one text into the other. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
