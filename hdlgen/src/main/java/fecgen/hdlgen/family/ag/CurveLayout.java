package fecgen.hdlgen.family.ag;

import fecgen.hdlgen.field.Digits;
import fecgen.hdlgen.field.FieldUnits;
import fecgen.hdlgen.field.LinearMap;
import fecgen.hdlgen.primitive.Rom;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.internal.family.ag.CurveCode;
import fecgen.model.internal.family.ag.PoleOrders;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;

/**
 * How a curve lies in hardware: a fibre to a RAM entry, with a lane for each of its points. Rows
 * and residues are as many as the lanes. Templates know it as $c.
 */
public final class CurveLayout {
  /** From the inputs of curve/term to its values. */
  static final int TERM_CYCLES = 3;

  private final CurveCode code;
  private final PoleOrders orders;
  private final int lanes;
  private final int fibres;
  private final int width;

  CurveLayout(CurveCode code) {
    this.code = code;
    orders = code.curve().poleOrders();
    lanes = code.curve().fibreSize();
    fibres = code.curve().fibres();
    width = FieldUnits.widthIn(code.field());
  }

  PoleOrders orders() {
    return orders;
  }

  public int getLanes() {
    return lanes;
  }

  public int getFibres() {
    return fibres;
  }

  public int getPoints() {
    return lanes * fibres;
  }

  public int getLastResidue() {
    return lanes - 1;
  }

  public int getLaneBits() {
    return Syntax.bitsFor(lanes - 1);
  }

  public int getFibreBits() {
    return Syntax.bitsFor(fibres - 1);
  }

  /** For an exponent of x, which may equal the number of fibres. */
  public int getPowerBits() {
    return Syntax.bitsFor(fibres);
  }

  public String getLaneRange() {
    return Syntax.range(getLaneBits());
  }

  public String getFibreRange() {
    return Syntax.range(getFibreBits());
  }

  public String getPowerRange() {
    return Syntax.range(getPowerBits());
  }

  public String lane(int value) {
    return Syntax.number(getLaneBits(), value);
  }

  public String fibre(int value) {
    return Syntax.number(getFibreBits(), value);
  }

  public String power(int value) {
    return Syntax.number(getPowerBits(), value);
  }

  public String getLastLane() {
    return lane(lanes - 1);
  }

  public String getLastFibre() {
    return fibre(fibres - 1);
  }

  public boolean fillsLanes() {
    return lanes == 1 << getLaneBits();
  }

  public boolean fillsFibres() {
    return fibres == 1 << getFibreBits();
  }

  /** Of a RAM that keeps this many words at {word, fibre}. */
  public int depth(int words) {
    return words << getFibreBits();
  }

  public int busBits() {
    return lanes * width;
  }

  /** The range of a fibre's values. */
  public String getBus() {
    return Syntax.range(busBits());
  }

  public String getZeros() {
    return Syntax.number(busBits(), 0);
  }

  public List<LinearMap> getSumOfLanes() {
    return LinearMap.sum(code.field(), lanes);
  }

  /** From the last fibre's address at curve/coefficient to its result. */
  public int getCoefficientCycles() {
    return 4 + LinearMap.depth(code.field(), lanes);
  }

  public int x(int fibre) {
    return code.tables().power(1, fibre);
  }

  /** The pole order of y_residue over that of x. */
  public int quotient(int residue) {
    return orders.least().get(residue) / lanes;
  }

  public Rom getPowerRom() {
    return rom("x^degree, at {degree, fibre}.", fibres + 1, 1, code.tables()::power);
  }

  public Rom getLagrangeRom() {
    String contents =
        "the weight of a polynomial's value on a fibre in its coefficient of x^degree, at {degree, fibre}.";
    return rom(contents, fibres, 1, code.tables()::lagrange);
  }

  public Rom getBasisRom() {
    String contents =
        "y_residue at a fibre's points on the curve %s, at {residue, fibre}. Their pole orders are %s, and that of x is %s."
            .formatted(
                code.curve().equation(),
                Syntax.commas(orders.least().stream().map(String::valueOf).toList()),
                lanes);
    return rom(contents, lanes, lanes, code.tables()::basis);
  }

  public Rom getDualRom() {
    String contents =
        "the weight of a word's value at each point of a fibre in its coefficient of y_residue there, at {residue, fibre}.";
    return rom(contents, lanes, lanes, code.tables()::dual);
  }

  /** {@code values} are by index, and by fibre or, if an entry has several, by point. */
  private Rom rom(String contents, int indices, int each, IntBinaryOperator values) {
    int span = 1 << getFibreBits();
    IntFunction<String> entry =
        at ->
            Digits.in(code.field())
                .literals(
                    Syntax.upTo(each).stream()
                        .map(lane -> values.applyAsInt(at / span, at % span * each + lane))
                        .toList());
    List<Integer> used =
        Syntax.upTo(indices * span).stream().filter(at -> at % span < fibres).toList();
    return new Rom(
        contents, Syntax.bitsFor(indices - 1) + getFibreBits(), each * width, used, entry);
  }
}
