package fecgen.model.internal.spec;

import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.family.rs.StreamingDecoder;
import fecgen.model.internal.spec.CodeFacts.Fact;
import fecgen.model.internal.stimulus.RareWord;
import fecgen.model.internal.stimulus.RsRareWords;
import fecgen.model.rs.ReedSolomon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Reed-Solomon codes, in both forms. */
public final class RsFamily implements Family<ReedSolomon> {
  @Override
  public String name() {
    return "rs";
  }

  @Override
  public String title() {
    return "Reed-Solomon";
  }

  @Override
  public Class<ReedSolomon> type() {
    return ReedSolomon.class;
  }

  @Override
  public List<String> options() {
    return List.of(
        "--field-poly",
        "--generator",
        "--form",
        "--first-root",
        "--root-step",
        "--points",
        "--basis",
        "--interleave");
  }

  @Override
  public ReedSolomon read(CodeOptions options) {
    return ReedSolomonOptions.toCode(options);
  }

  @Override
  public List<String> flags(ReedSolomon code) {
    CodeFlags flags = CodeFlags.sizeOf(code).field(code.field());
    if (code.isSystematic()) {
      flags.addUnless(0, "--first-root", code.firstRoot());
      flags.addUnless(1, "--root-step", code.rootStep());
    } else if (code.equals(ReedSolomon.evaluation(code.field(), code.length(), code.dimension()))) {
      flags.add("--form", "evaluation");
    } else {
      flags.add("--points", PointsText.format(code.points()));
    }
    return flags.words();
  }

  @Override
  public List<Fact> facts(ReedSolomon code) {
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
  public Failure failure() {
    return Failure.ATTEMPT;
  }

  @Override
  public int[] attempt(ReedSolomon code, Received received, boolean whole, boolean cutShort) {
    int[] message =
        cutShort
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

  @Override
  public List<RareWord> rareWords(ReedSolomon code, Random random, boolean erasures) {
    return RsRareWords.of(code, random, erasures);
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
