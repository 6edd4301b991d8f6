package fecgen.hdlgen.field;

import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;

/** How a core holds an element: each base-p digit in bits of its own, so that no sum carries. */
public record Digits(int prime, int count) {
  public static Digits in(Field field) {
    return new Digits(field.characteristic(), field.degree());
  }

  /** The bits of one digit. */
  public int bits() {
    return Syntax.bitsFor(prime - 1);
  }

  int width() {
    return bits() * count;
  }

  /** Digit {@code i} of a signal. */
  public String of(String signal, int i) {
    return count == 1 ? signal : Syntax.slice(signal, i * bits(), bits());
  }

  public int place(int i) {
    int place = 1;
    for (int j = 0; j < i; j++) {
      place *= prime;
    }
    return place;
  }

  public String layout() {
    return count == 1
        ? "An element is a number below " + prime + "."
        : "An element is " + count + " digits below " + prime + ", " + bits() + " bits each.";
  }

  int digit(int element, int i) {
    return element / place(i) % prime;
  }

  int pack(int element) {
    int packed = 0;
    for (int i = 0; i < count; i++) {
      packed |= digit(element, i) << (i * bits());
    }
    return packed;
  }
}
