package fecgen.hdlgen.field;

import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * The plan of a multiplier in odd characteristic. Products of wide digits are folded as integers
 * and reduced once. Those of narrow digits come reduced.
 */
public final class DigitProduct {
  /** A wider product is left to synthesis, since it is worth a device's own multiplier. */
  private static final int MOST_ROWS = 12;

  /** {@code factor} times the coefficient of x^{@code power} falls on a low digit. */
  public record Fold(int power, int factor) {}

  private final Field field;
  private final Digits digits;

  public DigitProduct(Field field) {
    this.field = field;
    this.digits = Digits.in(field);
  }

  /** The digits of one operand that have a part in x^{@code power}. */
  public List<Integer> digitsOfPower(int power) {
    int count = digits.count();
    return Syntax.between(Math.max(0, power - count + 1), Math.min(power + 1, count));
  }

  public List<Fold> foldsOnto(int digit) {
    List<Fold> folds = new ArrayList<>();
    int x = digits.prime();
    for (int power = digits.count(); power < 2 * digits.count() - 1; power++) {
      int factor = digits.digit(field.power(x, power), digit);
      if (factor != 0) {
        folds.add(new Fold(power, factor));
      }
    }
    return folds;
  }

  /**
   * The coefficient of x^{@code power}, as a sum of the signals product_I_J, a's digit I by b's J.
   */
  public List<Term> productsOf(int power) {
    return digitsOfPower(power).stream()
        .map(i -> Term.of("product_" + i + "_" + (power - i)))
        .toList();
  }

  /** A digit of the result: those, and multiples of power_N, the high coefficient of x^N. */
  public List<Term> termsOf(int digit) {
    List<Term> terms = new ArrayList<>(productsOf(digit));
    foldsOnto(digit).forEach(fold -> terms.add(new Term(fold.factor(), "power_" + fold.power())));
    return terms;
  }

  /** The width of a digit before it is reduced, with room to add one more digit. */
  public int bits() {
    return digits.isNarrow() ? digits.bits() + 1 : integerBits();
  }

  /** The same, if nothing is reduced on the way. */
  public int integerBits() {
    long products = 0;
    for (int digit = 0; digit < digits.count(); digit++) {
      long count = digitsOfPower(digit).size();
      for (Fold fold : foldsOnto(digit)) {
        count += (long) fold.factor() * digitsOfPower(fold.power()).size();
      }
      products = Math.max(products, count);
    }
    long largestDigit = digits.prime() - 1L;
    return Long.SIZE - Long.numberOfLeadingZeros((products * largestDigit + 1) * largestDigit);
  }

  public boolean isByRows() {
    return digits.count() == 1 && digits.bits() <= MOST_ROWS;
  }

  public RowProduct rows() {
    return new RowProduct(digits.bits());
  }

  public Residue residue() {
    return Residue.of(digits.prime(), bits());
  }

  public Residue multiple() {
    return Residue.ofMultiple(digits.prime());
  }

  /** The largest power of 2 that divides p - 1, as its exponent. */
  public int twos() {
    return Integer.numberOfTrailingZeros(digits.prime() - 1);
  }
}
