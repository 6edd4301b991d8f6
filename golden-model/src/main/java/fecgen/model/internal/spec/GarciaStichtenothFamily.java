package fecgen.model.internal.spec;

import fecgen.model.field.Field;
import fecgen.model.internal.family.ag.Curve;
import fecgen.model.internal.family.ag.Tower;
import fecgen.model.internal.spec.option.Settings;
import java.util.List;
import java.util.stream.IntStream;

/** One-point codes on the Garcia-Stichtenoth tower. The length picks the level. */
final class GarciaStichtenothFamily extends CurveFamily {
  /** The time to find a basis grows with about the fifth power of this. */
  private static final int LARGEST_FIBRE = 32;

  GarciaStichtenothFamily() {
    super("garcia-stichtenoth", "Garcia-Stichtenoth");
  }

  @Override
  List<Curve> curves(Field field) {
    return IntStream.iterate(2, level -> level + 1)
        .<Curve>mapToObj(level -> new Tower(field, level))
        .takeWhile(curve -> curve.fibreSize() <= LARGEST_FIBRE)
        .toList();
  }

  @Override
  String lengths(Field field) {
    List<Integer> lengths = curves(field).stream().map(Curve::length).toList();
    return "the tower's levels, from 2 up to the limit of %s, have n = %s"
        .formatted(lengths.size() + 1, list(lengths));
  }

  @Override
  Settings example() {
    return example(192, 47, 16);
  }
}
