package fecgen.hdlgen.family.ag;

import fecgen.hdlgen.primitive.Rom;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.internal.family.ag.CurveCode;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** ROMs of the message's functions, x^degree·y_residue. */
final class Terms {
  private Terms() {}

  static Rom bySymbol(CurveCode code, CurveLayout curve) {
    String contents =
        "the function x^degree * y_residue of each message symbol, as {degree, residue}.";
    int bits = Syntax.bitsFor(code.dimension() - 1);
    return rom(contents, bits, List.of(), code, curve, code.messageOrders()::indexOf);
  }

  static Rom byStep(CurveCode code, EnginePlan plan) {
    String contents =
        "for each step that votes on a message symbol, {1, degree, residue} of its function x^degree * y_residue.";
    return rom(contents, plan.getStepBits(), List.of("1'b1"), code, plan.curve(), plan::stepOf);
  }

  private static Rom rom(
      String contents,
      int addressBits,
      List<String> flags,
      CurveCode code,
      CurveLayout curve,
      IntUnaryOperator addressOfOrder) {
    SortedMap<Integer, String> entries = new TreeMap<>();
    for (int order : code.messageOrders()) {
      List<String> parts = new ArrayList<>(flags);
      parts.add(curve.fibre(curve.orders().degree(order)));
      parts.add(curve.lane(curve.orders().residue(order)));
      entries.put(addressOfOrder.applyAsInt(order), Syntax.concatenation(parts));
    }
    int width = flags.size() + curve.getFibreBits() + curve.getLaneBits();
    List<Integer> addresses = List.copyOf(entries.keySet());
    return new Rom(contents, addressBits, width, addresses, at -> entries.getOrDefault(at, ""));
  }
}
