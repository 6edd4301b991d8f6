package fecgen.model.internal.spec;

import fecgen.model.InvalidInputException;
import fecgen.model.field.Field;
import fecgen.model.internal.family.rs.EvaluationForm;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.rs.ReedSolomon;
import java.util.List;

/** Builds a Reed-Solomon code from options whose preset has been filled in. */
final class ReedSolomonOptions {
  private final CodeOptions options;
  private final Field field;

  /** The user's α. If it is not primitive, the field keeps its own and this is a power of it. */
  private final int alpha;

  ReedSolomonOptions(CodeOptions options) {
    this.options = options;
    Field chosen = options.field();
    alpha = options.number(Option.GENERATOR).orElse(chosen.generator());
    if (alpha < 1 || alpha >= chosen.order()) {
      throw new Refusal(
          "%s is not a nonzero element of %s".formatted(Option.GENERATOR.set(alpha), chosen),
          Option.GENERATOR.set(chosen.generator()));
    }
    field = chosen.orderOf(alpha) == chosen.order() - 1 ? chosen.withGenerator(alpha) : chosen;
  }

  ReedSolomon toCode() {
    return options.isEvaluationForm() ? evaluation() : systematic();
  }

  private ReedSolomon systematic() {
    int n = options.required(Option.N);
    int k = options.required(Option.K);
    int firstRoot = options.number(Option.FIRST_ROOT).orElse(0);
    int step = options.number(Option.ROOT_STEP).orElse(1);
    if (alpha != field.generator()) {
      int beta = field.power(alpha, step);
      requireEnoughPowers(ReedSolomon.systematic(field, n, k).length());
      if (field.orderOf(beta) < n) {
        throw new Refusal(
            "%s takes %s to an element of order %s, below n = %s"
                .formatted(
                    Option.ROOT_STEP.set(step),
                    Option.GENERATOR.set(alpha),
                    field.orderOf(beta),
                    n),
            Option.ROOT_STEP.set(1));
      }
      step = field.logarithm(beta);
    }
    return ReedSolomon.systematic(field, n, k, firstRoot, step);
  }

  private ReedSolomon evaluation() {
    if (options.has(Option.FORM) && !options.chooses(Option.FORM, "evaluation", "systematic")) {
      throw new InvalidInputException(
          "%s implies the evaluation form, but %s is systematic. Leave one of them out."
              .formatted(Option.POINTS, Option.FORM));
    }
    for (Option option : List.of(Option.FIRST_ROOT, Option.ROOT_STEP)) {
      if (options.has(option)) {
        throw new InvalidInputException(
            option
                + " belongs to the systematic form. In evaluation form, choose %s."
                    .formatted(Option.POINTS));
      }
    }
    int k = options.required(Option.K);
    if (!options.has(Option.POINTS)) {
      int n = ReedSolomon.evaluation(field, options.required(Option.N), k).length();
      requireEnoughPowers(n);
      return ReedSolomon.evaluation(field, EvaluationForm.powers(field, alpha, n), k);
    }
    int[] points = PointsText.parse(options.text(Option.POINTS).orElseThrow(), field);
    int n = options.number(Option.N).orElse(points.length);
    if (n != points.length) {
      throw new InvalidInputException(
          "%s lists %s points, but n = %s. List one a symbol, or leave out %s."
              .formatted(Option.POINTS, points.length, n, Option.N));
    }
    return ReedSolomon.evaluation(field, points, k);
  }

  private void requireEnoughPowers(int n) {
    int needed = Math.min(n, field.order() - 1);
    if (field.orderOf(alpha) < needed) {
      throw new Refusal(
          "%s gives only %s distinct powers, but n = %s needs %s"
              .formatted(Option.GENERATOR.set(alpha), field.orderOf(alpha), n, needed),
          Option.GENERATOR.set(field.generator()));
    }
  }
}
