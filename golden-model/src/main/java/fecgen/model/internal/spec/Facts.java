package fecgen.model.internal.spec;

import static java.util.stream.Collectors.joining;

import fecgen.model.field.Field;
import fecgen.model.field.Polynomial;
import fecgen.model.internal.spec.CodeFacts.Fact;
import fecgen.model.internal.spec.option.PolynomialText;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Gathers the rows of {@link CodeFacts}, in order. */
final class Facts {
  final List<Fact> rows = new ArrayList<>();

  void add(String key, Object value, String label, String text) {
    rows.add(new Fact(key, value, label, text));
  }

  /** A row whose value needs no words. */
  void add(String key, Object value, String label) {
    add(key, value, label, value.toString());
  }

  void fieldPolynomial(Field field) {
    int p = field.characteristic();
    String text =
        field.degree() == 1
            ? "none: integers modulo " + p
            : PolynomialText.describe(field.polynomial(), p);
    add("field_poly", field.polynomial(), "Field polynomial", text);
  }

  /** Its value lists the coefficients highest first, as they stand in a codeword. */
  void generatorPolynomial(Polynomial g, Field alphabet) {
    int terms = g.degree() + 1;
    List<Integer> highestFirst =
        IntStream.range(0, terms).mapToObj(i -> g.coefficient(terms - 1 - i)).toList();
    String text = g.toString();
    if (alphabet.order() == 2) {
      String bits = highestFirst.stream().map(String::valueOf).collect(joining());
      text = "0x%s (%s)".formatted(new BigInteger(bits, 2).toString(16), text);
    }
    add("generator_polynomial", highestFirst, "Generator polynomial", text);
  }

  /** How a message becomes a codeword, where no polynomial says it. */
  void codeword(String rule) {
    add("codeword", rule, "Codeword");
  }

  /** For a code that its generator polynomial defines. */
  void polynomialCodeword(String exception) {
    codeword(
        "the message, then the check symbols. As a polynomial, with the first symbol highest, it is"
            + exception
            + " a multiple of the generator polynomial");
  }
}
