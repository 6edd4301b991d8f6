package fecgen.model.internal.spec;

import static java.util.stream.Collectors.joining;

import fecgen.model.field.Field;
import fecgen.model.internal.family.reedmuller.Monomials;
import fecgen.model.internal.family.reedmuller.ReedMuller;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.spec.option.Settings;
import fecgen.model.internal.spec.option.Sizes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Reed-Muller codes of any order, over any field. */
final class ReedMullerFamily extends Family<ReedMuller> {
  ReedMullerFamily() {
    super("reed-muller", "Reed-Muller", ReedMuller.class, Failure.ZEROS, Option.FIELD_POLY);
  }

  /** Works out the variables from n, and the order from k. */
  @Override
  ReedMuller read(CodeOptions options) {
    options.require(List.of(Option.N, Option.K), example(32, 6, 2));
    Field field = options.field(options.number(Option.Q).orElse(2));
    int k = options.required(Option.K);
    Monomials monomials = monomials(options.required(Option.N), k, field.order());
    int[] dimensions = monomials.dimensions();
    int order = Arrays.binarySearch(dimensions, k);
    if (order < 0) {
      List<Settings> nearest =
          around(-order - 1, 0, dimensions.length - 1)
              .mapToObj(other -> Option.K.set(dimensions[other]))
              .toList();
      throw new Refusal(
          "no order of Reed-Muller code has k = %s when n = %s and q = %s"
              .formatted(k, monomials.count(), field.order()),
          nearest);
    }
    return new ReedMuller(field, monomials, order);
  }

  private static Monomials monomials(int n, int k, int q) {
    int most = 1;
    while (Math.pow(q, most + 1) <= Sizes.LONGEST) {
      most++;
    }
    int variables = 1;
    while (variables <= most && Math.pow(q, variables) < n) {
      variables++;
    }
    if (variables <= most && Math.pow(q, variables) == n) {
      return new Monomials(q, variables);
    }
    List<Settings> nearest =
        around(variables, 1, most)
            .mapToObj(other -> nearestSize(new Monomials(q, other), k))
            .toList();
    String cause =
        n > Sizes.LONGEST
            ? "n = %s is past the limit of %s".formatted(n, Sizes.LONGEST)
            : "a Reed-Muller code's length is q, q^2, q^3 and so on, but n = %s and q = %s"
                .formatted(n, q);
    throw new Refusal(cause, nearest);
  }

  private static Settings nearestSize(Monomials monomials, int k) {
    int nearest =
        Arrays.stream(monomials.dimensions())
            .boxed()
            .min(Comparator.comparingLong(other -> Math.abs((long) other - k)))
            .orElseThrow();
    return CodeFlags.size(monomials.count(), nearest);
  }

  /** The numbers on either side of a gap, as far as they are in range. */
  private static IntStream around(int above, int least, int most) {
    return IntStream.of(above - 1, above).filter(number -> number >= least && number <= most);
  }

  @Override
  void describe(ReedMuller code, Facts facts) {
    int[] terms = code.terms();
    String names = Arrays.stream(terms).mapToObj(code.monomials()::name).collect(joining(", "));
    facts.fieldPolynomial(code.field());
    facts.add("variables", code.variables(), "Variables m");
    facts.add("order", code.order(), "Order r");
    facts.add("monomials", Arrays.stream(terms).boxed().toList(), "Monomials", names);
    facts.add("form", "evaluation", "Form");
    facts.codeword(
        "the message is those monomials' coefficients, and symbol i is the value where each xj is base-q digit j of i");
  }

  @Override
  public long work(ReedMuller code) {
    return (long) code.length() * (code.isBinary() ? 8 * code.variables() : code.length());
  }
}
