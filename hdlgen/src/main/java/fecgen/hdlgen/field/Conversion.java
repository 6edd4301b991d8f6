package fecgen.hdlgen.field;

import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.layout.DualBasisMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** A change between symbols as the ports carry them and elements as a core holds them. */
public record Conversion(String purpose, int fromBits, int toBits, Map<String, ?> values) {
  /** What the input needs, if anything. */
  public static Optional<Conversion> inward(Field field, boolean dualBasis) {
    if (dualBasis) {
      return Optional.of(basis("leaves the CCSDS dual basis.", false));
    }
    if (field.characteristic() == 2) {
      return Optional.empty();
    }
    Digits digits = Digits.in(field);
    List<ConstantDivision> divisions =
        Syntax.between(1, digits.count()).stream()
            .map(i -> ConstantDivision.by(digits.place(i), Symbols.bits(field)))
            .toList();
    int productBits = divisions.stream().mapToInt(ConstantDivision::productBits).max().orElse(0);
    String split = digits.count() == 1 ? "" : ", and splits each symbol into its digits";
    return Optional.of(
        new Conversion(
            "reads a symbol of " + field.order() + " or more as 0" + split + ".",
            Symbols.bits(field),
            digits.width(),
            Map.of(
                "conversion", "to_digits",
                "digits", digits,
                "order", field.order(),
                "divisions", divisions,
                "wide", productBits)));
  }

  /** What the output needs, if anything. */
  public static Optional<Conversion> outward(Field field, boolean dualBasis) {
    if (dualBasis) {
      return Optional.of(basis("returns to the CCSDS dual basis.", true));
    }
    Digits digits = Digits.in(field);
    if (digits.prime() == 2 || digits.count() == 1) {
      return Optional.empty();
    }
    return Optional.of(
        new Conversion(
            "joins each element's digits into a number.",
            digits.width(),
            Symbols.bits(field),
            Map.of("conversion", "from_digits", "digits", digits)));
  }

  private static Conversion basis(String purpose, boolean toDual) {
    IntUnaryOperator map = toDual ? DualBasisMap::toDual : DualBasisMap::fromDual;
    List<Integer> images =
        Syntax.upTo(Byte.SIZE).stream().map(bit -> map.applyAsInt(1 << bit)).toList();
    return new Conversion(
        purpose,
        Byte.SIZE,
        Byte.SIZE,
        Map.of("conversion", "change_basis", "images", images, "toDual", toDual));
  }
}
