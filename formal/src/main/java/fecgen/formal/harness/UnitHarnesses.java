package fecgen.formal.harness;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.field.DigitProduct;
import fecgen.hdlgen.field.Digits;
import fecgen.hdlgen.field.FieldUnits;
import fecgen.hdlgen.proof.Obligation;
import fecgen.hdlgen.verilog.Library;
import fecgen.model.field.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A harness for each field unit of a core, which holds it against the field's definition. */
public final class UnitHarnesses {
  private UnitHarnesses() {}

  public static List<Harness> of(Subject subject) {
    List<Obligation.FieldUnit> units = subject.core().fieldUnits();
    Map<String, Obligation.FieldUnit> byName = new LinkedHashMap<>();
    for (Obligation.FieldUnit unit : units) {
      // Users name field.gf_mul, even of a core that multiplies only by constants.
      String general = unit.name().replace("_scale", "_mul");
      boolean hasGeneral = units.stream().anyMatch(other -> other.name().equals(general));
      if (subject.isFirstEdition(subject.core().name() + "_" + general)) {
        byName.put(general, firstEditionOf(unit, general, subject.core()));
      } else if (subject.firstEdition().isEmpty()
          || subject.files().contains(unit.module() + ".v")) {
        byName.put(hasGeneral ? unit.name() : general, unit);
      }
    }
    return byName.entrySet().stream()
        .map(each -> of(subject, each.getKey(), each.getValue()))
        .toList();
  }

  /**
   * There a module had the name of its property, constants went through general multipliers, and
   * narrow digits were multiplied as integers.
   */
  private static Obligation.FieldUnit firstEditionOf(
      Obligation.FieldUnit unit, String name, Core core) {
    String module = core.name() + "_" + name;
    if (name.equals(unit.name())) {
      return new Obligation.FieldUnit(
          name, module, unit.field(), unit.operation(), unit.statement(), firstShape(unit));
    }
    int width = unit.shape().aBits();
    var shape = new Obligation.Shape(width, width, width, 1, 0);
    return new Obligation.FieldUnit(name, module, unit.field(), "mul", "y = a * b.", shape);
  }

  private static Obligation.Shape firstShape(Obligation.FieldUnit unit) {
    Field field = unit.field();
    if (field.characteristic() == 2) {
      return unit.shape();
    }
    int width = FieldUnits.widthIn(field);
    int expanded = field.degree() * new DigitProduct(field).integerBits();
    return switch (unit.operation()) {
      case "expand" -> new Obligation.Shape(width, width, expanded, 1, 0);
      case "reduce" -> new Obligation.Shape(0, expanded, width, 1, 0);
      default -> unit.shape();
    };
  }

  /** What the harness's template sees. */
  public record Unit(
      String name, Obligation.FieldUnit unit, Digits digits, FieldUnits gf, String enable) {}

  private static Harness of(Subject subject, String name, Obligation.FieldUnit unit) {
    Field field = unit.field();
    var values =
        new Unit(
            name,
            unit,
            Digits.in(field),
            new FieldUnits(field, new Library("", "", field)),
            subject.enableOf(unit.module()));
    List<Property> properties = List.of(Property.of(name, unit.statement(), "nonzero"));
    Harness.Timing timing = Harness.Timing.endingAfter(2 * unit.shape().cycles() + 1);
    return Harness.render(subject, "field", name, "unit", values, properties, List.of(), timing);
  }
}
