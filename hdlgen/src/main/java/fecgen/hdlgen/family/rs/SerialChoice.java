package fecgen.hdlgen.family.rs;

import fecgen.hdlgen.algebraic.PointSet;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.Designer;
import fecgen.hdlgen.field.FieldUnits;
import fecgen.hdlgen.serial.SerialPlan;
import fecgen.model.rs.ReedSolomon;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Picks a one-multiplier core for a side where it keeps within --max-cycles and is the smaller, by
 * a rough count of logic cells.
 */
record SerialChoice(PointSet points, int depth, CoreOptions options) {
  private static final int PROCESSOR_CELLS = 260;
  private static final int PROCESSOR_REGISTERS = 8;

  Optional<SerialPlan> encoder() {
    ReedSolomon code = points.code();
    int terms = code.isSystematic() ? checks() : 2 * code.dimension();
    double each = points.isGeometric() ? constantMultiplier() : bits() + multiplier();
    return chosen(terms * each, () -> SerialPlan.ofEncoder(points, depth));
  }

  Optional<SerialPlan> decoder() {
    // The processor would have to hold a second word, to turn a failed one into coefficients.
    boolean interpolates = !options.emitsCodeword() && !points.code().isSystematic();
    if (options.solver() == CoreOptions.Solver.SYNDROME
        || (interpolates && options.passesThrough())) {
      return Optional.empty();
    }
    double pipeline = 5 * multiplier() + 3 * checks() * constantMultiplier() + 25 * bits() + 100;
    return chosen(pipeline, () -> SerialPlan.ofDecoder(points, depth, options));
  }

  /** For a user whose limit falls short of a serial decoder: the limit that would give one. */
  Optional<String> advice() {
    if (options.maxCycles() == null || decoder().isPresent()) {
      return Optional.empty();
    }
    return new SerialChoice(points, depth, options.withMaxCycles(Designer.MOST_CYCLES))
        .decoder()
        .map(plan -> "A decoder with one multiplier needs --max-cycles " + plan.period() + ".");
  }

  private Optional<SerialPlan> chosen(double pipelineCells, Supplier<SerialPlan> plan) {
    Integer limit = options.maxCycles();
    if (limit == null || options.lanes() > 1 || options.optimize() != CoreOptions.Optimize.AREA) {
      return Optional.empty();
    }
    double cells = PROCESSOR_CELLS + PROCESSOR_REGISTERS * bits() + multiplier();
    // No program is shorter, and planning a long one takes time.
    long fewestCycles = (long) points.code().dimension() * checks() * depth;
    return cells < pipelineCells && fewestCycles < limit
        ? Optional.of(plan.get()).filter(it -> it.period() <= limit)
        : Optional.empty();
  }

  private int checks() {
    return points.code().length() - points.code().dimension();
  }

  private int bits() {
    return FieldUnits.widthIn(points.code().field());
  }

  private boolean isBinary() {
    return points.code().field().characteristic() == 2;
  }

  private double multiplier() {
    return bits() * bits() * (isBinary() ? 0.8 : 4);
  }

  /** With its adder and register. */
  private double constantMultiplier() {
    return isBinary() ? 1.4 * bits() : bits() * (4 + bits());
  }
}
