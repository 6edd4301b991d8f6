package fecgen.model.internal.spec;

import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.family.bch.BchCode;
import fecgen.model.internal.family.bch.Roots;
import fecgen.model.internal.family.bch.SubcodeDecoder;
import fecgen.model.internal.spec.CodeFacts.Fact;
import fecgen.model.internal.spec.option.PolynomialText;
import fecgen.model.internal.stimulus.BchWords;
import fecgen.model.internal.stimulus.RareWord;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** BCH codes, over any field. */
public final class BchFamily implements Family<BchCode> {
  @Override
  public String name() {
    return "bch";
  }

  @Override
  public String title() {
    return "BCH";
  }

  @Override
  public Class<BchCode> type() {
    return BchCode.class;
  }

  @Override
  public List<String> options() {
    return List.of("--field-poly", "--generator", "--first-root", "--root-step", "--interleave");
  }

  @Override
  public BchCode read(CodeOptions options) {
    return new BchOptions(options).toCode();
  }

  @Override
  public List<String> flags(BchCode code) {
    Roots roots = code.roots();
    Field field = roots.field();
    CodeFlags flags = CodeFlags.sizeOf(code);
    boolean smallest = field.order() / roots.q() <= code.length();
    if (!smallest && field.polynomial() == Field.ofOrder(field.order()).polynomial()) {
      flags.add("--field-poly", PolynomialText.number(field.polynomial(), field.characteristic()));
    }
    return flags
        .field(field)
        .addUnless(1, "--first-root", roots.first())
        .addUnless(1, "--root-step", roots.step())
        .words();
  }

  @Override
  public List<Fact> facts(BchCode code) {
    Roots roots = code.roots();
    Field field = roots.field();
    int shortened = roots.period() - code.length();
    String parent = "(%s,%s)".formatted(roots.period(), code.dimension() + shortened);
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("root_field", field.order(), "Field of the roots", field.toString()));
    facts.add(CodeFacts.fieldPolynomial(field));
    facts.add(CodeFacts.plain("generator", field.generator(), "Generator alpha"));
    if (code.field().degree() > 1 && field.order() > roots.q()) {
      facts.add(symbols(code));
    }
    facts.add(
        new Fact(
            "first_root",
            roots.first(),
            "First root",
            "%s: the roots are beta^%1$s to beta^%s, and their conjugates"
                .formatted(roots.first(), roots.first() + code.distance() - 2)));
    facts.add(
        new Fact(
            "root_step",
            roots.step(),
            "Root step",
            "%s: beta = alpha^%1$s = %s, of order %s"
                .formatted(roots.step(), roots.beta(), roots.period())));
    facts.add(
        new Fact(
            "shortened_by",
            shortened,
            "Shortened by",
            shortened == 0 ? "0: the code is cyclic" : shortened + ", from " + parent));
    facts.add(CodeFacts.generatorPolynomial(code.generatorPolynomial(), code.field()));
    facts.add(CodeFacts.plain("form", "systematic", "Form"));
    facts.add(CodeFacts.polynomialCodeword(""));
    return facts;
  }

  private static Fact symbols(BchCode code) {
    Field alphabet = code.field();
    int p = alphabet.characteristic();
    return new Fact(
        "symbol_poly",
        alphabet.polynomial(),
        "Polynomial of the symbols",
        "%s, with x = alpha^%s"
            .formatted(
                PolynomialText.describe(alphabet.polynomial(), p),
                code.roots().field().logarithm(code.subfield().embed(p))));
  }

  @Override
  public String label(BchCode code) {
    return code + ", d = " + code.distance();
  }

  @Override
  public Failure failure() {
    return Failure.ATTEMPT;
  }

  @Override
  public int[] attempt(BchCode code, Received received, boolean whole, boolean cutShort) {
    int[] message =
        cutShort ? code.messageOf(received.symbols()) : new SubcodeDecoder(code).attempt(received);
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

  @Override
  public List<RareWord> rareWords(BchCode code, Random random, boolean erasures) {
    return new BchWords(code, random).words(erasures);
  }
}
