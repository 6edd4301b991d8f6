package fecgen.model.internal.spec;

import fecgen.model.field.Field;
import fecgen.model.internal.family.ag.Curve;
import fecgen.model.internal.family.ag.CurveCode.OnTower;
import fecgen.model.internal.family.ag.Tower;
import java.util.List;
import java.util.stream.IntStream;

/** One-point codes on the Garcia-Stichtenoth tower. The length picks the level. */
public final class GarciaStichtenothFamily extends CurveFamily<OnTower> {
  /** The time to find a basis grows with about the fifth power of this. */
  private static final int LARGEST_FIBRE = 32;

  @Override
  public String name() {
    return "garcia-stichtenoth";
  }

  @Override
  public String title() {
    return "Garcia-Stichtenoth";
  }

  @Override
  public Class<OnTower> type() {
    return OnTower.class;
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
  OnTower code(Curve curve, int k) {
    return new OnTower(curve, k);
  }

  @Override
  String example() {
    return "--n 192 --k 47 --q 16";
  }
}
