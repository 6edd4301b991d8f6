package fecgen.model.internal.spec;

import fecgen.model.field.Field;
import fecgen.model.internal.family.hamming.CheckMatrix;
import fecgen.model.internal.family.hamming.Hamming;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.spec.option.Settings;
import fecgen.model.internal.spec.option.Sizes;
import java.util.ArrayList;
import java.util.List;

/** Hamming codes over any field, and binary SECDED codes. */
final class HammingFamily extends Family<Hamming> {
  HammingFamily() {
    super("hamming", "Hamming", Hamming.class, Failure.RECEIVED, Option.FIELD_POLY);
  }

  @Override
  Hamming read(CodeOptions options) {
    options.require(List.of(Option.N, Option.K, Option.Q), example(7, 4, 2));
    int n = options.required(Option.N);
    int k = options.required(Option.K);
    Field field = options.field();
    int q = field.order();
    int likely = Math.max(1, Math.min(k, Sizes.LONGEST / 2));
    Sizes.require(n, k, () -> CodeFlags.size(likely + CheckMatrix.rowsFor(likely, q), likely));
    if (!exists(n, k, q)) {
      throw new Refusal(
          "a Hamming code over GF(%s) with k = %s has %s check symbols%s, but n - k = %s"
              .formatted(
                  q, k, CheckMatrix.rowsFor(k, q), q == 2 ? ", or one more for SECDED" : "", n - k),
          nearest(n, k, q));
    }
    return new Hamming(field, k, n - k > CheckMatrix.rowsFor(k, q));
  }

  private static boolean exists(int n, int k, int q) {
    int extra = n - k - CheckMatrix.rowsFor(k, q);
    return n <= Sizes.LONGEST && (extra == 0 || (extra == 1 && q == 2));
  }

  /** The lengths for this k, and the largest k for this length. */
  private static List<Settings> nearest(int n, int k, int q) {
    List<Settings> choices = new ArrayList<>();
    int shortest = k + CheckMatrix.rowsFor(k, q);
    for (int length = shortest; exists(length, k, q); length++) {
      choices.add(Option.N.set(length));
    }
    for (int dimension = n - 2; dimension >= 1; dimension--) {
      if (exists(n, dimension, q)) {
        choices.add(Option.K.set(dimension));
        break;
      }
    }
    return choices.isEmpty() ? List.of(CodeFlags.size(3, 1)) : choices;
  }

  @Override
  void describe(Hamming code, Facts facts) {
    facts.fieldPolynomial(code.field());
    if (code.isSecded()) {
      facts.add("form", "secded", "Form", "systematic, SECDED: two errors always fail");
    } else {
      facts.add("form", "systematic", "Form");
    }
    int rows = CheckMatrix.rowsFor(code.dimension(), code.field().order());
    String rule =
        ("the message, then the checks. Read a column of the check matrix as %s base-q digits: the"
                + " checks have all ones with a 0 in the second, third, ... last digit, then all"
                + " ones; the message has the other numbers whose first nonzero digit is 1, in rising order%s")
            .formatted(rows, code.isSecded() ? ". A last bit makes the weight even" : "");

    facts.codeword(rule);
  }

  @Override
  public boolean shortens(Hamming code) {
    return true;
  }

  @Override
  public long work(Hamming code) {
    return 3L * code.length() * (code.length() - code.dimension());
  }
}
