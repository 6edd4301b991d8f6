package fecgen.cli.options;

import fecgen.hdlgen.design.ListRequest;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.list.ListPlanner;
import fecgen.model.internal.spec.option.Spelling;
import fecgen.model.rs.ListDecoder.Algorithm;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for a list decoder. */
public final class RadiusMixin {
  private static final List<String> ALGORITHMS =
      Arrays.stream(Algorithm.values()).map(ListPlanner::nameOf).toList();

  @Option(
      names = "--radius",
      paramLabel = "R",
      order = 38,
      description = "List every message within R errors. max: the largest within the limits.")
  public @Nullable String radius;

  @Option(
      names = "--algorithm",
      paramLabel = "ALGORITHM",
      order = 39,
      completionCandidates = Names.class,
      description = "With --radius: guruswami-sudan (default), sudan, or in the model only, basic.")
  @Nullable String algorithm;

  public @Nullable ListRequest request() {
    if (radius != null) {
      return new ListRequest(
          errorsIn(radius), algorithm == null ? ListRequest.USUAL_ALGORITHM : named(algorithm));
    }
    if (algorithm != null) {
      throw new InvalidInputException(
          "--algorithm chooses a list decoder. Add --radius, as in --radius max.");
    }
    return null;
  }

  private static @Nullable Integer errorsIn(String text) {
    if (text.equalsIgnoreCase("max")) {
      return null;
    }
    if (!text.matches("[0-9]+") || new BigInteger(text).bitLength() >= Integer.SIZE) {
      throw new InvalidInputException(
          "--radius takes a number of errors below n, or max, not '" + text + "'.");
    }
    return Integer.valueOf(text);
  }

  private static Algorithm named(String name) {
    for (Algorithm known : Algorithm.values()) {
      if (ListPlanner.nameOf(known).equalsIgnoreCase(name)) {
        return known;
      }
    }
    throw new InvalidInputException(
        "there is no --algorithm '%s'. %s".formatted(name, Spelling.suggest(name, ALGORITHMS)));
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ALGORITHMS.iterator();
    }
  }
}
