package fecgen.hdlgen.field;

import static fecgen.hdlgen.verilog.Syntax.NEXT_LINE;
import static java.util.stream.Collectors.joining;

import fecgen.hdlgen.proof.Obligation;
import fecgen.hdlgen.verilog.Library;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Field arithmetic as lines of Verilog; templates know it as $gf. Each operation declares the wire
 * that it is given and drives it, adding whatever unit that takes to the library.
 */
public final class FieldUnits {

  private static final int MOST_PROVED_CONSTANTS = 12;

  private final Field field;
  private final Digits digits;
  private final DigitProduct digitProduct;
  private final Library library;
  private final Map<Operation, String> modules = new EnumMap<>(Operation.class);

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

  /** The first {@code count} powers, from 1. */
  public List<Integer> powers(int element, int count) {
    return Syntax.upTo(count).stream().map(i -> power(element, i)).toList();
  }

  public String getZero() {
    return literal(0);
  }

  public String getOne() {
    return literal(1);
  }

  public String literal(int element) {
    return digits.literal(element);
  }

  /** A bus of constants, the first rightmost. */
  public String literals(List<Integer> elements) {
    return digits.literals(elements);
  }

  /** The symbol of a bus that a Verilog expression picks. */
  public String at(String bus, String index) {
    return bus + "[" + index + "*" + getWidth() + " +: " + getWidth() + "]";
  }

  public String add(String sum, String a, String b) {
    return isBinary() ? wire(sum, a + " ^ " + b) : operation(Operation.ADD, sum, a, b);
  }

  public String subtract(String difference, String a, String b) {
    return isBinary() ? add(difference, a, b) : operation(Operation.SUB, difference, a, b);
  }

  public String multiply(String product, String a, String b) {
    return operation(Operation.MUL, product, a, b);
  }

  /** One of the three operations above, by its name. */
  public String apply(String operation, String y, String a, String b) {
    return switch (operation) {
      case "add" -> add(y, a, b);
      case "subtract" -> subtract(y, a, b);
      case "multiply" -> multiply(y, a, b);
      default -> throw new IllegalStateException("no field operation is called " + operation);
    };
  }

  /** The first half of a multiplication, for a register to follow. */
  public String expand(String expanded, String a, String b) {
    return unit(
        Operation.EXPAND, getExpandedBits(), expanded, ".a(%s), .b(%s)".formatted(a, b), "");
  }

  /** Adds an element between the two halves, where it costs the least. */
  public String addToExpanded(String sum, String expanded, String element) {
    if (!isBinary() && digits.isNarrow()) {
      String operands = ".a(%s), .b(%s)".formatted(element, expanded);
      return unit(Operation.ADD_EXPANDED, getExpandedBits(), sum, operands, "");
    }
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
    return unit(Operation.REDUCE, getBits(), product, ".b(" + expanded + ")", "");
  }

  public String getExpandedBits() {
    return Syntax.range(expandedWidth());
  }

  private int expandedWidth() {
    return isBinary() ? 2 * getWidth() - 1 : digits.count() * digitProduct.bits();
  }

  /** Does once the work that products with {@code b} share. The lowest symbol stays {@code b}. */
  public String prepare(String prepared, String b) {
    return isBinary()
        ? unit(Operation.PREPARE, getPreparedBits(), prepared, ".b(" + b + ")", "")
        : wire(prepared, b);
  }

  public String multiplyPrepared(String product, String a, String prepared) {
    return operation(isBinary() ? Operation.MUL_PREPARED : Operation.MUL, product, a, prepared);
  }

  /** The first half of {@link #multiplyPrepared}, for a register to follow. */
  public String partials(String partials, String a, String prepared) {
    return isBinary()
        ? unit(
            Operation.PARTIALS,
            getPartialBits(),
            partials,
            ".a(%s), .b(%s)".formatted(a, prepared),
            "")
        : digits.isNarrow() ? multiply(partials, a, prepared) : expand(partials, a, prepared);
  }

  /** The second half. */
  public String total(String product, String partials) {
    return isBinary()
        ? unit(Operation.TOTAL, getBits(), product, ".b(" + partials + ")", "")
        : digits.isNarrow() ? wire(product, partials) : reduce(product, partials);
  }

  public String getPartialBits() {
    if (isBinary()) {
      return bus(Syntax.ceilDiv(getWidth(), 2));
    }
    return digits.isNarrow() ? getBits() : getExpandedBits();
  }

  public String getPreparedBits() {
    return Syntax.range(preparedWidth());
  }

  /** Multiplies by a constant. */
  public String scale(String product, String a, int constant) {
    return constant == 1 ? wire(product, a) : scaleBy(product, a, matrix(constant));
  }

  /** Multiplies by the constant of a {@link #table} that a Verilog expression picks. */
  public String scale(String product, String a, String table, String index) {
    return scaleBy(product, a, "%s[%s*%s +: %3$s]".formatted(table, index, matrixWidth()));
  }

  /** Declares a localparam that holds constants in the form that their multipliers take. */
  public String table(String name, List<Integer> constants) {
    StringBuilder text = new StringBuilder();
    text.append("localparam [%s*%s-1:0] %s = {".formatted(constants.size(), matrixWidth(), name));
    for (int i = constants.size() - 1; i >= 0; i--) {
      text.append(NEXT_LINE + "  ").append(matrix(constants.get(i))).append(i > 0 ? "," : "");
      text.append(" // ").append(i).append(": times ").append(literal(constants.get(i)));
    }
    return text + NEXT_LINE + "};";
  }

  private String scaleBy(String product, String a, String constant) {
    return unit(Operation.SCALE, getBits(), product, ".a(" + a + ")", constant);
  }

  /** The rows {@code constant} * x^i, the first rightmost. */
  public String matrix(int constant) {
    if (!isBinary() && digits.count() == 1) {
      return literal(constant);
    }
    BigInteger rows = BigInteger.ZERO;
    for (int i = digits.count() - 1; i >= 0; i--) {
      int row = digits.pack(field.multiply(constant, digits.place(i)));
      rows = rows.shiftLeft(getWidth()).or(BigInteger.valueOf(row));
    }
    return Syntax.hex(matrixWidth(), rows);
  }

  private int matrixWidth() {
    return getWidth() * digits.count();
  }

  /** The constants for which the constant multiplier is proved. */
  public List<Integer> provedConstants() {
    if (isBinary()) {
      return Syntax.upTo(getWidth()).stream().map(digits::place).toList();
    }
    int count = Math.min(field.order() - 1, MOST_PROVED_CONSTANTS);
    List<Integer> constants = new ArrayList<>(List.of(0));
    // These are spread over the field, and are all of a small one.
    Syntax.upTo(count).forEach(i -> constants.add(1 + i * (field.order() - 2) / (count - 1)));
    return constants;
  }

  private int preparedWidth() {
    return getWidth() * (isBinary() ? getWidth() : 1);
  }

  /** The sum of {@code count} signals, from {@code name}_0 on. */
  public String sum(String sum, String name, int count) {
    return combine(sum, Syntax.upTo(count).stream().map(i -> Term.of(name + "_" + i)).toList());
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

  private String operation(Operation operation, String y, String a, String b) {
    return unit(operation, getBits(), y, ".a(" + a + "), .b(" + b + ")", "");
  }

  private String unit(Operation operation, String range, String y, String operands, String matrix) {
    String module = modules.get(operation);
    if (module == null) {
      module = addToLibrary(operation);
      modules.put(operation, module);
    }
    String parameter = matrix.isEmpty() ? "" : " #(.MATRIX(" + matrix + "))";
    String instance = module + parameter + " u_" + y + " (" + operands + ", .y(" + y + "));";
    return "wire " + range + " " + y + ";" + NEXT_LINE + instance;
  }

  private String addToLibrary(Operation operation) {
    String name = library.unit(field, operation.toString());
    String template = "field/" + (isBinary() ? "binary_" : "odd_") + operation;
    Field primeField = digits.count() == 1 ? field : Field.ofOrder(digits.prime());
    Map<String, ?> values =
        Map.of(
            "gf", this,
            "digits", digits,
            "product", digitProduct,
            "digitGf", digits.count() == 1 ? this : new FieldUnits(primeField, library),
            "lookUpSuffix", library.unit(primeField, "lookup"));
    String module = library.add(name, template, values).name();
    Obligation.Shape shape = operation.shape(getWidth(), expandedWidth(), provedConstants().size());
    String statement = operation.statement(isBinary());
    library.require(
        new Obligation.FieldUnit(name, module, field, operation.toString(), statement, shape));
    return module;
  }
}
