package fecgen.hdlgen.field;

import static java.util.stream.Collectors.joining;

import fecgen.hdlgen.verilog.Library;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Field arithmetic as lines of Verilog; templates know it as $gf. Each operation declares the wire
 * that it is given and drives it, adding whatever unit that takes to the library.
 */
public final class FieldUnits {
  private static final String NEXT_LINE = "\n  ";

  private final Field field;
  private final Digits digits;
  private final DigitProduct digitProduct;
  private final Library library;

  public FieldUnits(Field field, Library library) {
    this.field = field;
    this.digits = Digits.in(field);
    this.digitProduct = new DigitProduct(field);
    this.library = library;
  }

  /** The bits of an element inside a core. */
  public static int widthIn(Field field) {
    return Digits.in(field).width();
  }

  public Field field() {
    return field;
  }

  public int getWidth() {
    return digits.width();
  }

  public String getBits() {
    return bus(1);
  }

  public String bus(int symbols) {
    return Syntax.range(symbols * getWidth());
  }

  public String symbol(String bus, int index) {
    return Syntax.slice(bus, index * getWidth(), getWidth());
  }

  public boolean isBinary() {
    return digits.prime() == 2;
  }

  public String getDescription() {
    if (digits.count() == 1) {
      return "GF(" + field.order() + ")";
    }
    int polynomial = field.polynomial();
    String written = isBinary() ? "0x" + Integer.toHexString(polynomial) : "" + polynomial;
    return "GF(%s^%s), polynomial %s".formatted(digits.prime(), digits.count(), written);
  }

  /** What x^m is in GF(2^m). */
  public int getOverflow() {
    return field.polynomial() ^ field.order();
  }

  public int power(int element, int exponent) {
    return field.power(element, exponent);
  }

  public String getZero() {
    return literal(0);
  }

  public String getOne() {
    return literal(1);
  }

  public String literal(int element) {
    return digits.count() == 1
        ? Syntax.number(getWidth(), element)
        : Syntax.hex(getWidth(), digits.pack(element));
  }

  /** A bus of constants, the first rightmost. */
  public String literals(List<Integer> elements) {
    int count = elements.size();
    if (field.order() == 2 && count > 1) {
      return Syntax.bits(elements);
    }
    String list =
        Syntax.upTo(count).stream()
            .map(i -> literal(elements.get(count - 1 - i)))
            .collect(joining(", "));
    return count == 1 ? list : "{" + list + "}";
  }

  public String add(String sum, String a, String b) {
    return isBinary() ? wire(sum, a + " ^ " + b) : operation("add", sum, a, b);
  }

  public String subtract(String difference, String a, String b) {
    return isBinary() ? add(difference, a, b) : operation("sub", difference, a, b);
  }

  public String multiply(String product, String a, String b) {
    return operation("mul", product, a, b);
  }

  /** The first half of a multiplication, for a register to follow. */
  public String expand(String expanded, String a, String b) {
    return unit("expand", getExpandedBits(), expanded, ".a(%s), .b(%s)".formatted(a, b));
  }

  /** Adds an element between the two halves, where it costs the least. */
  public String addToExpanded(String sum, String expanded, String element) {
    int bits = isBinary() ? 2 * getWidth() - 1 : digitProduct.bits();
    String addend =
        isBinary()
            ? Syntax.widen(element, getWidth(), bits)
            : Syntax.upTo(digits.count()).stream()
                .map(i -> digits.of(element, digits.count() - 1 - i))
                .map(digit -> Syntax.widen(digit, digits.bits(), bits))
                .collect(joining(", ", "{", "}"));
    return "wire %s %s = %s %s %s;"
        .formatted(getExpandedBits(), sum, expanded, isBinary() ? "^" : "+", addend);
  }

  /** The second half. */
  public String reduce(String product, String expanded) {
    return unit("reduce", getBits(), product, ".b(" + expanded + ")");
  }

  public String getExpandedBits() {
    return Syntax.range(isBinary() ? 2 * getWidth() - 1 : digits.count() * digitProduct.bits());
  }

  /** Does once the work that products with {@code b} share. The lowest symbol stays {@code b}. */
  public String prepare(String prepared, String b) {
    return isBinary()
        ? unit("prepare", getPreparedBits(), prepared, ".b(" + b + ")")
        : wire(prepared, b);
  }

  public String multiplyPrepared(String product, String a, String prepared) {
    return operation(isBinary() ? "mul_prepared" : "mul", product, a, prepared);
  }

  /** The first half of {@link #multiplyPrepared}, for a register to follow. */
  public String partials(String partials, String a, String prepared) {
    return isBinary()
        ? unit("partials", getPartialBits(), partials, ".a(%s), .b(%s)".formatted(a, prepared))
        : expand(partials, a, prepared);
  }

  /** The second half. */
  public String total(String product, String partials) {
    return unit(isBinary() ? "total" : "reduce", getBits(), product, ".b(" + partials + ")");
  }

  public String getPartialBits() {
    return isBinary() ? bus(Syntax.ceilDiv(getWidth(), 2)) : getExpandedBits();
  }

  public String getPreparedBits() {
    return bus(isBinary() ? getWidth() : 1);
  }

  public String scale(String product, String a, int constant) {
    return constant == 1 ? wire(product, a) : multiply(product, a, literal(constant));
  }

  /** Drives {@code name}_i with {@code a} times constant i. */
  public String multiples(String name, String a, List<Integer> constants) {
    return Syntax.upTo(constants.size()).stream()
        .map(i -> scale(name + "_" + i, a, constants.get(i)))
        .collect(joining(NEXT_LINE));
  }

  /** A sum of constant multiples. */
  public String combine(String sum, List<Term> terms) {
    List<String> lines = new ArrayList<>();
    List<String> addends = new ArrayList<>();
    for (Term term : terms) {
      if (term.factor() == 1) {
        addends.add(term.signal());
      } else if (term.factor() != 0) {
        String scaled = sum + "_term_" + addends.size();
        lines.add(scale(scaled, term.signal(), term.factor()));
        addends.add(scaled);
      }
    }
    // Adders take pairs from the front and queue their sums at the back: a balanced tree.
    for (int pair = 0; !isBinary() && addends.size() > 1; pair++) {
      String partial = sum + "_sum_" + pair;
      lines.add(add(partial, addends.remove(0), addends.remove(0)));
      addends.add(partial);
    }
    lines.add(wire(sum, addends.isEmpty() ? getZero() : String.join(" ^ ", addends)));
    return String.join(NEXT_LINE, lines);
  }

  /** A copy of {@code value}, or while {@code condition} holds, any element but 0. */
  public String nonzeroWhen(String name, String value, String condition) {
    return wire(
        name,
        isBinary()
            ? value + " | " + Syntax.widen("(" + condition + ")", 1, getWidth())
            : condition + " ? " + getOne() + " : " + value);
  }

  /** The name of the inverting module; see {@link Inverter#latency}. */
  public String inverter() {
    return Inverter.addTo(library, field, this);
  }

  private String wire(String name, String value) {
    return "wire " + getBits() + " " + name + " = " + value + ";";
  }

  private String operation(String operation, String y, String a, String b) {
    return unit(operation, getBits(), y, ".a(" + a + "), .b(" + b + ")");
  }

  private String unit(String operation, String range, String y, String operands) {
    String template = "field/" + (isBinary() ? "binary_" : "odd_") + operation;
    Map<String, ?> values = Map.of("gf", this, "digits", digits, "product", digitProduct);
    String module = library.add(library.unit(field, operation), template, values);
    // A wide core has half a million of these, so no format string is parsed.
    String instance = module + " u_" + y + " (" + operands + ", .y(" + y + "));";
    return "wire " + range + " " + y + ";" + NEXT_LINE + instance;
  }
}
