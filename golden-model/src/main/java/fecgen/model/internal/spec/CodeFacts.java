package fecgen.model.internal.spec;

import static java.util.stream.Collectors.joining;

import fecgen.model.Bounds;
import fecgen.model.Code;
import fecgen.model.field.Field;
import fecgen.model.field.Polynomial;
import fecgen.model.internal.layout.DualBasisMap;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.PolynomialText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What there is to say about a code, in an order fit to print. All text is ASCII on one line. Under
 * interleaving, n, k and the bounds are those of each codeword.
 *
 * @param title such as "RS(255,239) over GF(256)"
 */
public record CodeFacts(String title, List<Fact> facts) {
  /**
   * One line of a table, or one member of a JSON object.
   *
   * @param key its name for programs
   * @param value for programs: a String, a Number, a Boolean or a List of Integers
   * @param label its name for people
   * @param text the value for people
   */
  public record Fact(String key, Object value, String label, String text) {}

  public CodeFacts {
    facts = List.copyOf(facts);
  }

  public static CodeFacts of(Code code) {
    Layers layers = Layers.of(code);
    Code base = layers.base();
    Family<Code> family = Families.of(layers);
    List<Fact> own = family.facts(base);
    List<Fact> usual = new ArrayList<>();
    if (family.takes(Option.BASIS)) {
      usual.add(layers.dualBasis() ? dualBasis() : plain("basis", "conventional", "Basis"));
    }
    usual.add(interleave(code, layers.interleave()));
    usual.addAll(strength(base, layers.interleave() > 1 ? " in each codeword" : ""));
    usual.addAll(BoundFacts.of(base));

    Map<String, Fact> facts = new LinkedHashMap<>();
    Stream.of(
            size(family, base),
            own.stream()
                .filter(fact -> usual.stream().noneMatch(it -> it.key().equals(fact.key())))
                .toList(),
            usual,
            own)
        .flatMap(List::stream)
        .forEach(fact -> facts.put(fact.key(), fact));
    return new CodeFacts(code.toString(), List.copyOf(facts.values()));
  }

  /** Key to value, in order: the members of a JSON object. */
  public Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    facts.forEach(fact -> values.put(fact.key(), fact.value()));
    return values;
  }

  private static List<Fact> size(Family<?> family, Code code) {
    Field field = code.field();
    String power = field.degree() == 1 ? "" : " = " + field.characteristic() + "^" + field.degree();
    return List.of(
        new Fact("code", family.name(), "Code", family.title()),
        plain("n", code.length(), "Length n"),
        plain("k", code.dimension(), "Dimension k"),
        new Fact("q", field.order(), "Field size q", field.order() + power));
  }

  public static Fact fieldPolynomial(Field field) {
    int p = field.characteristic();
    String text =
        field.degree() == 1
            ? "none: integers modulo " + p
            : PolynomialText.describe(field.polynomial(), p);
    return new Fact("field_poly", field.polynomial(), "Field polynomial", text);
  }

  /** Its value lists the coefficients highest first, as they stand in a codeword. */
  public static Fact generatorPolynomial(Polynomial g, Field alphabet) {
    int terms = g.degree() + 1;
    List<Integer> highestFirst =
        IntStream.range(0, terms).mapToObj(i -> g.coefficient(terms - 1 - i)).toList();
    String text = g.toString();
    if (alphabet.order() == 2) {
      String bits = highestFirst.stream().map(String::valueOf).collect(joining());
      text = "0x%s (%s)".formatted(new BigInteger(bits, 2).toString(16), text);
    }
    return new Fact("generator_polynomial", highestFirst, "Generator polynomial", text);
  }

  private static Fact dualBasis() {
    String text =
        ("dual: every symbol in and out is in the CCSDS dual basis, while the polynomials and roots"
                + " here are in the conventional one. Bit i of the dual form of z, from the most"
                + " significant, is Tr(z * x^(117i)), with x the element 2. To convert a byte, XOR the entries for its set"
                + " bits, from bit 0 up: to dual %s; to conventional %s")
            .formatted(imagesOfBits(DualBasisMap::toDual), imagesOfBits(DualBasisMap::fromDual));
    return new Fact("basis", "dual", "Basis", text);
  }

  private static String imagesOfBits(IntUnaryOperator map) {
    return IntStream.range(0, Byte.SIZE)
        .mapToObj(bit -> "%02x".formatted(map.applyAsInt(1 << bit)))
        .collect(joining(" "));
  }

  private static Fact interleave(Code code, int depth) {
    String sizes =
        ": a word has %s symbols, a message %s".formatted(code.length(), code.dimension());
    return new Fact("interleave", depth, "Interleave", depth + (depth > 1 ? sizes : ""));
  }

  private static List<Fact> strength(Code code, String scope) {
    Bounds bounds = Bounds.of(code);
    int d = code.distance();
    double rate = (double) code.dimension() / code.length();
    double relative = (double) d / code.length();
    BigDecimal chance = bounds.miscorrectionProbability(code.dimension());
    return List.of(
        new Fact("rate", rate, "Rate", decimal(rate)),
        plain("distance", d, "Distance d"),
        new Fact("relative_distance", relative, "Relative distance", decimal(relative)),
        new Fact(
            "correctable_errors", bounds.radius(), "Errors corrected", bounds.radius() + scope),
        new Fact(
            "correctable_erasures",
            d - 1,
            "Erasures corrected",
            "%s%s, or e errors and s erasures with 2e + s <= %1$s".formatted(d - 1, scope)),
        new Fact(
            "miscorrection_probability",
            chance.round(new MathContext(12)),
            "Miscorrection probability",
            String.format(Locale.ROOT, "%.3g for a codeword with far too many errors", chance)));
  }

  /** How a message becomes a codeword, where no polynomial says it. */
  public static Fact codeword(String rule) {
    return plain("codeword", rule, "Codeword");
  }

  /** For a code that its generator polynomial defines. */
  public static Fact polynomialCodeword(String exception) {
    return codeword(
        "the message, then the check symbols. As a polynomial, with the first symbol highest, it is"
            + exception
            + " a multiple of the generator polynomial");
  }

  public static Fact plain(String key, Object value, String label) {
    return new Fact(key, value, label, value.toString());
  }

  static String decimal(double value) {
    return String.format(Locale.ROOT, value > 0 && value < 0.001 ? "%.2e" : "%.4f", value);
  }
}
