package fecgen.model.internal.list;

import fecgen.model.Code;
import fecgen.model.Decoding.Corrected;
import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.field.Polynomial;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.family.rs.Weights;
import fecgen.model.internal.layout.DualBasisMap;
import fecgen.model.internal.layout.Layers;
import fecgen.model.rs.ListDecoder.Algorithm;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** List decoding in its three steps: interpolate, factor, and keep what lies within the radius. */
public final class ListSearch {
  private static final Comparator<Corrected> NEAREST_FIRST =
      Comparator.comparingInt(Corrected::errors).thenComparing(Corrected::message, Arrays::compare);

  private final Code code;
  private final ListPlan plan;
  private final Field field;
  private final boolean dualBasis;
  private final int[] x;
  private final int[] v;

  public ListSearch(Code code, ListPlan plan) {
    Layers layers = Layers.of(code);
    this.code = code;
    this.plan = plan;
    field = code.field();
    dualBasis = layers.dualBasis();
    x = layers.reedSolomon().points();
    v = Weights.multipliers(layers.reedSolomon());
  }

  public List<Corrected> around(Received received) {
    int[] word = Symbols.read(code, received);
    int radius = plan.radius(received.erasures());
    if (radius < 0) {
      return List.of();
    }
    int[] kept = IntStream.range(0, word.length).filter(i -> !received.isErased(i)).toArray();
    int[] y = dualBasis ? DualBasisMap.fromDual(word) : word;
    List<Point> points =
        Arrays.stream(kept).mapToObj(i -> new Point(x[i], field.divide(y[i], v[i]))).toList();

    return RothRuckenstein.candidates(field, interpolate(points), code.dimension()).stream()
        .map(this::codewordOf)
        .map(c -> new Corrected(code.messageOf(c), c, differences(c, word, kept)))
        .filter(entry -> entry.errors() <= radius)
        .sorted(NEAREST_FIRST)
        .toList();
  }

  private Bivariate interpolate(List<Point> points) {
    return plan.algorithm() == Algorithm.BASIC
        ? BasicInterpolation.through(field, points, code.dimension())
        : KoetterInterpolation.through(
            field, points, plan.multiplicity(), plan.monomialsFor(points.size()));
  }

  private int[] codewordOf(Polynomial f) {
    int[] c = new int[x.length];
    Arrays.setAll(c, i -> field.multiply(v[i], f.evaluate(x[i])));
    return dualBasis ? DualBasisMap.toDual(c) : c;
  }

  private static int differences(int[] a, int[] b, int[] positions) {
    return (int) Arrays.stream(positions).filter(i -> a[i] != b[i]).count();
  }
}
