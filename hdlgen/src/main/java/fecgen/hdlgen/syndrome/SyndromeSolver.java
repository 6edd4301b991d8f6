package fecgen.hdlgen.syndrome;

import fecgen.hdlgen.algebraic.Bank;
import fecgen.hdlgen.algebraic.ErasureList;
import fecgen.hdlgen.algebraic.PointGenerator;
import fecgen.hdlgen.algebraic.Solution;
import fecgen.hdlgen.field.Inverter;
import fecgen.hdlgen.field.LinearMap;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.Toolbox;
import fecgen.hdlgen.pipeline.Value;
import fecgen.hdlgen.primitive.Rom;
import fecgen.hdlgen.proof.Obligation;
import fecgen.hdlgen.verilog.VerilogModule;
import fecgen.model.field.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Connects a Berlekamp-Massey key-equation solver, and the syndromes that it starts from. */
public final class SyndromeSolver {
  private static final String UNIT = "syndrome/solver";

  /** What its templates see. */
  public record Values(SyndromePlan plan, int firstLocator, int stepScale) {
    public Rom inverses() {
      return Inverter.table(plan.equation().field());
    }

    /** From the bits of syndromes 1, 3, 5 and so on, to those of 2, 4, 6 and so on. */
    public LinearMap squares() {
      Field field = plan.equation().field();
      int m = field.degree();
      return LinearMap.of(
          Field.ofOrder(2),
          (plan.steps() - 1) * m,
          plan.steps() * m,
          (output, input) -> {
            int even = 2 * (output / m + 1);
            int power = Integer.lowestOneBit(even);
            boolean isSource = input / m == even / power / 2;
            return isSource ? field.power(1 << input % m, power) >> output % m & 1 : 0;
          });
    }
  }

  /**
   * @param load high while the evaluator's coefficients are to be taken
   * @param lastIsRoot for an extended code, whose last position no search can reach
   */
  record Result(Solution solution, Signal load, @Nullable Signal lastIsRoot) {}

  private final Pipeline pipeline;
  private final SyndromePlan plan;

  SyndromeSolver(Pipeline pipeline, SyndromePlan plan) {
    this.pipeline = pipeline;
    this.plan = plan;
  }

  Result solve(Stream in) {
    pipeline.describe(Bank.describe("syndrome", plan.copies(), plan.elements()));
    Signal syndromes = new Syndromes(pipeline, plan.equation()).of(in.framing(), in.data());
    Signal erased = in.erased();
    Block erasures = erased == null ? null : list(in, erased, syndromes.time());
    String purpose =
        plan.isBinary()
            ? "Solve the key equation for the error locator E."
            : "Solve the key equation for the error locator E and the error evaluator N.";
    Block solver =
        pipeline
            .add("key_equation", purpose, this::render)
            .proving(obligations())
            .at(syndromes.time() - 1)
            .in(
                "start_next",
                plan.readCycle() > 1 || (!plan.isNormalised() && plan.fold() > 1)
                    ? in.framing().ends()
                    : null)
            .at(syndromes.time())
            .in("start", in.framing().ends())
            .in("syndromes", syndromes);
    Value forceFail = in.earlyTlast();
    if (erasures != null) {
      int beats = plan.equation().word().beats();
      int listed = plan.hasErasureFifo() ? 1 : plan.steps();
      forceFail = forceFail.or(erasures.out("overflow", 1, beats));
      solver
          .in("push", plan.hasErasureFifo() ? erasures.control("push", beats) : null)
          .in("erased_points", erasures.out("points", pipeline.elementBits(listed), beats))
          .in("idle", erasures.out("idle", plan.steps(), beats));
    }
    return results(solver.in("force_fail", forceFail));
  }

  private VerilogModule render(Toolbox tools, String suffix) {
    var searches = new Searches(plan);
    var values = new Values(plan, searches.firstLocator(), searches.stepScale());
    return new Bank(UNIT, "syndrome/ports", false).render(tools, suffix, plan.copies(), values);
  }

  private Result results(Block solver) {
    int latency = plan.latency() + (plan.copies() > 1 ? 1 : 0);
    int evaluatorLatency = latency + plan.evaluatorCycle() - plan.locatorCycle();
    Signal done = solver.control("done", latency - 1);
    Signal locator = solver.out("locator", pipeline.elementBits(plan.degree() + 1), latency);
    int evaluatorBits = pipeline.elementBits(plan.evaluatorSymbols());
    // A binary solver has no evaluator, and nothing reads this one.
    Signal evaluator =
        plan.isBinary() ? locator : solver.out("evaluator", evaluatorBits, evaluatorLatency);
    Signal solvable = held(done, solver.out("solvable", 1, latency));
    Signal errors = held(done, solver.out("errors", plan.errorBits(), latency));
    return new Result(
        new Solution(done, locator, evaluator, solvable, errors, plan.degree(), 1, null),
        plan.shiftsEvaluatorOut() ? solver.control("loading", evaluatorLatency) : done,
        plan.isExtended() ? held(done, solver.out("last_is_root", 1, latency)) : null);
  }

  /** A bank holds its results by itself. */
  private Signal held(Signal done, Signal value) {
    String name = value.name() + "_hold";
    return plan.copies() > 1
        ? value.holding(plan.period())
        : new Blocks(pipeline).hold(name, done, value, value.time(), plan.period());
  }

  /** What a word puts in the FIFO depends on its erasures, and so not on the schedule alone. */
  private List<Obligation> obligations() {
    String path = "u_key_equation.u_erasures.u_fifo";
    return plan.hasErasureFifo()
        ? List.of(new Obligation.Fifo("solver_erasures", path, plan.erasureFifoDepth(), 1, false))
        : List.of();
  }

  private Block list(Stream in, Signal erased, int start) {
    KeyEquation equation = plan.equation();
    Field field = equation.field();
    int time = start - equation.word().beats();
    int first = field.inverse(equation.point(0));
    Signal locators =
        new PointGenerator(
                equation.word(), first, field.inverse(equation.ratio()), equation.isExtended())
            .addTo(pipeline, in.framing(), time);
    return new ErasureList(equation.word(), plan.steps(), plan.hasErasureFifo(), true)
        .addTo(pipeline, in.framing(), erased, locators, time);
  }
}
