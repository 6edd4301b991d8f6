package fecgen.hdlgen.curve;

import fecgen.hdlgen.field.FieldUnits;
import fecgen.hdlgen.field.SumTree;
import fecgen.hdlgen.field.Term;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.internal.family.ag.CurveCode;
import fecgen.model.internal.family.ag.PoleOrders;
import java.util.List;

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
  public int lastAddress(int words) {
    return (words << getFibreBits()) - 1;
  }

  int busBits() {
    return lanes * width;
  }

  /** The range of a fibre's values. */
  public String getBus() {
    return Syntax.range(busBits());
  }

  public String getZeros() {
    return Syntax.number(busBits(), 0);
  }

  /** One element in every lane. */
  public String spread(String element) {
    return "{%s{%s}}".formatted(lanes, element);
  }

  public String select(String bus, String lane) {
    return "%s[%s*%s +: %3$s]".formatted(bus, lane, width);
  }

  public List<SumTree.Node> sumOfLanes(String sum, String bus) {
    List<Term> terms =
        Syntax.upTo(lanes).stream().map(i -> Term.of(Syntax.slice(bus, i * width, width))).toList();
    return SumTree.of(sum, terms, SumTree.depth(code.field(), lanes));
  }

  /** From the last fibre's address at curve/coefficient to its result. */
  public int getCoefficientCycles() {
    return 4 + SumTree.depth(code.field(), lanes);
  }

  public int x(int fibre) {
    return code.tables().power(1, fibre);
  }

  /** The pole order of y_residue over that of x. */
  public int quotient(int residue) {
    return orders.least().get(residue) / lanes;
  }

  public CurveTable getPowerTable() {
    String contents = "x^degree on each fibre of the curve.";
    return new CurveTable("power", contents, "degree", fibres + 1, fibres, 1, code.tables()::power);
  }

  public CurveTable getLagrangeTable() {
    String contents =
        "the weight of a polynomial's value on each fibre in its coefficient of x^degree.";
    return new CurveTable(
        "lagrange", contents, "degree", fibres, fibres, 1, code.tables()::lagrange);
  }

  public CurveTable getBasisTable() {
    String contents =
        "the functions y_residue at the points of the curve %s. Their pole orders are %s, and that of x is %s."
            .formatted(
                code.curve().equation(),
                Syntax.commas(orders.least().stream().map(String::valueOf).toList()),
                lanes);
    return new CurveTable("basis", contents, "residue", lanes, fibres, lanes, code.tables()::basis);
  }

  public CurveTable getDualTable() {
    String contents =
        "the weight of a word's value at each point in its coefficient of y_residue on that fibre.";
    return new CurveTable("dual", contents, "residue", lanes, fibres, lanes, code.tables()::dual);
  }
}
