package fecgen.hdlgen.list;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.field.Conversion;
import fecgen.hdlgen.field.Digits;
import fecgen.hdlgen.field.Inverter;
import fecgen.hdlgen.primitive.Rom;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.hdlgen.verilog.Width;
import fecgen.model.field.Field;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.family.rs.Weights;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.list.ListPlan;
import fecgen.model.internal.list.Monomials;
import fecgen.model.rs.ReedSolomon;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the list decoder's templates see.
 *
 * @param m the multiplicity
 * @param rows the powers of y in Q
 * @param recordLength of a stored entry, which starts with its message, since that orders the list,
 *     and ends with what is sent
 * @param firstSent the index of the first symbol that is sent, from 1
 */
public record ListSizes(
    ReedSolomon code,
    ListPlan plan,
    Monomials terms,
    int n,
    int k,
    int m,
    int rows,
    int generator,
    int inverterLatency,
    boolean systematic,
    boolean erasures,
    boolean emitsCodeword,
    int recordLength,
    int firstSent,
    Optional<Conversion> inward,
    Optional<Conversion> outward) {
  /** The width of each kind of counter and address. */
  public record Widths(
      Width symbol,
      Width position,
      Width count,
      Width distance,
      Width power,
      Width order,
      Width address,
      Width row,
      Width degree,
      Width slot,
      Width slots,
      Width index) {}

  static ListSizes of(Layers layers, ListPlan plan, CoreOptions options) {
    ReedSolomon code = layers.reedSolomon();
    Field field = code.field();
    int k = code.dimension();
    int unsent = options.emitsCodeword() && !code.isSystematic() ? k : 0;
    return new ListSizes(
        code,
        plan,
        plan.monomials(),
        code.length(),
        k,
        plan.multiplicity(),
        plan.listSize() + 1,
        field.generator(),
        Inverter.latency(field),
        code.isSystematic(),
        options.erasures(),
        options.emitsCodeword(),
        unsent + (options.emitsCodeword() ? code.length() : k),
        unsent + 1,
        Conversion.inward(field, layers.dualBasis()),
        Conversion.outward(field, layers.dualBasis()));
  }

  Widths widths() {
    return new Widths(
        new Width(Symbols.bits(code.field())),
        Width.upTo(n - 1),
        Width.upTo(n),
        Width.upTo(plan.radius()),
        Width.upTo(k - 1),
        Width.upTo(m - 1),
        Width.upTo(terms.count() - 1),
        Width.upTo(terms.yDegree()),
        Width.upTo(terms.degree() + 1),
        Width.upTo(plan.listSize() - 1),
        new Width(plan.listSize()),
        Width.upTo(recordLength));
  }

  public int shortlistDepth() {
    return Math.max(2, plan.listSize()) << Width.upTo(recordLength).bits();
  }

  public Rom points() {
    return rom("the point x_i of each position.", Arrays.stream(code.points()));
  }

  public Rom multipliers() {
    return rom("the multiplier v_i of each position.", Arrays.stream(Weights.multipliers(code)));
  }

  public Rom divisors() {
    IntStream inverses = Arrays.stream(Weights.multipliers(code)).map(code.field()::inverse);
    return rom("1 / v_i for each position.", inverses);
  }

  private Rom rom(String contents, IntStream elements) {
    return Digits.in(code.field())
        .rom(contents, elements.boxed().toList(), 1, Syntax.bitsFor(n - 1));
  }
}
