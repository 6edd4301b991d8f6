package fecgen.hdlgen.rs;

import fecgen.hdlgen.field.SumTree;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * A solution, evaluated at each point of the word. Where {@code root} is high, the correction is
 * weight * numerator / derivative.
 */
public record RootSearch(
    Framing framing, Signal root, Signal derivative, Signal numerator, List<Integer> weights) {
  private static final String LOCATOR = "Look for the roots of E.";
  private static final String NUMERATOR = "Evaluate N.";

  public static RootSearch of(
      Pipeline pipeline, PointSet points, WordShape word, Solution solution) {
    return points.isGeometric()
        ? stepping(pipeline, points, word, solution)
        : horner(pipeline, points, word, solution);
  }

  /** What to add to each message symbol that is at a root. */
  public Signal errorValues(Pipeline pipeline) {
    Blocks blocks = new Blocks(pipeline);
    Signal inverse = blocks.reciprocal("inverse", "Invert the derivative of E.", derivative);
    Signal weighted =
        blocks.scaled(
            "weighted_numerator", "each position's weight K.", weights, framing, numerator);
    return blocks.product("error_value", "At a root, K * N / E'.", weighted, inverse);
  }

  private static RootSearch stepping(
      Pipeline pipeline, PointSet points, WordShape word, Solution solution) {
    Field field = pipeline.field();
    int degree = solution.degree();
    int depth = SumTree.depth(field, field.characteristic() == 2 ? degree / 2 + 1 : degree + 1);
    int numeratorDepth = SumTree.depth(field, degree);
    int load = solution.locator().time();
    // The scan starts as late as its first reader allows, so that its count needs no delay line.
    int scanned = load + Math.min(numeratorDepth - 2, points.endsAtZero() ? 0 : depth);
    Framing framing = new Blocks(pipeline).scan("scan", solution.finishing(), scanned, word, 1);

    int first = field.inverse(solution.scale());
    SteppedPolynomial e =
        new SteppedPolynomial(
            field, word, degree, first, points.ratio(), degree / 2, points.endsAtZero());
    SteppedPolynomial n =
        new SteppedPolynomial(
            field, word, degree - 1, first, points.ratio(), (degree - 1) / 2, false);
    Evaluators atOnce = new Evaluators(pipeline, framing, solution.finishing(), load);
    Evaluators inTurn =
        new Evaluators(pipeline, framing, solution.finishing(), solution.turns(), load);
    Block locator = atOnce.stepping("locator", LOCATOR, solution.locator(), e, e.forRoots(depth));
    Block numerator =
        inTurn.stepping(
            "numerator", NUMERATOR, solution.numerator(), n, n.forValue(numeratorDepth));

    // The derivative comes times its point, and both come divided by the scaled point to their
    // centre.
    List<Integer> weights = new ArrayList<>();
    for (int i = 0; i < word.dimension(); i++) {
      int centring = field.power(field.multiply(first, points.point(i)), n.centre() - e.centre());
      weights.add(field.multiply(field.multiply(points.weight(i), points.point(i)), centring));
    }
    return new RootSearch(
        framing,
        locator.out("root", word.lanes(), depth + 1),
        locator.out("derivative", pipeline.beatBits(), depth),
        numerator.result("value", pipeline.beatBits(), numeratorDepth),
        weights);
  }

  private static RootSearch horner(
      Pipeline pipeline, PointSet points, WordShape word, Solution solution) {
    int degree = solution.degree();
    int load = solution.locator().time();
    Framing framing = new Blocks(pipeline).scan("scan", solution.finishing(), load - 1, word, 1);
    Evaluators evaluators = new Evaluators(pipeline, framing, solution.finishing(), load);
    Signal point = evaluators.points(points);
    Block locator = evaluators.horner("locator", LOCATOR, solution.locator(), degree, point);

    SteppedPolynomial constant = new SteppedPolynomial(pipeline.field(), word, 0, 1, 1, 0, false);
    Signal coefficients = solution.numerator();
    Block numerator =
        degree > 1
            ? evaluators.horner("numerator", NUMERATOR, coefficients, degree - 1, point)
            : evaluators.stepping(
                "numerator", NUMERATOR, coefficients, constant, constant.forValue(1));
    return new RootSearch(
        framing,
        locator.out("root", 1, degree + 1),
        locator.out("derivative", pipeline.beatBits(), degree),
        numerator.result("value", pipeline.beatBits(), Math.max(1, degree - 1)),
        Syntax.upTo(word.dimension()).stream().map(points::weight).toList());
  }
}
