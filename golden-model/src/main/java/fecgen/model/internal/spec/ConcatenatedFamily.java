package fecgen.model.internal.spec;

import fecgen.model.Code;
import fecgen.model.internal.family.concatenated.Concatenated;
import fecgen.model.internal.spec.CodeFacts.Fact;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Settings;
import fecgen.model.rs.ReedSolomon;
import java.util.Locale;

/** A Reed-Solomon code around any small binary code, decoded to half the designed distance. */
final class ConcatenatedFamily extends Family<Concatenated> {
  ConcatenatedFamily() {
    super(
        "concatenated",
        "Concatenated",
        Concatenated.class,
        Failure.ZEROS,
        Option.OUTER,
        Option.INNER,
        Option.FIELD_POLY,
        Option.GENERATOR,
        Option.FIRST_ROOT,
        Option.ROOT_STEP);
  }

  @Override
  Concatenated read(CodeOptions options) {
    return new ConcatenatedOptions(options).toCode();
  }

  @Override
  Settings flags(Concatenated code) {
    return Option.OUTER
        .set(Part.of(code.outer()))
        .and(Option.INNER, Part.of(code.inner().bits()))
        .and(CodeFlags.field(code.outer().field()))
        .and(RsFamily.roots(code.outer()));
  }

  @Override
  void describe(Concatenated code, Facts facts) {
    describeOuter(code.outer(), facts);
    part("inner", "Inner code", code.inner().bits(), facts);
    facts.add(
        "bit_order",
        "msb_first",
        "Bit order",
        "an outer symbol is %s bits, the most significant first"
            .formatted(code.inner().symbolBits()));
    facts.add("decoding", "gmd", "Decoding", "generalised minimum distance; counts bit errors");
  }

  static void describeOuter(ReedSolomon outer, Facts facts) {
    part("outer", "Outer code", outer, facts);
    Facts own = new Facts();
    new RsFamily().describe(outer, own);
    for (Fact fact : own.rows) {
      String label = "Outer " + fact.label().toLowerCase(Locale.ROOT);
      facts.add("outer_" + fact.key(), fact.value(), label, fact.text());
    }
  }

  private static void part(String key, String label, Code code, Facts facts) {
    facts.add(key, Part.of(code).toString(), label, code + ", d = " + code.distance());
  }

  @Override
  public String label(Concatenated code) {
    Code inner = code.inner().bits();
    return "RS(%s,%s) + %s(%s,%s)"
        .formatted(
            code.outer().length(),
            code.outer().dimension(),
            Families.of(inner).title(),
            inner.length(),
            inner.dimension());
  }

  @Override
  public long work(Concatenated code) {
    Code inner = code.inner().bits();
    long eachSymbol =
        2 * Families.of(inner).work(inner) + (long) inner.distance() * code.outer().distance();
    return code.outer().length() * eachSymbol;
  }
}
