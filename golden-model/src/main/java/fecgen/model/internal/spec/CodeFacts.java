package fecgen.model.internal.spec;

import static java.util.stream.Collectors.joining;

import fecgen.model.Bounds;
import fecgen.model.Code;
import fecgen.model.field.Field;
import fecgen.model.internal.layout.DualBasisMap;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.option.Option;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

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
    Facts usual = new Facts();
    if (layers.dualBasis()) {
      usual.add("basis", "dual", "Basis", dualBasis());
    } else if (family.takes(Option.BASIS)) {
      usual.add("basis", "conventional", "Basis");
    }
    interleave(code, layers.interleave(), usual);
    strength(base, layers.interleave() > 1 ? " in each codeword" : "", usual);
    BoundFacts.describe(base, usual);

    Facts own = new Facts();
    size(family, base, own);
    family.describe(base, own);
    Map<String, Fact> facts = new LinkedHashMap<>();
    own.rows.forEach(fact -> facts.put(fact.key(), fact));
    // A family's version of a usual row goes in that row's place.
    for (Fact fact : usual.rows) {
      facts.put(fact.key(), Objects.requireNonNullElse(facts.remove(fact.key()), fact));
    }
    return new CodeFacts(code.toString(), List.copyOf(facts.values()));
  }

  /** Key to value, in order: the members of a JSON object. */
  public Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    facts.forEach(fact -> values.put(fact.key(), fact.value()));
    return values;
  }

  private static void size(Family<?> family, Code code, Facts facts) {
    Field field = code.field();
    String power = field.degree() == 1 ? "" : " = " + field.characteristic() + "^" + field.degree();
    facts.add("code", family.name(), "Code", family.title());
    facts.add("n", code.length(), "Length n");
    facts.add("k", code.dimension(), "Dimension k");
    facts.add("q", field.order(), "Field size q", field.order() + power);
  }

  private static String dualBasis() {
    return ("dual: every symbol in and out is in the CCSDS dual basis, while the polynomials and roots"
            + " here are in the conventional one. Bit i of the dual form of z, from the most"
            + " significant, is Tr(z * x^(117i)), with x the element 2. To convert a byte, XOR the entries for its set"
            + " bits, from bit 0 up: to dual %s; to conventional %s")
        .formatted(imagesOfBits(DualBasisMap::toDual), imagesOfBits(DualBasisMap::fromDual));
  }

  private static String imagesOfBits(IntUnaryOperator map) {
    return IntStream.range(0, Byte.SIZE)
        .mapToObj(bit -> "%02x".formatted(map.applyAsInt(1 << bit)))
        .collect(joining(" "));
  }

  private static void interleave(Code code, int depth, Facts facts) {
    String sizes =
        ": a word has %s symbols, a message %s".formatted(code.length(), code.dimension());
    facts.add("interleave", depth, "Interleave", depth + (depth > 1 ? sizes : ""));
  }

  private static void strength(Code code, String scope, Facts facts) {
    Bounds bounds = Bounds.of(code);
    int d = code.distance();
    double rate = (double) code.dimension() / code.length();
    double relative = (double) d / code.length();
    BigDecimal chance = bounds.miscorrectionProbability(code.dimension());
    facts.add("rate", rate, "Rate", decimal(rate));
    facts.add("distance", d, "Distance d");
    facts.add("relative_distance", relative, "Relative distance", decimal(relative));
    facts.add("correctable_errors", bounds.radius(), "Errors corrected", bounds.radius() + scope);
    facts.add(
        "correctable_erasures",
        d - 1,
        "Erasures corrected",
        "%s%s, or e errors and s erasures with 2e + s <= %1$s".formatted(d - 1, scope));
    facts.add(
        "miscorrection_probability",
        chance.round(new MathContext(12)),
        "Miscorrection probability",
        String.format(Locale.ROOT, "%.3g for a codeword with far too many errors", chance));
  }

  static String decimal(double value) {
    return String.format(Locale.ROOT, value > 0 && value < 0.001 ? "%.2e" : "%.4f", value);
  }
}
