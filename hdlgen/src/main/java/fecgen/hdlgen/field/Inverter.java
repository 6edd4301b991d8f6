package fecgen.hdlgen.field;

import fecgen.hdlgen.verilog.Library;
import fecgen.model.field.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The unit that inverts an element: a table while that stays small, else a chain of products. */
public final class Inverter {
  private static final int WIDEST_TABLE = 12;
  private static final int TABLE_CYCLES = 2;

  private Inverter() {}

  /** The cycles from an element to its inverse. */
  public static int latency(Field field) {
    return usesTable(field) ? TABLE_CYCLES : new InverseChain(field).steps().size();
  }

  static String addTo(Library library, Field field, FieldUnits gf) {
    if (usesTable(field)) {
      return library.add(
          library.unit(field, "inv"), "field/inverse_table", Map.of("gf", gf, "rom", table(field)));
    }
    InverseChain chain = new InverseChain(field);
    return library.add(
        library.unit(field, "inv"),
        "field/inverse_power",
        Map.of("gf", gf, "steps", chain.steps(), "lastUseOfOperand", chain.lastUseOfOperand()));
  }

  private static boolean usesTable(Field field) {
    return Digits.in(field).width() <= WIDEST_TABLE;
  }

  private static Rom table(Field field) {
    Digits digits = Digits.in(field);
    List<Integer> inverses = new ArrayList<>(Collections.nCopies(1 << digits.width(), 0));
    for (int element = 1; element < field.order(); element++) {
      inverses.set(digits.pack(element), field.inverse(element));
    }
    return new Rom("the inverse of each field element.", inverses, 1, digits.width());
  }
}
