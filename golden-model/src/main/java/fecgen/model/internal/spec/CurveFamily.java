package fecgen.model.internal.spec;

import static java.util.stream.Collectors.joining;

import fecgen.model.Code;
import fecgen.model.field.Field;
import fecgen.model.internal.family.ag.Curve;
import fecgen.model.internal.family.ag.CurveCode;
import fecgen.model.internal.family.ag.Tower;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.spec.option.Settings;
import java.util.Comparator;
import java.util.List;

/** What the families of one-point codes share: all but their curves. */
abstract class CurveFamily extends Family<CurveCode> {
  /** The squares of prime powers, up to the limit. */
  static final List<Integer> FIELDS = List.of(4, 9, 16, 25, 49, 64);

  CurveFamily(String name, String title) {
    super(name, title, CurveCode.class, Failure.RECEIVED, Option.FIELD_POLY);
  }

  /** Its curves over a field, by rising length. */
  abstract List<Curve> curves(Field field);

  /** Which lengths there are over a field, as the end of a sentence. */
  abstract String lengths(Field field);

  abstract Settings example();

  @Override
  boolean owns(Code code) {
    return code instanceof CurveCode onCurve && onCurve.title().equals(title());
  }

  @Override
  CurveCode read(CodeOptions options) {
    options.require(List.of(Option.N, Option.K, Option.Q), example());
    int n = options.required(Option.N);
    int k = options.required(Option.K);
    int q = options.required(Option.Q);
    if (!FIELDS.contains(q)) {
      List<Curve> all = FIELDS.stream().flatMap(it -> curves(Field.ofOrder(it)).stream()).toList();
      throw new Refusal(
          "q = %s, but %s needs the square of a prime power, up to a limit of 64: %s"
              .formatted(q, Option.CODE.set(name()), list(FIELDS)),
          nearest(all, n, k));
    }
    Field field = options.field();
    List<Curve> curves = curves(field);
    Curve curve =
        curves.stream()
            .filter(it -> it.length() == n)
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "n = %s, but over %s %s".formatted(n, field, lengths(field)),
                        nearest(curves, n, k)));
    if (k != nearestDimension(curve, k)) {
      throw new Refusal(
          "k = %s, but a code on this curve has k from 1 to %s, where its designed distance is 1"
              .formatted(k, nearestDimension(curve, n)),
          Option.K.set(nearestDimension(curve, k)));
    }
    return new CurveCode(title(), curve, curve.poleOrders().below(n).subList(0, k));
  }

  private static Settings nearest(List<Curve> curves, int n, int k) {
    Curve curve =
        curves.stream()
            .min(Comparator.comparingLong(it -> Math.abs((long) it.length() - n)))
            .orElseThrow();
    return CodeFlags.size(curve.length(), nearestDimension(curve, k))
        .and(Option.Q, curve.field().order());
  }

  private static int nearestDimension(Curve curve, int k) {
    return Math.max(1, Math.min(k, curve.poleOrders().below(curve.length()).size()));
  }

  static String list(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(joining(", "));
  }

  @Override
  void describe(CurveCode code, Facts facts) {
    Curve curve = code.curve();
    facts.fieldPolynomial(code.field());
    facts.add("curve", curve.equation(), "Curve");
    if (curve instanceof Tower tower) {
      facts.add("level", tower.level(), "Level");
    }
    facts.add("genus", curve.poleOrders().genus(), "Genus g");
    facts.add("form", "evaluation", "Form");
    String orders = list(code.messageOrders());
    facts.add("pole_orders", code.messageOrders(), "Pole orders", orders);
    String highest = code.poleOrder() + ": the designed distance is n - m";
    facts.add("m", code.poleOrder(), "Highest pole order m", highest);
    facts.codeword(
        "the message is the coefficients of the basis functions of those orders, and symbol i is the value at point i, in dictionary order of the coordinates");
  }

  @Override
  public long work(CurveCode code) {
    return code.work();
  }
}
