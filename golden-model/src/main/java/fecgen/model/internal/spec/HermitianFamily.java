package fecgen.model.internal.spec;

import fecgen.model.field.Field;
import fecgen.model.internal.family.ag.Curve;
import fecgen.model.internal.family.ag.Hermitian;
import fecgen.model.internal.spec.option.Settings;
import java.util.List;

/** One-point codes on all the finite points of a Hermitian curve. */
final class HermitianFamily extends CurveFamily {
  HermitianFamily() {
    super("hermitian", "Hermitian");
  }

  @Override
  List<Curve> curves(Field field) {
    return List.of(new Hermitian(field));
  }

  @Override
  String lengths(Field field) {
    return "the Hermitian curve has %s points".formatted(new Hermitian(field).length());
  }

  @Override
  Settings example() {
    return example(64, 20, 16);
  }
}
