package fecgen.hdlgen.serial;

import static fecgen.hdlgen.serial.Instruction.fill;
import static fecgen.hdlgen.serial.Instruction.product;

import fecgen.hdlgen.serial.Instruction.Action;
import fecgen.hdlgen.serial.Operand.Mode;
import fecgen.model.field.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * Berlekamp-Welch decoding as a program. The polynomials E and N are stored with the highest power
 * first, so that multiplying by z reads one element ahead.
 */
final class Decoding {
  private static final int P = 0;
  private static final int Q = 1;

  private final Program program;
  private final MemoryMap memory;
  private final Coding coding;
  private final Field field;
  private final Operand points;
  private final int n;
  private final int k;
  private final int r;
  private final int degree;

  Decoding(Program program, MemoryMap memory, Coding coding, Field field) {
    this.program = program;
    this.memory = memory;
    this.coding = coding;
    this.field = field;
    n = memory.length();
    k = memory.dimension();
    r = memory.checks();
    degree = memory.degree();
    // The whole table goes in first, so that its parts share it.
    points = coding.points();
  }

  /** Corrects the codeword's first k symbols. */
  void correct(boolean erasures) {
    if (erasures) {
      listErasures();
    }
    coding.remainder();
    startCandidates();
    if (erasures) {
      applyErasures();
    }
    solve();
    Operand values = findRoots();
    Operand errors = forney();
    program.explain("Put each N/E' at its root, and count the roots. Then correct the message.");
    program.add(
        Instruction.of(values, values.with(Mode.FIXED), program.constant("0", 0), errors, n)
            .doing(Action.SCATTER),
        Instruction.of(
            memory.word(0),
            values,
            coding.table("K", "each position's weight in the key equation", 0, k, coding::weight),
            memory.word(0),
            k));
  }

  /** An input symbol's place holds 0 for the x operand if it is erased. */
  private void listErasures() {
    Operand flags = memory.word(0).with(Mode.FIXED);
    Operand slope = memory.rootVector(P, "slope");
    Operand offset = memory.rootVector(Q, "offset");
    program.explain("List a factor slope * Z + offset for each erasure, and 1 for each to spare.");
    program.add(
        program.clear(slope, r),
        program.setToOne(offset, r),
        product(Operand.NOTHING, flags, program.constant("0", 0), n).doing(Action.COUNT_ERASURES),
        product(slope, flags, program.constant("1", 1), n).doing(Action.GATHER),
        product(offset, flags, coding.negatedPoints(0, n), n).doing(Action.GATHER));
  }

  private void startCandidates() {
    Operand p = memory.polynomials(P, "p.E_and_N");
    Operand q = memory.polynomials(Q, "q.E_and_N");
    int all = memory.coefficients();
    Operand weights =
        coding.table(
            "-K",
            "minus each check position's weight",
            k,
            n,
            j -> field.negate(field.multiply(coding.weight(j), coding.scale(j))));
    program.explain(
        "Start p as (N, E) = (1, 0), and q as (0, 1). q's discrepancies are the remainder.");
    program.add(
        fill(memory.row(P, "p"), weights, r),
        program.clear(p, all + 1),
        program.clear(q, all + 1),
        program.setToOne(p.from(all - 1).called("p.N", degree - 1), 1),
        program.setToOne(q.from(degree).called("q.E", degree), 1));
  }

  private void applyErasures() {
    Operand slope = memory.rootVector(P, "slope").indexed();
    Operand offset = memory.rootVector(Q, "offset").indexed();
    Operand q = memory.row(Q, "q");
    Operand locator = memory.polynomials(Q, "q.E");
    Operand temp = memory.temporary();
    program.explain("Multiply q by each of those factors.");
    program.repeat(
        r,
        product(temp, q, points.from(k), r),
        product(q, q, offset, r),
        Instruction.of(q, temp, slope, q, r),
        product(temp, locator, offset, degree + 1),
        Instruction.of(locator, locator.from(1), slope, temp, degree + 1));
  }

  private void solve() {
    Operand pivot = memory.row(P, "pivot").with(Mode.BY_PIVOT);
    Operand other = memory.row(Q, "other").with(Mode.BY_PIVOT);
    Operand one = program.constant("1", 1);
    Operand minusOne = field.negate(1) == 1 ? one : program.constant("-1", field.negate(1));
    int slots = r + memory.coefficients();
    program.explain(
        "Solve the key equation, a check position a step: cancel the other candidate's discrepancy"
            + " there, and multiply the pivot by "
            + (coding.checkRatio() == 0 ? "Z - point[j]" : "1 - Z / point[j]")
            + ", where Z is the polynomials' variable.");
    List<Instruction> step =
        new ArrayList<>(
            List.of(
                product(memory.scalar(P, "d_p"), memory.row(P, "p").indexed(), one, 1)
                    .doing(Action.TEST_P),
                product(memory.scalar(Q, "d_q"), memory.row(Q, "q").indexed(), minusOne, 1)
                    .doing(Action.CHOOSE_PIVOT),
                product(other, other, memory.scalar(P, "d_pivot").with(Mode.BY_PIVOT), slots)
                    .fromIndex(),
                Instruction.of(
                        other, pivot, memory.scalar(Q, "d_other").with(Mode.BY_PIVOT), other, slots)
                    .fromIndex()));
    step.addAll(timesZMinusX(pivot));
    program.repeat(r, step.toArray(Instruction[]::new));
  }

  private List<Instruction> timesZMinusX(Operand pivot) {
    Operand coefficients = memory.polynomials(P, "pivot.E_and_N").with(Mode.BY_PIVOT);
    int ratio = coding.checkRatio();
    if (ratio != 0) {
      // A candidate may be scaled at will. With 1 - z / x, a discrepancy's factor is a constant.
      Operand factors =
          coding.table(
              "factor",
              "1 - point[j+i] / point[j], which is the same for every j",
              0,
              r,
              i -> field.subtract(1, field.power(ratio, i)));
      Operand slopes =
          coding.table(
              "-1/point",
              "the points' inverses, negated",
              k,
              n,
              j -> field.negate(field.inverse(coding.point(j))));
      Operand rest = pivot.with(Mode.INDEXED);
      return List.of(
          product(rest, rest, factors, r).shrinking(),
          Instruction.of(
              coefficients,
              coefficients.from(1),
              slopes.indexed(),
              coefficients,
              memory.coefficients()));
    }
    Operand temp = memory.temporary();
    Operand minusX = coding.negatedPoints(k, n).indexed();
    return List.of(
        product(temp, pivot, points.from(k), r).fromIndex(),
        Instruction.of(pivot, pivot, minusX, temp, r).fromIndex(),
        Instruction.of(
            coefficients, coefficients, minusX, coefficients.from(1), memory.coefficients()));
  }

  private Operand findRoots() {
    Operand values = memory.scratch().called("value", 0);
    Operand locator = memory.polynomials(Q, "q.E");
    program.explain("Evaluate E at every point, by Horner's rule, and list its roots.");
    program.add(program.copy(values, locator.first(), n).doing(Action.JUDGE));
    program.repeat(degree, Instruction.of(values, values, points, locator.from(1).indexed(), n));
    program.add(
        product(memory.rootVector(P, "root"), values.with(Mode.FIXED), points, n)
            .doing(Action.GATHER));
    return values;
  }

  /** N / E' at each root. */
  private Operand forney() {
    Operand roots = memory.rootVector(P, "root");
    Operand divisor = memory.rootVector(Q, "divisor");
    Operand quotient = memory.row(P, "quotient");
    Operand derivative = memory.polynomials(P, "E'");
    Operand locator = memory.polynomials(Q, "q.E");
    Operand evaluator = locator.from(degree + 1).called("q.N", 0);
    Operand powers =
        coding.table(
            "exponent",
            "the power of each of E's coefficients, as an element",
            0,
            degree,
            i -> (degree - i) % field.characteristic());
    program.explain("Evaluate E' and N at the roots.");
    program.add(
        product(derivative, locator, powers, degree),
        program.copy(divisor, derivative.first(), degree),
        program.copy(quotient, evaluator.first(), degree));
    program.repeat(
        degree - 1,
        Instruction.of(divisor, divisor, roots, derivative.from(1).indexed(), degree),
        Instruction.of(quotient, quotient, roots, evaluator.from(1).indexed(), degree));

    Instruction multiply = product(quotient, quotient, divisor, degree);
    Instruction square = product(divisor, divisor, divisor, degree);
    int exponent = Math.max(1, field.order() - 2);
    program.explain("Divide N by E', whose inverse is its power " + exponent + ".");
    while (exponent > 0) {
      int zeros = Integer.numberOfTrailingZeros(exponent);
      int ones = Integer.numberOfTrailingZeros(~(exponent >> zeros));
      program.repeat(zeros, square);
      program.repeat(ones, multiply, square);
      exponent >>= zeros + ones;
    }
    return quotient;
  }
}
