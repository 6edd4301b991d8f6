package fecgen.formal.harness;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.field.DigitProduct;
import fecgen.hdlgen.field.Digits;
import fecgen.hdlgen.field.FieldUnits;
import fecgen.hdlgen.field.Inverter;
import fecgen.hdlgen.pipeline.Lanes;
import fecgen.hdlgen.verilog.Library;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A harness for each field unit of a core, which holds it against the field's definition. */
public final class UnitHarnesses {
  /** A unit's port widths, 0 for one that it lacks, and what it must do in how many cycles. */
  private record Contract(
      String operation, int aBits, int bBits, int yBits, int cycles, String statement) {}

  private static final Pattern UNIT =
      Pattern.compile("field/(?:(?:binary|odd)_(\\w+)|(inverse)_\\w+|converter)");

  private UnitHarnesses() {}

  public static List<Harness> of(Core core) {
    return core.modules().stream().flatMap(entry -> of(core, entry).stream()).toList();
  }

  private static Optional<Harness> of(Core core, Library.Entry entry) {
    Matcher unit = UNIT.matcher(entry.template());
    if (!unit.matches()) {
      return Optional.empty();
    }
    Field field = Values.of(entry, "gf", FieldUnits.class).field();
    Map<String, Object> values = new HashMap<>();
    Contract contract;
    if (unit.group(1) != null) {
      contract = arithmetic(unit.group(1), field, Values.of(entry, "product", DigitProduct.class));
    } else if (unit.group(2) != null) {
      int width = FieldUnits.widthIn(field);
      contract =
          new Contract(
              "inverse", width, 0, width, Inverter.latency(field), "a * y = 1, and y = 0 for 0.");
    } else {
      int lanes = Values.of(entry, "lanes", Lanes.class).count();
      values.put("lanes", lanes);
      contract = conversion(entry, lanes);
    }
    values.put("unit", entry.module());
    values.put("field", field);
    values.put("polynomial", field.polynomial());
    values.put("digits", Digits.in(field));
    values.put("operation", contract.operation());
    values.put("aBits", contract.aBits());
    values.put("bBits", contract.bBits());
    values.put("yBits", contract.yBits());
    values.put("cycles", contract.cycles());
    values.put("statement", contract.statement());
    String name = entry.module().substring(core.name().length() + 1);
    values.put("name", name);
    List<Property> properties = List.of(Property.of(name, contract.statement(), "nonzero"));
    Harness.Timing timing = Harness.Timing.endingAfter(2 * contract.cycles() + 1);
    return Optional.of(
        Harness.render(core, "field", name, "unit", values, properties, List.of(), timing));
  }

  private static Contract arithmetic(String operation, Field field, DigitProduct product) {
    boolean binary = field.characteristic() == 2;
    int w = FieldUnits.widthIn(field);
    int expanded = binary ? 2 * w - 1 : field.degree() * product.bits();
    int partials = Syntax.ceilDiv(w, 2) * w;
    String modulus =
        binary ? "the field's polynomial" : field.characteristic() + ", digit by digit";
    return switch (operation) {
      case "add" -> new Contract(operation, w, w, w, 0, "y = a + b.");
      case "sub" -> new Contract(operation, w, w, w, 0, "y + b = a.");
      case "mul" -> new Contract(operation, w, w, w, 0, "y = a * b.");
      case "expand" ->
          new Contract(operation, w, w, expanded, 0, "y is a * b, not yet modulo " + modulus + ".");
      case "reduce" -> new Contract(operation, 0, expanded, w, 0, "y is b modulo " + modulus + ".");
      case "prepare" -> new Contract(operation, 0, w, w * w, 0, "y is the rows b * x^i.");
      case "mul_prepared" -> new Contract(operation, w, w, w, 0, "Given b's rows, y = a * b.");
      case "partials" ->
          new Contract(operation, w, w, partials, 0, "Given b's rows, y's parts add up to a * b.");
      case "total" -> new Contract(operation, 0, partials, w, 0, "y is the sum of b's parts.");
      default -> throw new IllegalStateException("no definition of the field unit " + operation);
    };
  }

  private static Contract conversion(Library.Entry entry, int lanes) {
    String operation = Values.of(entry, "conversion", String.class);
    if (operation.equals("change_basis")) {
      operation = Values.of(entry, "toDual", Boolean.class) ? "to_dual" : "from_dual";
    }
    return new Contract(
        operation,
        lanes * Values.number(entry, "fromBits"),
        0,
        lanes * Values.number(entry, "toBits"),
        1,
        "It " + Values.of(entry, "purpose", String.class));
  }
}
