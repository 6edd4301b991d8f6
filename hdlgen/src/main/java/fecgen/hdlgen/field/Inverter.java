package fecgen.hdlgen.field;

import fecgen.hdlgen.primitive.Primitives;
import fecgen.hdlgen.primitive.Rom;
import fecgen.hdlgen.proof.Obligation;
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
    String name = library.unit(field, "inv");
    Map<String, ?> values =
        usesTable(field)
            ? Map.of("gf", gf, "rom", new Primitives(library).rom(name, table(field)))
            : Map.of("gf", gf, "chain", new InverseChain(field));
    String template = usesTable(field) ? "field/inverse_table" : "field/inverse_power";
    String module = library.add(name, template, values).name();
    var shape = new Obligation.Shape(gf.getWidth(), 0, gf.getWidth(), 1, latency(field));
    String statement = "a * y = 1, and y = 0 for 0.";
    library.require(new Obligation.FieldUnit(name, module, field, "inverse", statement, shape));
    return module;
  }

  public static boolean usesTable(Field field) {
    return Digits.in(field).width() <= WIDEST_TABLE;
  }

  public static Rom table(Field field) {
    Digits digits = Digits.in(field);
    List<Integer> inverses = new ArrayList<>(Collections.nCopies(1 << digits.width(), 0));
    for (int element = 1; element < field.order(); element++) {
      inverses.set(digits.pack(element), field.inverse(element));
    }
    return digits.rom("the inverse of each field element.", inverses, 1, digits.width());
  }
}
