package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.field.Inverter;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.Value;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.primitive.Rom;
import fecgen.hdlgen.proof.Obligation;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.List;

/** Connects a Berlekamp-Welch key-equation solver, and the remainder that it starts from. */
public final class Solver {
  private static final String PURPOSE =
      "Solve the key equation for the error locator E and the error evaluator N.";

  private static final Bank BANK = new Bank("solver/folded", "solver/ports", true);

  /** A cycle to prepare the last symbol, one to take it in, and one for its step. */
  private static final int STREAMING_LATENCY = 3;

  /** {@code firstExponent} gives the first step's point. */
  public record Folded(
      SolverPlan plan,
      boolean serialInput,
      boolean loadsInTurn,
      PointSet points,
      List<Integer> checkPoints,
      int firstExponent,
      FirstSlots first) {
    public Rom inverses() {
      return Inverter.table(points.code().field());
    }
  }

  public record Streaming(
      SolverPlan plan, boolean serialInput, boolean loadsInTurn, StreamingForms forms) {}

  private final Pipeline pipeline;
  private final PointSet points;
  private final SolverPlan plan;
  private final Reencoder reencoder;

  public Solver(Pipeline pipeline, PointSet points, SolverPlan plan) {
    this.pipeline = pipeline;
    this.points = points;
    this.plan = plan;
    reencoder = new Reencoder(pipeline, points);
  }

  /** An early tlast fails the word. With no erasures, the word may lack leading zeros. */
  public Solution solve(Stream in) {
    // At a step a cycle, the streaming solver is both the smaller and the quicker.
    boolean streams =
        plan.fold() == 1
            && in.erased() == null
            && pipeline.lanes() == 1
            && in.framing().word().length() > StreamingForms.AHEAD
            && points.isGeometric()
            && !points.endsAtZero();
    pipeline.describe(
        streams
            ? "The decoder has a Berlekamp-Welch solver that takes a step a cycle."
            : Bank.describe("Berlekamp-Welch", plan.copies(), plan.elements()));
    return streams ? streaming(in) : folded(in);
  }

  private Solution folded(Stream in) {
    Framing framing = in.framing();
    boolean serial = plan.slotsInRam();
    Signal remainder =
        serial
            ? reencoder.serialRemainder(framing, in.data())
            : reencoder.parallelRemainder(framing, in.data());
    Signal erased = in.erased();
    Block erasures = erased == null ? null : list(framing, erased, remainder.time() - 1);
    int k = points.code().dimension();
    int n = points.code().length();
    Field field = pipeline.field();
    // A normalised solver's first step has no time to divide, so p's first discrepancy is made 1.
    int constant = plan.isNormalised() ? field.negate(field.inverse(weight(k))) : 1;
    List<Integer> discrepancies =
        Syntax.between(k, n).stream()
            .map(j -> field.negate(field.multiply(constant, weight(j))))
            .toList();
    boolean inTurn = points.isGeometric() && plan.canLoadEvaluatorInTurn();
    var first = new FirstSlots(plan, constant, discrepancies);
    var values =
        new Folded(
            plan, serial, inTurn, points, points.given(k, n), k - plan.erasureSteps(), first);
    Block solver =
        pipeline
            .add(
                "key_equation",
                PURPOSE,
                (tools, suffix) -> BANK.render(tools, suffix, plan.copies(), values))
            .proving(obligations());
    start(solver, framing, remainder, serial);
    Value forceFail = in.earlyTlast();
    if (erasures != null) {
      int beats = framing.word().beats();
      int listed = plan.hasErasureFifo() ? 1 : plan.erasureSteps();
      Signal overflow = erasures.out("overflow", 1, beats);
      forceFail = plan.erasureSteps() < k ? forceFail.or(overflow) : forceFail;
      solver
          .in("push", plan.hasErasureFifo() ? erasures.control("push", beats) : null)
          .in("erased_points", erasures.out("points", pipeline.elementBits(listed), beats))
          .in("idle", erasures.out("idle", plan.steps(), beats));
    }
    solver.in("force_fail", forceFail);
    Solution solution = Solution.of(pipeline, solver, plan, plan.latency(), plan.solvableLatency());
    return inTurn
        ? solution.inTurns(
            solver.out("load_next", 1, plan.latency() - 1),
            solver.out("load_mask", plan.degree(), plan.latency() - 1))
        : solution;
  }

  /** What a word puts in the FIFO depends on its erasures, and so not on the schedule alone. */
  private List<Obligation> obligations() {
    String path = "u_key_equation.u_erasures.u_fifo";
    return plan.hasErasureFifo()
        ? List.of(new Obligation.Fifo("solver_erasures", path, plan.erasureFifoDepth(), 1, false))
        : List.of();
  }

  private Solution streaming(Stream in) {
    Field field = pipeline.field();
    Framing framing = in.framing();
    WordShape word = framing.word();
    int n = points.code().length();
    List<Integer> factors =
        Syntax.upTo(word.length()).stream()
            .map(j -> j < word.dimension() ? 0 : field.inverse(weight(n - word.length() + j)))
            .toList();
    Signal remainder = reencoder.serialRemainder(framing, in.data());
    Signal weighted =
        new Blocks(pipeline)
            .scaled("check_weight", "1 / K for each check position.", factors, framing, remainder);
    var values =
        new Streaming(plan, true, false, new StreamingForms(field, points.ratio(), plan.degree()));
    Block solver = pipeline.add("key_equation", "solver/streaming", PURPOSE, values).unproved();
    start(solver, framing, weighted, true);
    solver.in("force_fail", in.earlyTlast());
    return Solution.of(pipeline, solver, plan, STREAMING_LATENCY, STREAMING_LATENCY)
        .scaledBy(field.power(points.ratio(), n + StreamingForms.AHEAD));
  }

  /** Gives a solver its remainder, and leaves it timed at its start. */
  private static void start(Block solver, Framing framing, Signal remainder, boolean serial) {
    int start = remainder.time() + framing.word().beats() - 1;
    solver.at(remainder.time()).in("valid", serial ? framing.inChecks() : null);
    solver.in("remainder", remainder);
    solver.at(start - 1).in("start_next", serial ? null : framing.ends());
    solver.at(start).in("start", framing.ends());
  }

  /** K_j, on the remainder's scale. */
  private int weight(int position) {
    return pipeline.field().multiply(points.weight(position), reencoder.remainderScale(position));
  }

  private Block list(Framing framing, Signal erased, int time) {
    Signal point =
        points.isGeometric()
            ? new PointGenerator(framing.word(), 1, points.ratio(), false)
                .addTo(pipeline, framing, time)
            : reencoder.messagePoints("erased", framing, time);
    return new ErasureList(framing.word(), plan.erasureSteps(), plan.hasErasureFifo(), false)
        .addTo(pipeline, framing, erased, point, time);
  }
}
