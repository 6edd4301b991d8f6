package fecgen.model.internal.spec;

import fecgen.model.field.Field;
import fecgen.model.internal.family.ag.Curve;
import fecgen.model.internal.family.ag.CurveCode.OnHermitian;
import fecgen.model.internal.family.ag.Hermitian;
import java.util.List;

/** One-point codes on all the finite points of a Hermitian curve. */
public final class HermitianFamily extends CurveFamily<OnHermitian> {
  @Override
  public String name() {
    return "hermitian";
  }

  @Override
  public String title() {
    return "Hermitian";
  }

  @Override
  public Class<OnHermitian> type() {
    return OnHermitian.class;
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
  OnHermitian code(Curve curve, int k) {
    return new OnHermitian(curve, k);
  }

  @Override
  String example() {
    return "--n 64 --k 20 --q 16";
  }
}
