package fecgen.hdlgen.algebraic;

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
 * weight * evaluator / derivative.
 */
public record RootSearch(
    Framing framing,
    Signal root,
    Signal derivative,
    Signal evaluator,
    List<Integer> weights,
    String weightsAre) {
  private static final String LOCATOR =
      "Find the roots of the error locator E, and its derivative.";
  private static final String EVALUATOR = "Evaluate the error evaluator N.";

  public static RootSearch of(
      Pipeline pipeline, PointSet points, WordShape word, Solution solution) {
    return points.isGeometric()
        ? chien(pipeline, points, word, solution)
        : horner(pipeline, points, word, solution);
  }

  /** Forney's formula: what to add to each message symbol that is at a root. */
  public Signal corrections(Pipeline pipeline) {
    Blocks blocks = new Blocks(pipeline);
    Signal inverse =
        blocks.reciprocal(
            "forney_inverter", "Forney's formula is K * N / E'. Invert E'.", derivative);
    Signal weighted =
        blocks.scaled(
            "forney_weight",
            "Forney's scale factor at each message position: " + weightsAre,
            weights,
            framing,
            evaluator);
    return blocks.product("forney_multiplier", "Multiply K * N by 1 / E'.", weighted, inverse);
  }

  private static RootSearch chien(
      Pipeline pipeline, PointSet points, WordShape word, Solution solution) {
    Field field = pipeline.field();
    int degree = solution.degree();
    int first = field.inverse(solution.scale());
    var all = new ChienSearch.Points(field, word, first, 0, points.ratio(), points.endsAtZero());
    // N is of no use at the last position, which is a check symbol's.
    var message = new ChienSearch.Points(field, word, first, 0, points.ratio(), false);
    ChienSearch e =
        ChienSearch.of(ChienSearch.Kind.ROOT_AND_DERIVATIVE, all, degree, degree / 2, false);
    ChienSearch n =
        ChienSearch.of(
            ChienSearch.Kind.VALUE,
            message,
            degree - 1,
            (degree - 1) / 2,
            solution.turns() != null);
    int depth = e.levels().size();
    int load = solution.locator().time();
    // The counter starts as late as its first reader allows, so that it needs no delay line.
    int counted = load + Math.min(n.levels().size() - 2, points.endsAtZero() ? 0 : depth);
    Signal done = solution.done();
    Framing framing = new Blocks(pipeline).frame("chien_counter", done, counted, word, 1);
    Block locator =
        e.addTo(
            pipeline,
            "chien_search",
            LOCATOR,
            done,
            solution.locator(),
            null,
            framing.last(),
            load);
    Block evaluator =
        n.addTo(
            pipeline,
            "evaluator",
            EVALUATOR,
            done,
            solution.evaluator(),
            solution.turns(),
            null,
            load);

    // E' comes times its point, and both come divided by the scaled point to their centre.
    List<Integer> weights = new ArrayList<>();
    for (int i = 0; i < word.dimension(); i++) {
      int centring = field.power(field.multiply(first, points.point(i)), n.centre() - e.centre());
      weights.add(field.multiply(field.multiply(points.weight(i), points.point(i)), centring));
    }
    return new RootSearch(
        framing,
        locator.out("root", word.lanes(), depth + 1),
        locator.out("derivative", pipeline.beatBits(), depth),
        evaluator.out("value", pipeline.beatBits(), n.levels().size()),
        weights,
        "K_i * x_i * %s^%s. The factors after K_i undo the scaling of E' and N."
            .formatted(first == 1 ? "x_i" : "(" + first + " * x_i)", n.centre() - e.centre()));
  }

  private static RootSearch horner(
      Pipeline pipeline, PointSet points, WordShape word, Solution solution) {
    int degree = solution.degree();
    int load = solution.locator().time();
    Signal done = solution.done();
    Framing framing = new Blocks(pipeline).frame("search_counter", done, load - 1, word, 1);
    Signal point = Horner.points(pipeline, points, framing, load);
    Block locator =
        new Horner(degree, true)
            .addTo(pipeline, "root_search", LOCATOR, done, solution.locator(), point);
    Signal n = solution.evaluator();
    Block evaluator =
        degree > 1
            ? new Horner(degree - 1, false).addTo(pipeline, "evaluator", EVALUATOR, done, n, point)
            : ChienSearch.ofConstant(pipeline.field(), word)
                .addTo(pipeline, "evaluator", EVALUATOR, done, n, null, null, load);
    return new RootSearch(
        framing,
        locator.out("root", 1, degree + 1),
        locator.out("derivative", pipeline.beatBits(), degree),
        evaluator.out("value", pipeline.beatBits(), Math.max(1, degree - 1)),
        Syntax.upTo(word.dimension()).stream().map(points::weight).toList(),
        "K_i.");
  }
}
