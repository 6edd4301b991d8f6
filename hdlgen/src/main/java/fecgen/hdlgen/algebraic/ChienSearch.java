package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.field.LinearMap;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a polynomial at points that form a geometric sequence.
 *
 * @param firsts what takes each coefficient to the first point
 * @param steps what takes each term on by a beat
 * @param centre every value comes out divided by its point to this power
 * @param levels the sums, from the terms to each lane's results
 * @param endsAtZero whether the word's last point is 0 instead
 * @param shiftsIn how many coefficients come at a time, the lowest first; 0 if they do not shift in
 */
public record ChienSearch(
    Kind kind,
    List<Integer> firsts,
    List<Integer> steps,
    int centre,
    List<LinearMap> levels,
    boolean endsAtZero,
    boolean loadsInTurn,
    int shiftsIn) {
  /** What it gives for each lane. */
  public enum Kind {
    VALUE,
    ROOT,
    ROOT_AND_DERIVATIVE
  }

  /**
   * The points of a word.
   *
   * @param first the point of lane {@code lane} in the first beat
   * @param ratio of each position's point to the one before
   */
  public record Points(
      Field field, WordShape word, int first, int lane, int ratio, boolean endsAtZero) {}

  /** The levels of registers that its sums need. */
  private static int depth(Field field, Kind kind, int degree) {
    boolean byHalves = kind == Kind.ROOT_AND_DERIVATIVE && field.characteristic() == 2;
    return LinearMap.depth(field, byHalves ? degree / 2 + 1 : degree + 1);
  }

  public static ChienSearch of(Kind kind, Points points, int degree, int centre, boolean inTurn) {
    Field field = points.field();
    int lanes = points.word().lanes();
    int terms = degree + 1;
    boolean derives = kind == Kind.ROOT_AND_DERIVATIVE;
    // With a last point of 0, its lane reads a second copy of the terms, which is masked there.
    IntBinaryOperator factor =
        (output, input) -> {
          int lane = output % lanes;
          int i = input % terms;
          boolean masked = points.endsAtZero() && lane == points.word().lanesInLastBeat() - 1;
          int ofValue = derives && field.characteristic() == 2 ? 1 - i % 2 : 1;
          int multiple = output < lanes ? ofValue : i % field.characteristic();
          int stride = field.power(points.ratio(), (long) (i - centre) * (lane - points.lane()));
          return masked == input >= terms ? field.multiply(multiple, stride) : 0;
        };
    LinearMap sums =
        LinearMap.of(
            field, (derives ? 2 : 1) * lanes, (points.endsAtZero() ? 2 : 1) * terms, factor);
    List<Integer> powers = Syntax.between(-centre, terms - centre);
    return new ChienSearch(
        kind,
        powers.stream().map(power -> field.power(points.first(), power)).toList(),
        powers.stream().map(power -> field.power(points.ratio(), (long) power * lanes)).toList(),
        centre,
        sums.inSharedLevels(depth(field, kind, degree)),
        points.endsAtZero(),
        inTurn,
        0);
  }

  public ChienSearch shiftingIn(int count) {
    return new ChienSearch(kind, firsts, steps, centre, levels, endsAtZero, loadsInTurn, count);
  }

  /** For a polynomial that is only a constant, whatever the points. */
  public static ChienSearch ofConstant(Field field, WordShape word) {
    return of(Kind.VALUE, new Points(field, word, 1, 0, 1, false), 0, 0, false);
  }

  public boolean findsRoots() {
    return kind != Kind.VALUE;
  }

  public boolean findsDerivative() {
    return kind == Kind.ROOT_AND_DERIVATIVE;
  }

  public boolean scalesFirst() {
    return firsts.stream().anyMatch(factor -> factor != 1);
  }

  /**
   * Loads the coefficients at {@code time}. The block is left timed so that its value or derivative
   * has a latency of {@code levels().size()}, and its roots one more.
   */
  public Block addTo(
      Pipeline pipeline,
      String name,
      String purpose,
      Signal load,
      Signal coefficients,
      Solution.@Nullable Turns turns,
      @Nullable Signal last,
      int time) {
    Block block = pipeline.add(name, "algebraic/chien_search", purpose, this).unproved();
    if (turns == null) {
      block.at(time).in("load", load);
    } else {
      block.at(time - 1).in("load_next", turns.loadNext()).in("load_mask", turns.loadMask());
    }
    block.at(time).in("coefficients", coefficients);
    return block.at(time + 1).in("last", endsAtZero ? last : null);
  }
}
