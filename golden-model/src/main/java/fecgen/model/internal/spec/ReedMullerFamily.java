package fecgen.model.internal.spec;

import static java.util.stream.Collectors.joining;

import fecgen.model.internal.family.reedmuller.ReedMuller;
import fecgen.model.internal.spec.CodeFacts.Fact;
import fecgen.model.internal.stimulus.RareWord;
import fecgen.model.internal.stimulus.ReedMullerWords;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Reed-Muller codes of any order, over any field. */
public final class ReedMullerFamily implements Family<ReedMuller> {
  @Override
  public String name() {
    return "reed-muller";
  }

  @Override
  public String title() {
    return "Reed-Muller";
  }

  @Override
  public Class<ReedMuller> type() {
    return ReedMuller.class;
  }

  @Override
  public List<String> options() {
    return List.of("--field-poly");
  }

  @Override
  public ReedMuller read(CodeOptions options) {
    return ReedMullerOptions.toCode(options);
  }

  @Override
  public List<String> flags(ReedMuller code) {
    return CodeFlags.sizeOf(code).field(code.field()).words();
  }

  @Override
  public List<Fact> facts(ReedMuller code) {
    int[] terms = code.terms();
    String names = Arrays.stream(terms).mapToObj(code.monomials()::name).collect(joining(", "));
    return List.of(
        CodeFacts.fieldPolynomial(code.field()),
        CodeFacts.plain("variables", code.variables(), "Variables m"),
        CodeFacts.plain("order", code.order(), "Order r"),
        new Fact("monomials", Arrays.stream(terms).boxed().toList(), "Monomials", names),
        CodeFacts.plain("form", "evaluation", "Form"),
        CodeFacts.codeword(
            "the message is those monomials' coefficients, and symbol i is the value where each xj is base-q digit j of i"));
  }

  /** The hardware knows the verdict before it sends anything, and blanks a failed word. */
  @Override
  public Failure failure() {
    return Failure.ZEROS;
  }

  @Override
  public long work(ReedMuller code) {
    return (long) code.length() * (code.isBinary() ? 8 * code.variables() : code.length());
  }

  @Override
  public List<RareWord> rareWords(ReedMuller code, Random random, boolean erasures) {
    return new ReedMullerWords(code, random).ofReedMuller(code, erasures);
  }
}
