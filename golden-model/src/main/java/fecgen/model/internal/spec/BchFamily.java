package fecgen.model.internal.spec;

import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.family.bch.BchCode;
import fecgen.model.internal.family.bch.Roots;
import fecgen.model.internal.family.bch.SubcodeDecoder;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.PolynomialText;
import fecgen.model.internal.spec.option.Settings;
import java.util.List;

/** BCH codes, over any field. */
final class BchFamily extends Family<BchCode> {
  BchFamily() {
    super(
        "bch",
        "BCH",
        BchCode.class,
        Failure.ATTEMPT,
        Option.FIELD_POLY,
        Option.GENERATOR,
        Option.FIRST_ROOT,
        Option.ROOT_STEP,
        Option.INTERLEAVE);
  }

  @Override
  BchCode read(CodeOptions options) {
    options.require(List.of(Option.N, Option.K, Option.Q), example(255, 223, 2));
    return new BchOptions(options).toCode();
  }

  @Override
  Settings flags(BchCode code) {
    Roots roots = code.roots();
    Field field = roots.field();
    boolean smallest = field.order() / roots.q() <= code.length();
    return CodeFlags.size(code)
        .and(smallest ? Settings.NONE : CodeFlags.polynomial(field))
        .and(CodeFlags.field(field))
        .andUnless(1, Option.FIRST_ROOT, roots.first())
        .andUnless(1, Option.ROOT_STEP, roots.step());
  }

  @Override
  void describe(BchCode code, Facts facts) {
    Roots roots = code.roots();
    Field field = roots.field();
    int shortened = roots.period() - code.length();
    String parent = "(%s,%s)".formatted(roots.period(), code.dimension() + shortened);
    facts.add("root_field", field.order(), "Field of the roots", field.toString());
    facts.fieldPolynomial(field);
    facts.add("generator", field.generator(), "Generator alpha");
    if (code.field().degree() > 1 && field.order() > roots.q()) {
      int p = field.characteristic();
      int polynomial = code.field().polynomial();
      int x = field.logarithm(code.subfield().embed(p));
      String text = PolynomialText.describe(polynomial, p) + ", with x = alpha^" + x;
      facts.add("symbol_poly", polynomial, "Polynomial of the symbols", text);
    }
    facts.add(
        "first_root",
        roots.first(),
        "First root",
        "%s: the roots are beta^%1$s to beta^%s, and their conjugates"
            .formatted(roots.first(), roots.first() + code.distance() - 2));
    facts.add(
        "root_step",
        roots.step(),
        "Root step",
        "%s: beta = alpha^%1$s = %s, of order %s"
            .formatted(roots.step(), roots.beta(), roots.period()));
    facts.add(
        "shortened_by",
        shortened,
        "Shortened by",
        shortened == 0 ? "0: the code is cyclic" : shortened + ", from " + parent);
    facts.generatorPolynomial(code.generatorPolynomial(), code.field());
    facts.add("form", "systematic", "Form");
    facts.polynomialCodeword("");
  }

  @Override
  public String label(BchCode code) {
    return code + ", d = " + code.distance();
  }

  @Override
  int[] attempt(BchCode code, Received received, boolean whole, boolean earlyTlast) {
    int[] message =
        earlyTlast
            ? code.messageOf(received.symbols())
            : new SubcodeDecoder(code).attempt(received);
    return whole ? code.encode(message) : message;
  }

  @Override
  public boolean shortens(BchCode code) {
    return true;
  }

  @Override
  public long work(BchCode code) {
    return (long) code.length() * (code.length() - code.dimension() + code.distance());
  }
}
