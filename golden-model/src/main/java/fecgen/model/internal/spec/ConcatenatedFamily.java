package fecgen.model.internal.spec;

import fecgen.model.Code;
import fecgen.model.internal.family.concatenated.Concatenated;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.CodeFacts.Fact;
import fecgen.model.internal.stimulus.ConcatenatedWords;
import fecgen.model.internal.stimulus.RareWord;
import fecgen.model.rs.ReedSolomon;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** A Reed-Solomon code around any small binary code, decoded to half the designed distance. */
public final class ConcatenatedFamily implements Family<Concatenated> {
  @Override
  public String name() {
    return "concatenated";
  }

  @Override
  public String title() {
    return "Concatenated";
  }

  @Override
  public Class<Concatenated> type() {
    return Concatenated.class;
  }

  @Override
  public List<String> options() {
    return Stream.concat(
            Stream.of("--outer", "--inner"), ConcatenatedOptions.OF_THE_OUTER_CODE.stream())
        .toList();
  }

  @Override
  public Concatenated read(CodeOptions options) {
    return new ConcatenatedOptions(options).toCode();
  }

  @Override
  public List<String> flags(Concatenated code) {
    return new CodeFlags()
        .add("--outer", Part.of(code.outer()))
        .add("--inner", Part.of(code.inner().bits()))
        .field(code.outer().field())
        .addUnless(0, "--first-root", code.outer().firstRoot())
        .addUnless(1, "--root-step", code.outer().rootStep())
        .words();
  }

  @Override
  public List<Fact> facts(Concatenated code) {
    List<Fact> facts = outerFacts(code.outer());
    facts.add(part("inner", "Inner code", code.inner().bits()));
    facts.add(
        new Fact(
            "bit_order",
            "msb_first",
            "Bit order",
            "an outer symbol is %s bits, the most significant first"
                .formatted(code.inner().symbolBits())));
    facts.add(
        new Fact("decoding", "gmd", "Decoding", "generalised minimum distance; counts bit errors"));
    return facts;
  }

  static List<Fact> outerFacts(ReedSolomon outer) {
    List<Fact> facts = new ArrayList<>(List.of(part("outer", "Outer code", outer)));
    for (Fact fact : new RsFamily().facts(outer)) {
      String label = "Outer " + fact.label().toLowerCase(Locale.ROOT);
      facts.add(new Fact("outer_" + fact.key(), fact.value(), label, fact.text()));
    }
    return facts;
  }

  private static Fact part(String key, String label, Code code) {
    return new Fact(key, Part.of(code).toString(), label, code + ", d = " + code.distance());
  }

  @Override
  public String label(Concatenated code) {
    Code inner = code.inner().bits();
    return "RS(%s,%s) + %s(%s,%s)"
        .formatted(
            code.outer().length(),
            code.outer().dimension(),
            Layers.of(inner).family().title(),
            inner.length(),
            inner.dimension());
  }

  /** The hardware knows the outcome before it sends a word, and sends zeros for a failed one. */
  @Override
  public Failure failure() {
    return Failure.ZEROS;
  }

  @Override
  public long work(Concatenated code) {
    Code inner = code.inner().bits();
    long eachSymbol =
        2 * Layers.of(inner).family().work(inner)
            + (long) inner.distance() * code.outer().distance();
    return code.outer().length() * eachSymbol;
  }

  @Override
  public List<RareWord> rareWords(Concatenated code, Random random, boolean erasures) {
    return new ConcatenatedWords(code, random, erasures).words();
  }
}
