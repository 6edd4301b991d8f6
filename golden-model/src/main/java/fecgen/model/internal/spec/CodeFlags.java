package fecgen.model.internal.spec;

import fecgen.model.Code;
import fecgen.model.field.Field;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.PolynomialText;
import fecgen.model.internal.spec.option.Settings;
import java.util.List;

/** The way back from a code to the command line. */
public final class CodeFlags {
  private CodeFlags() {}

  /** The words that rebuild the code, with no defaults. None needs shell quoting. */
  public static List<String> of(Code code) {
    Layers layers = Layers.of(code);
    Family<Code> family = Families.of(layers);
    return Settings.NONE
        .andUnless(CodeOptions.USUAL_FAMILY, Option.CODE, family.name())
        .and(family.flags(layers.base()))
        .and(layers.dualBasis() ? Option.BASIS.set("dual") : Settings.NONE)
        .andUnless(1, Option.INTERLEAVE, layers.interleave())
        .words();
  }

  static Settings size(Code code) {
    return size(code.length(), code.dimension()).and(Option.Q, code.field().order());
  }

  static Settings size(int n, int k) {
    return Option.N.set(n).and(Option.K, k);
  }

  /** The field's polynomial and generator, where they are not the defaults. */
  static Settings field(Field field) {
    boolean usual = field.polynomial() == Field.ofOrder(field.order()).polynomial();
    int generator = Field.of(field.order(), field.polynomial()).generator();
    return (usual ? Settings.NONE : polynomial(field))
        .andUnless(generator, Option.GENERATOR, field.generator());
  }

  static Settings polynomial(Field field) {
    return Option.FIELD_POLY.set(PolynomialText.number(field.polynomial(), field.characteristic()));
  }
}
