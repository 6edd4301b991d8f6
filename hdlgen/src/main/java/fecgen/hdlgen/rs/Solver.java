package fecgen.hdlgen.rs;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Connects a Berlekamp-Welch solver, which turns residuals into two polynomials. */
public record Solver(Pipeline pipeline, PointSet points, Reencoder reencoder, SolverPlan plan) {
  private static final String PURPOSE =
      "Find the locator E, which is 0 at each wrong symbol, and the numerator N.";

  /** A cycle to prepare the last residual, one to take it in, and one for its step. */
  private static final int STREAMING_LATENCY = 3;

  private record Erasures(Signal push, Signal points, Signal idle, Signal overflow) {}

  /**
   * {@code earlyTlast} comes with the last beat, and fails the word. With no erasures, the word may
   * lack leading zeros.
   */
  public Solution solve(Framing framing, Signal data, @Nullable Signal erased, Signal earlyTlast) {
    // At a step a cycle, the streaming solver is both the smaller and the quicker.
    boolean streams =
        plan.fold() == 1
            && erased == null
            && pipeline.lanes() == 1
            && framing.word().length() > StreamingForms.AHEAD
            && points.isGeometric()
            && !points.endsAtZero();
    return streams
        ? streaming(framing, data, earlyTlast)
        : folded(framing, data, erased, earlyTlast);
  }

  private Solution folded(
      Framing framing, Signal data, @Nullable Signal erased, Signal earlyTlast) {
    boolean serial = plan.ringsInRam();
    Signal residual =
        serial
            ? reencoder.serialResiduals(framing, data)
            : reencoder.parallelResiduals(framing, data);
    Erasures erasures = erased == null ? null : list(framing, erased, residual.time() - 1);
    String template = plan.copies() > 1 ? "solver/bank" : "solver/folded";
    int k = points.code().dimension();
    int n = points.code().length();
    List<Integer> discrepancies =
        Syntax.between(k, n).stream().map(j -> pipeline.field().negate(weight(j))).toList();
    Block solver =
        started(template, framing, residual, serial)
            .with("points", points)
            .with("checkPoints", points.given(k, n))
            .with("firstExponent", k - plan.erasureSteps())
            .with("first", new FirstSlots(plan, discrepancies));
    boolean canOverflow = plan.erasureSteps() < k;
    solver.in(
        "force_fail",
        erasures != null && canOverflow ? earlyTlast.or(erasures.overflow()) : earlyTlast);
    if (erasures != null) {
      if (plan.queuesErasures()) {
        solver.in("push", erasures.push());
      }
      solver.in("erased_points", erasures.points()).in("idle", erasures.idle());
    }
    Solution solution = Solution.of(pipeline, solver, plan, plan.latency(), plan.verdictLatency());
    if (!points.isGeometric() || !plan.canLoadNumeratorInTurn()) {
      return solution;
    }
    return solution.inTurns(
        solver.out("loading", 1, plan.latency() - 1),
        solver.out("ready", plan.degree(), plan.latency() - 1));
  }

  private Solution streaming(Framing framing, Signal data, Signal earlyTlast) {
    Field field = pipeline.field();
    WordShape word = framing.word();
    int n = points.code().length();
    List<Integer> factors =
        Syntax.upTo(word.length()).stream()
            .map(j -> j < word.dimension() ? 0 : field.inverse(weight(n - word.length() + j)))
            .toList();
    Signal residual = reencoder.serialResiduals(framing, data);
    Signal ratio =
        new Blocks(pipeline)
            .scaled("ratio", "1 / K for each check position.", factors, framing, residual);
    Block solver =
        started("solver/streaming", framing, ratio, true)
            .with("forms", new StreamingForms(field, points.ratio(), plan.degree()))
            .in("force_fail", earlyTlast);
    return Solution.of(pipeline, solver, plan, STREAMING_LATENCY, STREAMING_LATENCY)
        .scaledBy(field.power(points.ratio(), n + StreamingForms.AHEAD));
  }

  /** A solver that has its residuals, timed at its start. */
  private Block started(String template, Framing framing, Signal residual, boolean serial) {
    Block solver =
        pipeline
            .add("solver", template, PURPOSE)
            .resets()
            .looksAhead(plan.looksAhead())
            .with("plan", plan)
            .with("serialInput", serial)
            .at(residual.time());
    if (serial) {
      solver.in("shift", framing.inChecks());
    }
    int start = residual.time() + framing.word().beats() - 1;
    solver.in("residual", residual).at(start).in("start", framing.ends());
    return serial ? solver : solver.at(start - 1).in("start_next", framing.ends()).at(start);
  }

  /** K_j, on the residuals' scale. */
  private int weight(int position) {
    return pipeline.field().multiply(points.weight(position), reencoder.residualScale(position));
  }

  private Erasures list(Framing framing, Signal erased, int time) {
    Signal point =
        points.isGeometric()
            ? pipeline
                .add("point", "rs/geometric_points", "Step through the points.")
                .resets()
                .with("ratio", points.ratio())
                .at(time)
                .in("valid", framing.valid())
                .in("last", framing.last())
                .result("point", pipeline.beatBits(), 0)
            : reencoder.messagePoints("erased", framing, time);
    Block list =
        framing
            .announceTo(pipeline.add("erasures", "rs/erasure_list", "List the erasures."), time)
            .resets()
            .with("queued", plan.queuesErasures())
            .with("word", framing.word())
            .with("slots", plan.erasureSteps())
            .in("check", framing.check())
            .in("last", framing.last())
            .in("erased", erased)
            .in("point", point);
    int beats = framing.word().beats();
    return new Erasures(
        list.control("push", beats),
        list.out(
            "points", pipeline.elementBits(plan.queuesErasures() ? 1 : plan.erasureSteps()), beats),
        list.out("idle", plan.steps(), beats),
        list.out("overflow", 1, beats));
  }
}
