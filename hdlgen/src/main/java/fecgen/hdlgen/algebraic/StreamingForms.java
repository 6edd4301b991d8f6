package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.field.Term;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.List;
import java.util.stream.Stream;

/**
 * The registers of one candidate in the streaming solver, and their constants. The template
 * explains the forms d, e, n, e_i and n_i. Every product with (z - x) is divided by the point that
 * the coefficients are scaled to, which is what makes it constant.
 */
public record StreamingForms(Field field, int ratio, int degree) {
  /** How many positions the coefficients' point is ahead of the step's. */
  static final int AHEAD = 2;

  public List<String> all() {
    return Stream.concat(Stream.of("d", "e", "n"), coefficients().stream()).toList();
  }

  /** As {@link #all}, with d in its two parts. */
  public List<String> stepped() {
    return Stream.concat(Stream.of("d_plus", "d_minus"), all().stream().skip(1)).toList();
  }

  public List<String> coefficients() {
    return Stream.concat(names("e", degree + 1), names("n", degree)).toList();
  }

  public List<Term> sum(String stem, int count) {
    return names(stem, count).map(Term::of).toList();
  }

  /** What moves a coefficient on to the next point. Small powers make cheap multipliers. */
  public int rescale(String coefficient) {
    return field.power(ratio, power(coefficient) - degree / 2);
  }

  /** The form of (z - x) times the candidate {@code stem}, once that has moved on. */
  public List<Term> raised(String form, String stem) {
    int minusX = field.negate(field.power(ratio, -AHEAD - 1));
    if (form.length() == 1) {
      int point = field.power(ratio, form.equals("d") ? -AHEAD : 1 - AHEAD);
      return List.of(new Term(field.add(point, minusX), stem + "_" + form));
    }
    Term own = new Term(minusX, stem + "_" + form);
    String below = stem + "_" + form.charAt(0) + "_" + (power(form) - 1);
    return power(form) == 0 ? List.of(own) : List.of(own, Term.of(below));
  }

  public int minusOne() {
    return field.negate(1);
  }

  private static Stream<String> names(String stem, int count) {
    return Syntax.upTo(count).stream().map(i -> stem + "_" + i);
  }

  private static int power(String coefficient) {
    return Integer.parseInt(coefficient.substring(2));
  }
}
