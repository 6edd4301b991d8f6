package fecgen.hdlgen.bch;

import fecgen.hdlgen.field.Digits;
import fecgen.hdlgen.field.FieldUnits;
import fecgen.hdlgen.field.Term;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import fecgen.model.internal.algebra.Subfield;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Connects the maps between a code's alphabet and the larger field in which it is decoded. */
public record Embedding(Pipeline pipeline, Subfield subfield) {
  public Signal embed(String name, Signal symbols) {
    String purpose = "writes each symbol as an element of " + subfield.large() + ".";
    return map(name, purpose, symbols, subfield.small(), subfield.large(), subfield::embed);
  }

  public Signal project(String name, Signal elements) {
    String purpose =
        "reads each element of %s as a symbol. One that is none gives a symbol of no meaning."
            .formatted(subfield.large());
    return map(name, purpose, elements, subfield.large(), subfield.small(), subfield::project);
  }

  private Signal map(
      String name, String purpose, Signal data, Field from, Field to, IntUnaryOperator map) {
    if (from.equals(to)) {
      return data;
    }
    int p = from.characteristic();
    Digits in = new Digits(p, from.degree());
    Digits out = new Digits(p, to.degree());
    List<Integer> images =
        Syntax.upTo(in.count()).stream().map(i -> map.applyAsInt(in.place(i))).toList();
    List<List<Term>> sums =
        Syntax.upTo(out.count()).stream().map(j -> sum(in, images, out.place(j))).toList();
    List<String> unused =
        Syntax.upTo(in.count()).stream()
            .filter(i -> images.get(i) == 0)
            .map(i -> in.of("a", i))
            .toList();
    int lanes = data.width() / FieldUnits.widthIn(from);
    return pipeline
        .over(Field.ofOrder(p), lanes)
        .add(name, "bch/embedding", "Go from " + from + " to " + to + ".")
        .with("purpose", purpose)
        .with("fromDigits", in.count())
        .with("sums", sums)
        .with("unused", unused)
        .at(data.time())
        .in("data", data)
        .result("data", lanes * FieldUnits.widthIn(to), 1);
  }

  /** The output's digit with this place value, from the input's digits. */
  private static List<Term> sum(Digits in, List<Integer> images, int place) {
    return Syntax.upTo(in.count()).stream()
        .map(i -> new Term(images.get(i) / place % in.prime(), in.of("a", i)))
        .filter(term -> term.factor() != 0)
        .toList();
  }
}
