package fecgen.model.internal.spec;

import static fecgen.model.internal.spec.option.Sizes.LARGEST_FIELD;

import fecgen.model.InvalidInputException;
import fecgen.model.field.Field;
import fecgen.model.internal.family.bch.BchCode;
import fecgen.model.internal.family.bch.Roots;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.PolynomialText;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.spec.option.Settings;
import fecgen.model.internal.spec.option.Sizes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out the roots and the designed distance that (n, k, q) and the other options mean. */
final class BchOptions {
  static final int MOST_CHECKS = 16_384;

  private record Reading(Roots roots, int distance) {}

  private final CodeOptions options;
  private final int n;
  private final int q;
  private final int p;

  BchOptions(CodeOptions options) {

    this.options = options;
    n = options.required(Option.N);
    q = options.required(Option.Q);
    p = Field.ofOrder(q).characteristic();
    if (n < 2) {
      throw Sizes.tooShort(n);
    }
  }

  BchCode toCode() {
    int k = options.required(Option.K);
    List<Roots> runs = runs();
    NavigableMap<Integer, Reading> readings = readings(runs);
    Reading reading = k < 1 ? null : readings.get(n - k);
    if (reading == null) {
      throw noSuchDimension(k, readings, runs);
    }
    return new BchCode(reading.roots(), n, reading.distance());
  }

  /** The code that each number of check symbols stands for; docs/families/bch.md has the rule. */
  private NavigableMap<Integer, Reading> readings(List<Roots> runs) {
    Roots smallest = runs.get(0);
    NavigableMap<Integer, Integer> usual = distances(smallest);
    NavigableMap<Integer, Reading> readings = new TreeMap<>();
    usual.forEach((checks, d) -> readings.put(checks, new Reading(smallest, d)));
    if (smallest.period() == n) {
      return readings;
    }
    cyclic(runs)
        .ifPresent(
            roots ->
                distances(roots)
                    .forEach((checks, d) -> readings.putIfAbsent(checks, new Reading(roots, d))));
    for (Roots roots : runs) {
      distances(roots)
          .forEach(
              (checks, d) -> {
                // More check symbols for less distance is not what anyone means.
                Map.Entry<Integer, Integer> cheaper = usual.floorEntry(checks);
                if (cheaper == null || d >= cheaper.getValue()) {
                  readings.putIfAbsent(checks, new Reading(roots, d));
                }
              });
    }
    return readings;
  }

  private NavigableMap<Integer, Integer> distances(Roots roots) {
    return roots.distanceByChecks(Math.min(n - 1, MOST_CHECKS));
  }

  /** The powers of a root of order n, unless the user has chosen β. */
  private Optional<Roots> cyclic(List<Roots> runs) {
    if (options.has(Option.GENERATOR) || options.has(Option.ROOT_STEP)) {
      return Optional.empty();
    }
    return runs.stream()
        .filter(roots -> roots.period() % n == 0)
        .findFirst()
        .map(roots -> new Roots(q, roots.field(), firstRoot(), roots.period() / n));
  }

  /** The user's run of roots in each field where it is long enough, the smallest field first. */
  private List<Roots> runs() {
    List<Field> fields = options.has(Option.FIELD_POLY) ? List.of(namedField()) : fields();
    List<Roots> runs =
        fields.stream()
            .flatMap(field -> runIn(field).stream())
            .filter(roots -> roots.period() >= n)
            .toList();
    if (runs.isEmpty()) {
      throw new InvalidInputException(
          "n = %s needs a root of order %1$s or more, and %s gives none in %s. Leave %s out."
              .formatted(
                  n,
                  Stream.of(Option.GENERATOR, Option.ROOT_STEP)
                      .filter(options::has)
                      .map(option -> option + " " + options.required(option))
                      .collect(Collectors.joining(" with ")),
                  fields.size() == 1 ? fields.get(0) : "any field",
                  options.has(Option.GENERATOR) && options.has(Option.ROOT_STEP) ? "them" : "it"));
    }
    return runs;
  }

  /** An α that is not primitive becomes part of the step. */
  private Optional<Roots> runIn(Field field) {
    int alpha = options.number(Option.GENERATOR).orElse(field.generator());
    int step = options.number(Option.ROOT_STEP).orElse(1);
    if (alpha < 1 || alpha >= field.order()) {
      return Optional.empty();
    }
    return Optional.of(
        field.orderOf(alpha) == field.order() - 1
            ? new Roots(q, field.withGenerator(alpha), firstRoot(), step)
            : new Roots(q, field, firstRoot(), field.logarithm(field.power(alpha, step))));
  }

  private int firstRoot() {
    return options.number(Option.FIRST_ROOT).orElse(1);
  }

  private List<Field> fields() {
    return orders().stream().map(Field::ofOrder).toList();
  }

  /** The powers of q above n. */
  private List<Integer> orders() {
    List<Integer> orders = new ArrayList<>();
    long order = q;
    for (; order <= LARGEST_FIELD; order *= q) {
      if (order > n) {
        orders.add((int) order);
      }
    }
    if (orders.isEmpty()) {
      throw new Refusal(
          ("n = %s is past the limit of %s for BCH codes over GF(%s), whose roots lie in a field of"
                  + " at most %s elements")
              .formatted(n, order / q - 1, q, LARGEST_FIELD),
          "For longer words, use a shorter code with %s.".formatted(Option.INTERLEAVE));
    }
    return orders;
  }

  private Field namedField() {
    int polynomial = PolynomialText.parse(options.text(Option.FIELD_POLY).orElseThrow(), p);
    int order = 1;
    while (order <= polynomial / p) {
      order *= p;
    }
    List<Integer> orders = orders();
    if (!orders.contains(order)) {
      throw new Refusal(
          ("%s names the field of the roots, and gives it %s elements. That must be a"
                  + " power of q = %s, above n = %s and within the limit of %s")
              .formatted(
                  Option.FIELD_POLY.set(PolynomialText.describe(polynomial, p)),
                  order,
                  q,
                  n,
                  LARGEST_FIELD),
          CodeFlags.polynomial(Field.ofOrder(orders.get(0))));
    }
    return Field.of(order, polynomial);
  }

  private InvalidInputException noSuchDimension(
      int k, NavigableMap<Integer, Reading> readings, List<Roots> runs) {
    int checks = n - Math.max(k, 0);
    if (readings.isEmpty()) {
      Roots roots = runs.get(0);
      int fewest = roots.conjugates(1).get(0).length;
      return new Refusal(
          "n = %s leaves no room for a message: a root in %s takes %s check symbols"
              .formatted(n, roots.field(), fewest),
          CodeFlags.size(fewest + 1, 1));
    }
    List<Settings> nearest =
        Stream.of(readings.higherKey(checks), readings.lowerKey(checks))
            .filter(Objects::nonNull)
            .map(valid -> Option.K.set(n - valid))
            .toList();
    if (k > 0 && checks > MOST_CHECKS) {
      return new Refusal(
          "n - k = %s, but the limit for BCH codes is %s check symbols"
              .formatted(checks, MOST_CHECKS),
          nearest);
    }
    String weaker =
        runs.stream()
            .filter(roots -> distances(roots).containsKey(checks))
            .findFirst()
            .map(
                roots ->
                    " With %s there is one, of distance %s."
                        .formatted(
                            CodeFlags.polynomial(roots.field()), distances(roots).get(checks)))
            .orElse("");
    return new Refusal(
        "no BCH code over GF(%s) with roots in %s has n = %s and k = %s"
            .formatted(q, runs.get(0).field(), n, k),
        Refusal.toTry(nearest) + weaker,
        nearest.toArray(Settings[]::new));
  }
}
