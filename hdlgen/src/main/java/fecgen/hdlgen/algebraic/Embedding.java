package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.field.Digits;
import fecgen.hdlgen.field.FieldUnits;
import fecgen.hdlgen.field.LinearMap;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.model.field.Field;
import fecgen.model.internal.algebra.Subfield;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** Connects the maps between a code's alphabet and the larger field in which it is decoded. */
public record Embedding(Pipeline pipeline, Subfield subfield) {
  /** {@code map} works on the digits of an element. */
  public record DigitMap(String purpose, LinearMap map) {}

  public Signal embed(Signal symbols) {
    String purpose = "writes each symbol as an element of " + subfield.large() + ".";
    return map("embedding", purpose, symbols, subfield.small(), subfield.large(), subfield::embed);
  }

  public Signal project(Signal elements) {
    String purpose =
        "reads each element of %s as a symbol. One that is none gives a symbol of no meaning."
            .formatted(subfield.large());
    return map(
        "projection", purpose, elements, subfield.large(), subfield.small(), subfield::project);
  }

  private Signal map(
      String name, String purpose, Signal data, Field from, Field to, IntUnaryOperator map) {
    if (from.equals(to)) {
      return data;
    }
    Field digits = Field.ofOrder(from.characteristic());
    IntBinaryOperator factor =
        (i, j) ->
            map.applyAsInt(Digits.in(from).place(j)) / Digits.in(to).place(i) % digits.order();
    var values = new DigitMap(purpose, LinearMap.of(digits, to.degree(), from.degree(), factor));
    int lanes = data.width() / FieldUnits.widthIn(from);
    return pipeline
        .over(digits, lanes)
        .add(name, "algebraic/embedding", "Go from " + from + " to " + to + ".", values)
        .unproved()
        .at(data.time())
        .in("data", data)
        .out("data", lanes * FieldUnits.widthIn(to), 1);
  }
}
