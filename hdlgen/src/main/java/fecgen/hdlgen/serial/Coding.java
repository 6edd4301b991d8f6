package fecgen.hdlgen.serial;

import static fecgen.hdlgen.serial.Instruction.product;

import fecgen.hdlgen.algebraic.Division;
import fecgen.hdlgen.algebraic.PointSet;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import fecgen.model.internal.family.rs.Weights;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The routines that go between messages and codewords. */
final class Coding {
  private final Program program;
  private final MemoryMap memory;
  private final PointSet points;
  private final Field field;
  private final int[] x;
  private final int[] weights;
  private final int n;
  private final int k;
  private final int r;
  private final @Nullable Division division;

  Coding(Program program, MemoryMap memory, PointSet points) {
    this.program = program;
    this.memory = memory;
    this.points = points;
    field = points.code().field();
    x = points.code().points();
    weights = Weights.of(points.code());
    n = memory.length();
    k = memory.dimension();
    r = memory.checks();
    division = points.isGeometric() ? new Division(points) : null;
  }

  /** The room that a decoder needs beyond the word and the scratch codeword. */
  static int workspace(PointSet points, boolean interpolates) {
    int k = points.code().dimension();
    int forRemainder = points.isGeometric() ? 0 : 2 * (points.code().length() - k);
    return Math.max(forRemainder, interpolates ? k + 1 : 0);
  }

  Operand points() {
    return table("point", "each position's point", 0, n, i -> x[i]);
  }

  Operand negatedPoints(int from, int to) {
    return table("-point", "those points, negated", from, to, i -> field.negate(x[i]));
  }

  Operand table(String name, String meaning, int from, int to, IntUnaryOperator element) {
    List<Integer> elements = Syntax.between(from, to).stream().map(element::applyAsInt).toList();
    return program.table(name, meaning, elements).called(name, from);
  }

  int point(int position) {
    return x[position];
  }

  /** Of each check point to the one before, or 0 if they have none. */
  int checkRatio() {
    return points.endsAtZero() ? 0 : points.ratio();
  }

  int weight(int position) {
    return weights[position];
  }

  /** What the remainder comes multiplied by. */
  int scale(int position) {
    return isScaled() ? scales().get(position) : 1;
  }

  /** Leaves the remainder at the end of the scratch codeword. */
  void remainder() {
    program.explain("Find the remainder: the check symbols, minus those the message calls for.");
    program.add(program.copy(memory.scratch(), memory.word(0), n));
    subtractChecks();
  }

  /** Replaces the codeword's check symbols with those that its first k symbols call for. */
  void complete() {
    Operand checks = memory.scratch().from(k);
    program.explain("Work out the check symbols.");
    program.add(program.copy(memory.scratch(), memory.word(0), k), program.clear(checks, r));
    subtractChecks();
    Operand factor =
        isScaled()
            ? table(
                "unscale",
                "-1 over the scale of each check position",
                k,
                n,
                j -> field.negate(field.inverse(scale(j))))
            : program.constant(field.negate(1) == 1 ? "1" : "-1", field.negate(1));
    program.add(product(memory.word(k), checks, factor, r));
  }

  /** Replaces the message with its values at the points. */
  void evaluate() {
    Operand values = memory.scratch();
    Operand message = memory.polynomials(0, "message");
    program.explain("Evaluate the message at each point, by Horner's rule in the point's inverse.");
    program.add(program.copy(message, memory.word(0), k), program.clear(values, n));
    Operand inverses =
        table("1/point", "the points' inverses", 0, n, i -> x[i] == 0 ? 0 : field.inverse(x[i]));
    program.repeat(k, Instruction.of(values, values, inverses, message.indexed(), n));
    program.add(
        product(
            memory.word(0),
            values,
            table("power", "each point to the power k - 1", 0, n, i -> field.power(x[i], k - 1)),
            n));
    int zero = points.given(0, n).indexOf(0);
    if (zero >= 0) {
      program.add(program.copy(memory.word(zero), message, 1));
    }
  }

  /** Replaces the first k symbols with the coefficients of the polynomial through them. */
  void interpolate() {
    Operand sum = memory.polynomials(0, "sum");
    Operand factors = memory.polynomials(1, "product");
    Operand term = memory.scalar(0, "term");
    Operand weighted = memory.scratch();
    Operand minusX = negatedPoints(0, k).indexed();
    program.explain("Turn the symbols back into coefficients, by Lagrange's formula.");
    program.add(
        product(
            weighted,
            memory.word(0),
            program.table(
                "weight", "each message position's Lagrange weight", points.lagrangeWeights()),
            k),
        program.clear(sum, k + 1),
        program.clear(factors, k + 1),
        program.setToOne(factors.from(k - 1), 1));
    program.repeat(
        k,
        program.copy(term, weighted.indexed(), 1),
        Instruction.of(sum, sum.from(1), minusX, sum, k),
        Instruction.of(sum, factors, term, sum, k),
        Instruction.of(factors, factors.from(1), minusX, factors, k));
    program.add(program.copy(memory.word(0), sum, k));
  }

  private List<Integer> scales() {
    return division == null ? List.of() : division.scale();
  }

  private boolean isScaled() {
    return !scales().isEmpty();
  }

  private void subtractChecks() {
    if (division == null) {
      subtractByLagrange();
    } else {
      divide(division);
    }
  }

  /** Long division in place, which leaves the quotient where the message was. */
  private void divide(Division by) {
    Operand word = memory.scratch();
    if (isScaled()) {
      program.add(
          product(
              word,
              word,
              program.table(
                  "scale",
                  "what makes a codeword a multiple of the generator polynomial",
                  scales()),
              n));
    }
    if (by.taps() > 0) {
      Operand generator =
          table(
              "-generator",
              "the generator polynomial after its leading 1, negated",
              0,
              by.taps(),
              i -> field.negate(by.feedback().get(i)));
      Operand rest = word.from(1).with(Operand.Mode.INDEXED);
      program.repeat(k, Instruction.of(rest, word.indexed(), generator, rest, by.taps()));
    }
    if (by.isExtended()) {
      int factor = field.negate(by.feedback().get(by.taps()));
      Operand shares =
          table(
              "extension",
              "what each symbol of the quotient adds to the extension symbol",
              0,
              k,
              i -> field.multiply(factor, field.power(by.extensionRoot(), k - 1 - i)));
      Operand last = word.from(n - 1).first();
      program.repeat(k, Instruction.of(last, word.indexed(), shares.indexed(), last, 1));
    }
  }

  /** At each check point x, sums symbol j / (K_j * (x - x_j)) as one fraction. */
  private void subtractByLagrange() {
    Operand word = memory.scratch();
    Operand numerator = memory.polynomials(0, "numerator");
    Operand timesX = memory.polynomials(0, "temp").from(r).called("temp", 0);
    Operand denominator = memory.polynomials(1, "denominator");
    Operand term = memory.scalar(0, "term");
    Operand checkPoints = points().from(k);
    Operand minusX = negatedPoints(0, k).indexed();
    program.add(program.clear(numerator, r), program.setToOne(denominator, r));
    program.repeat(
        k,
        product(
            term,
            word.indexed(),
            table(
                    "1/K",
                    "the inverse of each position's weight",
                    0,
                    k,
                    i -> field.inverse(weights[i]))
                .indexed(),
            1),
        product(timesX, numerator, checkPoints, r),
        Instruction.of(numerator, numerator, minusX, timesX, r),
        Instruction.of(numerator, denominator, term, numerator, r),
        product(timesX, denominator, checkPoints, r),
        Instruction.of(denominator, denominator, minusX, timesX, r));
    IntUnaryOperator factor =
        j -> {
          int product = field.negate(1);
          for (int i = 0; i < k; i++) {
            product = field.multiply(product, field.subtract(x[j], x[i]));
          }
          return field.divide(weights[j], product);
        };
    program.add(
        Instruction.of(
            word.from(k),
            numerator,
            table(
                "to_checks", "-K over the final denominator, at each check position", k, n, factor),
            word.from(k),
            r));
  }
}
