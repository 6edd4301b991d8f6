package fecgen.hdlgen.field;

import fecgen.hdlgen.primitive.Rom;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** How a core holds an element: each base-p digit in bits of its own, so that no sum carries. */
public record Digits(int prime, int count) {
  public static Digits in(Field field) {
    return new Digits(field.characteristic(), field.degree());
  }

  /** The bits of one digit. */
  public int bits() {
    return Syntax.bitsFor(prime - 1);
  }

  /** Whether one LUT can see a whole digit. Small tables then beat adders and multipliers. */
  public boolean isNarrow() {
    return bits() <= 4;
  }

  /** What makes a sum of digits carry just when it reaches the prime. */
  public int bias() {
    return (1 << bits()) - prime;
  }

  public int width() {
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

  public String literal(int element) {
    return count == 1 ? Syntax.number(width(), element) : Syntax.hex(width(), pack(element));
  }

  /** A bus of constants, the first rightmost. */
  public String literals(List<Integer> elements) {
    if (width() == 1 && elements.size() > 1) {
      return Syntax.bits(elements);
    }
    List<String> parts = new ArrayList<>(elements.stream().map(this::literal).toList());
    Collections.reverse(parts);
    return Syntax.concatenation(parts);
  }

  /** A table of elements, {@code lanes} to an address. */
  public Rom rom(String contents, List<Integer> elements, int lanes, int addressBits) {
    IntFunction<String> entry =
        address ->
            literals(
                Syntax.between(address * lanes, (address + 1) * lanes).stream()
                    .map(i -> i < elements.size() ? elements.get(i) : 0)
                    .toList());
    List<Integer> addresses = Syntax.upTo(Syntax.ceilDiv(elements.size(), lanes));
    return new Rom(contents, addressBits, lanes * width(), addresses, entry);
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
