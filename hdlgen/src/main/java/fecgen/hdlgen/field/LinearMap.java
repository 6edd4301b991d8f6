package fecgen.hdlgen.field;

import static java.util.stream.Collectors.joining;

import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A constant matrix over a field. A row lists only its entries that are not 0, in the order of
 * their inputs, since the later levels of a wide sum would not fit in memory otherwise.
 */
public record LinearMap(Field field, int inputs, List<List<Entry>> rows) {
  private static final int LONGEST_LIST_OF_BITS = 4;

  /** One term of an output: an input times a constant. */
  public record Entry(int input, int factor) {}

  /** {@code factor} takes an output and an input. */
  public static LinearMap of(Field field, int outputs, int inputs, IntBinaryOperator factor) {
    List<List<Entry>> rows = new ArrayList<>();
    for (int output : Syntax.upTo(outputs)) {
      rows.add(
          IntStream.range(0, inputs)
              .mapToObj(input -> new Entry(input, factor.applyAsInt(output, input)))
              .filter(entry -> entry.factor() != 0)
              .toList());
    }
    return new LinearMap(field, inputs, rows);
  }

  /** The fewest registered levels that keep a sum short: two LUTs of XOR, or one modular adder. */
  public static int depth(Field field, int terms) {
    int fanIn = field.characteristic() == 2 ? 16 : 2;
    int depth = 1;
    for (int reach = fanIn; reach < terms; reach *= fanIn) {
      depth++;
    }
    return depth;
  }

  /** The sum of all its inputs, as levels of adders. */
  public static List<LinearMap> sum(Field field, int terms) {
    return of(field, 1, terms, (i, j) -> 1).inLevels(depth(field, terms));
  }

  public int inputBits() {
    return inputs * symbolBits();
  }

  public int outputBits() {
    return rows.size() * symbolBits();
  }

  public int symbolBits() {
    return Digits.in(field).width();
  }

  /** Levels that share terms between outputs where that pays, and otherwise {@link #inLevels}. */
  public List<LinearMap> inSharedLevels(int depth) {
    return SharedTerms.levels(this).orElseGet(() -> inLevels(depth));
  }

  /** The same map of a binary field, from bits to bits. */
  LinearMap overBits() {
    int m = field.degree();
    List<List<Entry>> bitRows = new ArrayList<>();
    for (List<Entry> row : rows) {
      for (BitSet mask : masks(row, 0)) {
        bitRows.add(mask.stream().mapToObj(bit -> new Entry(bit, 1)).toList());
      }
    }
    return new LinearMap(Field.ofOrder(2), inputs * m, bitRows);
  }

  /** {@code depth} maps that do the same one after another. Only the first multiplies. */
  public List<LinearMap> inLevels(int depth) {
    if (depth == 1) {
      return List.of(this);
    }
    List<List<Entry>> partials = new ArrayList<>();
    List<List<Entry>> totals = new ArrayList<>();
    for (List<Entry> row : rows) {
      int fanIn = fanIn(row.size(), depth);
      List<Entry> total = new ArrayList<>();
      for (int from = 0; from < row.size(); from += fanIn) {
        total.add(new Entry(partials.size(), 1));
        partials.add(row.subList(from, Math.min(from + fanIn, row.size())));
      }
      totals.add(total);
    }
    List<LinearMap> levels = new ArrayList<>(List.of(new LinearMap(field, inputs, partials)));
    levels.addAll(new LinearMap(field, partials.size(), totals).inLevels(depth - 1));
    return levels;
  }

  /** An output, as multiples of the symbols of the bus {@code a}. */
  public List<Term> terms(int output) {
    return rows.get(output).stream().map(it -> new Term(it.factor(), symbol(it.input()))).toList();
  }

  /** Whether the output is best written bit by bit, as the parity of some input bits. */
  public boolean isXorNetwork(int output) {
    return field.characteristic() == 2
        && (field.degree() == 1 || rows.get(output).stream().anyMatch(it -> it.factor() > 1));
  }

  /** The Verilog for each bit of such an output, the lowest first. */
  public List<String> parities(int output) {
    List<Entry> row = rows.get(output);
    int m = field.degree();
    if (row.isEmpty()) {
      return Collections.nCopies(m, "1'b0");
    }
    if (m == 1 && row.size() <= LONGEST_LIST_OF_BITS) {
      return List.of(row.stream().map(it -> "a[" + it.input() + "]").collect(joining(" ^ ")));
    }
    int low = row.get(0).input() * m;
    int width = (row.get(row.size() - 1).input() + 1) * m - low;
    String source = width == inputs * m ? "a" : Syntax.slice("a", low, width);
    return masks(row, low).stream()
        .map(mask -> "^(" + source + " & " + literal(mask, width) + ")")
        .toList();
  }

  /** For each bit of an output, the input bits that it sums, counted from bit {@code low}. */
  private List<BitSet> masks(List<Entry> row, int low) {
    int m = field.degree();
    List<BitSet> masks = Stream.generate(BitSet::new).limit(m).toList();
    for (Entry entry : row) {
      for (int bit = 0; bit < m; bit++) {
        int image = field.multiply(entry.factor(), 1 << bit);
        for (int i = 0; i < m; i++) {
          masks.get(i).set(entry.input() * m + bit - low, (image >> i & 1) == 1);
        }
      }
    }
    return masks;
  }

  /** The inputs that no output depends on. */
  public List<String> unused() {
    BitSet used = new BitSet();
    rows.forEach(row -> row.forEach(entry -> used.set(entry.input())));
    return Syntax.upTo(inputs).stream().filter(j -> !used.get(j)).map(this::symbol).toList();
  }

  private String symbol(int input) {
    return Syntax.slice("a", input * symbolBits(), symbolBits());
  }

  private static String literal(BitSet mask, int width) {
    byte[] bytes = new byte[width / Byte.SIZE + 1];
    mask.stream()
        .forEach(bit -> bytes[bytes.length - 1 - bit / Byte.SIZE] |= (byte) (1 << bit % Byte.SIZE));
    return Syntax.hex(width, new BigInteger(1, bytes));
  }

  private static int fanIn(int terms, int levels) {
    int fanIn = 2;
    while (Math.pow(fanIn, levels) < terms) {
      fanIn++;
    }
    // A LUT adds four terms for the price of two.
    return fanIn == 3 ? 4 : fanIn;
  }
}
