package fecgen.model.internal.spec;

import fecgen.model.field.Field;
import fecgen.model.internal.family.reedmuller.Monomials;
import fecgen.model.internal.family.reedmuller.ReedMuller;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.spec.option.Sizes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Works out the variables from n, and the order from k. */
final class ReedMullerOptions {
  private ReedMullerOptions() {}

  static ReedMuller toCode(CodeOptions options) {
    options.require(List.of("--n", "--k"), "--code reed-muller --n 32 --k 6 --q 2");
    Field field = options.field(options.number("--q").orElse(2));
    int k = options.required("--k");
    Monomials monomials = monomials(options.required("--n"), k, field.order());
    int[] dimensions = monomials.dimensions();
    int order = Arrays.binarySearch(dimensions, k);
    if (order < 0) {
      List<String> nearest =
          around(-order - 1, 0, dimensions.length - 1)
              .mapToObj(other -> "--k " + dimensions[other])
              .toList();
      throw new Refusal(
          "no order of Reed-Muller code has k = %s when n = %s and q = %s"
              .formatted(k, monomials.count(), field.order()),
          nearest);
    }
    return new ReedMuller(field, monomials.variables(), order);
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
    List<String> nearest =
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

  private static String nearestSize(Monomials monomials, int k) {
    int nearest =
        Arrays.stream(monomials.dimensions())
            .boxed()
            .min(Comparator.comparingLong(other -> Math.abs((long) other - k)))
            .orElseThrow();
    return "--n " + monomials.count() + " --k " + nearest;
  }

  /** The numbers on either side of a gap, as far as they are in range. */
  private static IntStream around(int above, int least, int most) {
    return IntStream.of(above - 1, above).filter(number -> number >= least && number <= most);
  }
}
