package fecgen.model.internal.spec;

import fecgen.model.InvalidInputException;
import fecgen.model.field.Field;
import fecgen.model.internal.family.rs.EvaluationForm;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.rs.ReedSolomon;
import java.util.List;

/** Builds a Reed-Solomon code from options whose preset has been filled in. */
final class ReedSolomonOptions {
  private final CodeOptions options;
  private final Field field;

  /** The user's α. If it is not primitive, the field keeps its own and this is a power of it. */
  private final int alpha;

  private ReedSolomonOptions(CodeOptions options) {
    this.options = options;
    Field chosen = options.field();
    alpha = options.number("--generator").orElse(chosen.generator());
    if (alpha < 1 || alpha >= chosen.order()) {
      throw new Refusal(
          "--generator %s is not a nonzero element of %s".formatted(alpha, chosen),
          "--generator " + chosen.generator());
    }
    field = chosen.orderOf(alpha) == chosen.order() - 1 ? chosen.withGenerator(alpha) : chosen;
  }

  static ReedSolomon toCode(CodeOptions options) {
    options.require(
        options.has("--points") ? List.of("--k", "--q") : List.of("--n", "--k", "--q"),
        "--n 255 --k 239 --q 256, or like --preset dvb");
    ReedSolomonOptions reader = new ReedSolomonOptions(options);
    return options.isEvaluationForm() ? reader.evaluation() : reader.systematic();
  }

  private ReedSolomon systematic() {
    int n = options.required("--n");
    int k = options.required("--k");
    int firstRoot = options.number("--first-root").orElse(0);
    int step = options.number("--root-step").orElse(1);
    if (alpha != field.generator()) {
      int beta = field.power(alpha, step);
      requireEnoughPowers(ReedSolomon.systematic(field, n, k).length());
      if (field.orderOf(beta) < n) {
        throw new Refusal(
            "--root-step %s takes --generator %s to an element of order %s, below n = %s"
                .formatted(step, alpha, field.orderOf(beta), n),
            "--root-step 1");
      }
      step = field.logarithm(beta);
    }
    return ReedSolomon.systematic(field, n, k, firstRoot, step);
  }

  private ReedSolomon evaluation() {
    if (options.has("--form") && !options.chooses("--form", "evaluation", "systematic")) {
      throw new InvalidInputException(
          "--points implies the evaluation form, but --form is systematic. Leave one of them out.");
    }
    for (String option : List.of("--first-root", "--root-step")) {
      if (options.has(option)) {
        throw new InvalidInputException(
            option + " belongs to the systematic form. In evaluation form, choose --points.");
      }
    }
    int k = options.required("--k");
    if (!options.has("--points")) {
      int n = ReedSolomon.evaluation(field, options.required("--n"), k).length();
      requireEnoughPowers(n);
      return ReedSolomon.evaluation(field, EvaluationForm.powers(field, alpha, n), k);
    }
    int[] points = PointsText.parse(options.text("--points").orElseThrow(), field);
    int n = options.number("--n").orElse(points.length);
    if (n != points.length) {
      throw new InvalidInputException(
          "--points lists %s points, but n = %s. List one a symbol, or leave out --n."
              .formatted(points.length, n));
    }
    return ReedSolomon.evaluation(field, points, k);
  }

  private void requireEnoughPowers(int n) {
    int needed = Math.min(n, field.order() - 1);
    if (field.orderOf(alpha) < needed) {
      throw new Refusal(
          "--generator %s gives only %s distinct powers, but n = %s needs %s"
              .formatted(alpha, field.orderOf(alpha), n, needed),
          "--generator " + field.generator());
    }
  }
}
