package fecgen.model.rs;

import fecgen.model.Code;
import fecgen.model.Decoder;
import fecgen.model.field.Field;
import fecgen.model.field.Polynomial;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.family.rs.EvaluationForm;
import fecgen.model.internal.family.rs.Form;
import fecgen.model.internal.family.rs.StreamingDecoder;
import fecgen.model.internal.family.rs.SystematicForm;
import fecgen.model.internal.family.rs.TextbookDecoder;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.spec.option.Sizes;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Reed-Solomon code. In either form its codewords are c_i = v_i·f(x_i) for the polynomials f of
 * degree below k, with distinct points x_i and nonzero multipliers v_i.
 */
public final class ReedSolomon implements Code {
  private final Field field;
  private final int dimension;
  private final int[] points;
  private final Form form;

  /** Built on first use, since its tables can be large. Immutable, so a race is harmless. */
  private @Nullable Decoder decoder;

  private ReedSolomon(Field field, int dimension, Form form) {
    this.field = field;
    this.dimension = dimension;
    this.points = form.points();
    this.form = form;
  }

  /** The systematic code whose roots are α^0 to α^(n-k-1). */
  public static ReedSolomon systematic(Field field, int n, int k) {
    return systematic(field, n, k, 0, 1);
  }

  /**
   * The systematic code whose roots are β^b to β^(b+n-k-1), with b = firstRoot and β = α^rootStep.
   * A codeword is the message and then the check symbols, highest coefficient first. With n = q the
   * code is extended: q-1 symbols use all roots but the last, and the final symbol is their
   * polynomial's value at that root.
   */
  public static ReedSolomon systematic(Field field, int n, int k, int firstRoot, int rootStep) {
    requireShape(field, n, k);
    requireDistinctRoots(field, n, rootStep);
    return new ReedSolomon(field, k, new SystematicForm(field, n, k, firstRoot, rootStep));
  }

  /** The evaluation-form code on the points α^0, α^1, …, and last 0 if n = q. */
  public static ReedSolomon evaluation(Field field, int n, int k) {
    requireShape(field, n, k);
    return evaluation(field, EvaluationForm.powers(field, field.generator(), n), k);
  }

  /** The code whose symbol i is f(points[i]), where the message is f, constant first. */
  public static ReedSolomon evaluation(Field field, int[] points, int k) {
    int[] own = points.clone();
    Symbols.requireDistinctPoints(field, own);
    requireShape(field, own.length, k);
    return new ReedSolomon(field, k, new EvaluationForm(field, own, k));
  }

  private static void requireShape(Field field, int n, int k) {
    if (n < 2) {
      throw Sizes.tooShort(n);
    }
    if (n > Sizes.LONGEST) {
      throw new Refusal(
          "n = %s is past the limit of %s".formatted(n, Sizes.LONGEST),
          "For longer words, use a shorter code with %s.".formatted(Option.INTERLEAVE));
    }
    if (n > field.order()) {
      throw new Refusal(
          "n = %s needs a field of at least %s elements, but q = %s".formatted(n, n, field.order()),
          Option.Q.set(Math.min(2 * Integer.highestOneBit(n - 1), Sizes.LONGEST)));
    }
    if (k < 1 || k >= n) {
      throw new Refusal(
          "k = %s leaves no %s symbols when n = %s".formatted(k, k < 1 ? "message" : "check", n),
          "Choose %s from 1 to %s.".formatted(Option.K, n - 1),
          Option.K.set(k < 1 ? 1 : n - 1));
    }
  }

  private static void requireDistinctRoots(Field field, int n, int rootStep) {
    int period = field.order() - 1;
    int order = field.orderOf(field.power(field.generator(), rootStep));
    if (order < Math.min(n, period)) {
      throw new Refusal(
          "%s gives an element of order %s, but n = %s needs an order of at least %s"
              .formatted(Option.ROOT_STEP.set(rootStep), order, n, Math.min(n, period)),
          "Try a step that shares no factor with %s, such as 1.".formatted(period),
          Option.ROOT_STEP.set(1));
    }
  }

  @Override
  public Field field() {
    return field;
  }

  @Override
  public int length() {
    return points.length;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public int distance() {
    return length() - dimension + 1;
  }

  public boolean isSystematic() {
    return form instanceof SystematicForm;
  }

  /** The points x_i. In systematic form they are β^(n-1-i); extended, β^(i+1) and last 0. */
  public int[] points() {
    return points.clone();
  }

  /** b, reduced modulo q-1. Systematic form only. */
  public int firstRoot() {
    return systematicForm().firstRoot();
  }

  /** The s of β = α^s, reduced modulo q-1. Systematic form only. */
  public int rootStep() {
    return systematicForm().rootStep();
  }

  /** The generator polynomial, without the last root if n = q. Systematic form only. */
  public Polynomial generatorPolynomial() {
    return systematicForm().generator();
  }

  private SystematicForm systematicForm() {
    if (form instanceof SystematicForm systematic) {
      return systematic;
    }
    throw new IllegalStateException("a code in evaluation form has points, not roots");
  }

  @Override
  public int[] encode(int[] message) {
    Symbols.requireMessage(this, message);
    return form.encode(message);
  }

  @Override
  public int[] messageOf(int[] word) {
    Symbols.requireWord(this, word);
    return form.messageOf(word);
  }

  /** Berlekamp-Welch in the streaming form that the hardware uses. */
  @Override
  public Decoder decoder() {
    Decoder known = decoder;
    if (known == null) {
      known = new StreamingDecoder(this, form);
      decoder = known;
    }
    return known;
  }

  /** Berlekamp-Welch as one linear system: the same results, in time that grows as n^3. */
  public Decoder textbookDecoder() {
    return new TextbookDecoder(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReedSolomon that
        && field.equals(that.field)
        && dimension == that.dimension
        && Arrays.equals(points, that.points)
        && isSystematic() == that.isSystematic()
        && (!isSystematic() || (firstRoot() == that.firstRoot() && rootStep() == that.rootStep()));
  }

  @Override
  public int hashCode() {
    return Objects.hash(field, dimension, Arrays.hashCode(points), isSystematic());
  }

  @Override
  public String toString() {
    return "RS(" + length() + "," + dimension + ") over " + field;
  }
}
