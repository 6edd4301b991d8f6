package fecgen.hdlgen.field;

import fecgen.hdlgen.proof.Obligation;
import fecgen.hdlgen.verilog.Library;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.hdlgen.verilog.VerilogModule;
import fecgen.model.field.Field;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.layout.DualBasisMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * A change between symbols as the ports carry them and elements as a core holds them.
 *
 * @param operation names its template, its module and what is proved of it
 */
public record Conversion(Field field, String operation, String purpose, int fromBits, int toBits) {
  /** What the input needs, if anything. */
  public static Optional<Conversion> inward(Field field, boolean dualBasis) {
    int bits = Symbols.bits(field);
    if (dualBasis) {
      return Optional.of(
          new Conversion(field, "from_dual_basis", "leaves the CCSDS dual basis.", bits, bits));
    }
    String split = field.degree() == 1 ? "" : ", and splits each symbol into its digits";
    String purpose = "reads a symbol of " + field.order() + " or more as 0" + split + ".";
    return field.characteristic() == 2
        ? Optional.empty()
        : Optional.of(new Conversion(field, "to_digits", purpose, bits, Digits.in(field).width()));
  }

  /** What the output needs, if anything. */
  public static Optional<Conversion> outward(Field field, boolean dualBasis) {
    int bits = Symbols.bits(field);
    if (dualBasis) {
      return Optional.of(
          new Conversion(field, "to_dual_basis", "returns to the CCSDS dual basis.", bits, bits));
    }
    String purpose = "joins each element's digits into a number.";
    return field.characteristic() == 2 || field.degree() == 1
        ? Optional.empty()
        : Optional.of(
            new Conversion(field, "from_digits", purpose, Digits.in(field).width(), bits));
  }

  /** Its module for one side of a core. Its proof is named for that and for {@code property}. */
  public VerilogModule addTo(Library library, String side, String property, int lanes) {
    Map<String, ?> more = Map.of("gf", new FieldUnits(field, library), "laneCount", lanes);
    VerilogModule module = library.add(side + "_" + operation, "field/converter", this, more);
    var shape = new Obligation.Shape(lanes * fromBits, 0, lanes * toBits, lanes, 1);
    library.require(
        new Obligation.FieldUnit(
            side + "_" + property, module.name(), field, operation, "It " + purpose, shape));
    return module;
  }

  public Digits digits() {
    return Digits.in(field);
  }

  /** By each digit's place value, but the first's. */
  public List<ConstantDivision> divisions() {
    return Syntax.between(1, field.degree()).stream()
        .map(i -> ConstantDivision.by(digits().place(i), fromBits))
        .toList();
  }

  public int productBits() {
    return divisions().stream().mapToInt(ConstantDivision::productBits).max().orElse(0);
  }

  /** What each bit of a symbol becomes in the other basis. */
  public List<Integer> images() {
    IntUnaryOperator map =
        operation.equals("to_dual_basis") ? DualBasisMap::toDual : DualBasisMap::fromDual;
    return Syntax.upTo(fromBits).stream().map(bit -> map.applyAsInt(1 << bit)).toList();
  }
}
