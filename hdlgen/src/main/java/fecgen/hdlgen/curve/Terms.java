package fecgen.hdlgen.curve;

import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.internal.family.ag.CurveCode;
import fecgen.model.internal.family.ag.PoleOrders;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A ROM of the message's functions, addressed by message symbol or by the step that votes. */
public record Terms(List<Entry> entries, int indexBits, boolean byStep) {
  /** x^degree·y_residue, of this pole order. */
  public record Entry(int index, int order, int degree, int residue) {}

  static Terms bySymbol(CurveCode code) {
    return new Terms(
        entries(code, code.messageOrders()::indexOf), Syntax.bitsFor(code.dimension() - 1), false);
  }

  static Terms byStep(CurveCode code, EnginePlan plan) {
    return new Terms(entries(code, plan::stepOf), plan.getStepBits(), true);
  }

  public boolean isFull() {
    return entries.size() == 1 << indexBits;
  }

  private static List<Entry> entries(CurveCode code, IntUnaryOperator indexOfOrder) {
    PoleOrders orders = code.curve().poleOrders();
    return code.messageOrders().stream()
        .map(s -> new Entry(indexOfOrder.applyAsInt(s), s, orders.degree(s), orders.residue(s)))
        .sorted(Comparator.comparingInt(Entry::index))
        .toList();
  }
}
