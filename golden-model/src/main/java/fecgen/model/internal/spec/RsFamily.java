package fecgen.model.internal.spec;

import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.family.rs.StreamingDecoder;
import fecgen.model.internal.spec.CodeFacts.Fact;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Settings;
import fecgen.model.rs.ReedSolomon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reed-Solomon codes, in both forms. */
final class RsFamily extends Family<ReedSolomon> {
  RsFamily() {
    super(
        "rs",
        "Reed-Solomon",
        ReedSolomon.class,
        Failure.ATTEMPT,
        Option.FIELD_POLY,
        Option.GENERATOR,
        Option.FORM,
        Option.FIRST_ROOT,
        Option.ROOT_STEP,
        Option.POINTS,
        Option.BASIS,
        Option.INTERLEAVE);
  }

  @Override
  ReedSolomon read(CodeOptions options) {
    return ReedSolomonOptions.toCode(options);
  }

  @Override
  Settings flags(ReedSolomon code) {
    if (code.isSystematic()) {
      return super.flags(code).and(roots(code));
    }
    return code.equals(ReedSolomon.evaluation(code.field(), code.length(), code.dimension()))
        ? super.flags(code).and(Option.FORM, "evaluation")
        : super.flags(code).and(Option.POINTS, PointsText.format(code.points()));
  }

  static Settings roots(ReedSolomon code) {
    return Settings.NONE
        .andUnless(0, Option.FIRST_ROOT, code.firstRoot())
        .andUnless(1, Option.ROOT_STEP, code.rootStep());
  }

  @Override
  List<Fact> facts(ReedSolomon code) {
    List<Fact> facts = new ArrayList<>();
    facts.add(CodeFacts.fieldPolynomial(code.field()));
    facts.add(CodeFacts.plain("generator", code.field().generator(), "Generator alpha"));
    facts.addAll(code.isSystematic() ? systematic(code) : evaluation(code));
    return facts;
  }

  @Override
  public String label(ReedSolomon code) {
    return "RS(%s,%s) over GF(%s)".formatted(code.length(), code.dimension(), code.field().order());
  }

  @Override
  int[] attempt(ReedSolomon code, Received received, boolean whole, boolean earlyTlast) {
    int[] message =
        earlyTlast
            ? code.messageOf(received.symbols())
            : ((StreamingDecoder) code.decoder()).attempt(received);
    return whole ? code.encode(message) : message;
  }

  @Override
  public boolean shortens(ReedSolomon code) {
    return code.isSystematic();
  }

  @Override
  public long work(ReedSolomon code) {
    return (long) code.length() * (code.isSystematic() ? code.distance() : code.length());
  }

  private static List<Fact> systematic(ReedSolomon code) {
    Field field = code.field();
    int last = code.firstRoot() + code.length() - code.dimension() - 1;
    String roots = "%s: the roots are beta^%1$s to beta^%s".formatted(code.firstRoot(), last);
    String step =
        "%s: beta = alpha^%1$s = %s"
            .formatted(code.rootStep(), field.power(field.generator(), code.rootStep()));
    String form =
        code.length() == field.order()
            ? "systematic, extended: the last root gives the last symbol"
            : "systematic";
    return List.of(
        new Fact("form", "systematic", "Form", form),
        new Fact("first_root", code.firstRoot(), "First root", roots),
        new Fact("root_step", code.rootStep(), "Root step", step),
        CodeFacts.generatorPolynomial(code.generatorPolynomial(), code.field()),
        CodeFacts.polynomialCodeword(
            code.length() == field.order() ? ", but for its last symbol," : ""));
  }

  private static List<Fact> evaluation(ReedSolomon code) {
    int[] points = code.points();
    String text = PointsText.format(points).replace(",", ", ");
    return List.of(
        CodeFacts.plain("form", "evaluation", "Form"),
        new Fact("points", Arrays.stream(points).boxed().toList(), "Points", text));
  }
}
