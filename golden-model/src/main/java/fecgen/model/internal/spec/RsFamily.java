package fecgen.model.internal.spec;

import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.family.rs.StreamingDecoder;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Settings;
import fecgen.model.rs.ReedSolomon;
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
    options.require(
        options.has(Option.POINTS)
            ? List.of(Option.K, Option.Q)
            : List.of(Option.N, Option.K, Option.Q),
        CodeFlags.size(255, 239).and(Option.Q, 256) + ", or like " + Option.PRESET.set("dvb"));
    return new ReedSolomonOptions(options).toCode();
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
  void describe(ReedSolomon code, Facts facts) {
    facts.fieldPolynomial(code.field());
    facts.add("generator", code.field().generator(), "Generator alpha");
    if (code.isSystematic()) {
      systematic(code, facts);
    } else {
      evaluation(code, facts);
    }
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

  private static void systematic(ReedSolomon code, Facts facts) {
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
    facts.add("form", "systematic", "Form", form);
    facts.add("first_root", code.firstRoot(), "First root", roots);
    facts.add("root_step", code.rootStep(), "Root step", step);
    facts.generatorPolynomial(code.generatorPolynomial(), code.field());
    facts.polynomialCodeword(code.length() == field.order() ? ", but for its last symbol," : "");
  }

  private static void evaluation(ReedSolomon code, Facts facts) {
    int[] points = code.points();
    String text = PointsText.format(points).replace(",", ", ");
    facts.add("form", "evaluation", "Form");
    facts.add("points", Arrays.stream(points).boxed().toList(), "Points", text);
  }
}
