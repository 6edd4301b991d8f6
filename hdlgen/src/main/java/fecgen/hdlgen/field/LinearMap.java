package fecgen.hdlgen.field;

import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;

/**
 * A constant matrix over a field: output i is the sum over j of {@code rows[i][j]} times input j.
 */
public record LinearMap(Field field, int inputs, List<List<Integer>> rows) {
  public static LinearMap of(Field field, int outputs, int inputs, IntBinaryOperator factor) {
    return new LinearMap(
        field,
        inputs,
        Syntax.upTo(outputs).stream()
            .map(i -> Syntax.upTo(inputs).stream().map(j -> factor.applyAsInt(i, j)).toList())
            .toList());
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

  /** {@code depth} maps that do the same one after another. Only the first multiplies. */
  public List<LinearMap> inLevels(int depth) {
    if (depth == 1) {
      return List.of(this);
    }
    List<List<Integer>> partials = new ArrayList<>();
    List<Integer> owners = new ArrayList<>();
    for (int output = 0; output < rows.size(); output++) {
      List<Integer> row = rows.get(output);
      List<Integer> used = columnsOf(row);
      int fanIn = fanIn(used.size(), depth);
      for (int from = 0; from < used.size(); from += fanIn) {
        Integer[] partial = Collections.nCopies(inputs, 0).toArray(Integer[]::new);
        used.stream().skip(from).limit(fanIn).forEach(j -> partial[j] = row.get(j));
        partials.add(List.of(partial));
        owners.add(output);
      }
    }
    List<LinearMap> levels = new ArrayList<>(List.of(new LinearMap(field, inputs, partials)));
    levels.addAll(
        of(field, rows.size(), owners.size(), (i, j) -> owners.get(j) == i ? 1 : 0)
            .inLevels(depth - 1));
    return levels;
  }

  /** An output, as multiples of the symbols of the bus {@code a}. */
  public List<Term> terms(int output) {
    List<Integer> row = rows.get(output);
    return columnsOf(row).stream().map(j -> new Term(row.get(j), symbol(j))).toList();
  }

  /** Whether the output is best written bit by bit, as the parity of some input bits. */
  public boolean isXorNetwork(int output) {
    return field.characteristic() == 2
        && (field.degree() == 1 || rows.get(output).stream().anyMatch(factor -> factor > 1));
  }

  /** The Verilog for each bit of such an output, the lowest first. */
  public List<String> parities(int output) {
    List<Integer> row = rows.get(output);
    List<Integer> used = columnsOf(row);
    int m = field.degree();
    if (used.isEmpty()) {
      return Collections.nCopies(m, "1'b0");
    }
    int low = used.get(0) * m;
    int width = (used.get(used.size() - 1) + 1) * m - low;
    List<BitSet> masks = Stream.generate(BitSet::new).limit(m).toList();
    for (int bit = 0; bit < width; bit++) {
      int image = field.multiply(row.get((low + bit) / m), 1 << (bit % m));
      for (int i = 0; i < m; i++) {
        masks.get(i).set(bit, (image >> i & 1) == 1);
      }
    }
    String source = width == inputs * m ? "a" : Syntax.slice("a", low, width);
    return masks.stream().map(mask -> "^(" + source + " & " + literal(mask, width) + ")").toList();
  }

  /** The inputs that no output depends on. */
  public List<String> unused() {
    return Syntax.upTo(inputs).stream()
        .filter(j -> rows.stream().allMatch(row -> row.get(j) == 0))
        .map(this::symbol)
        .toList();
  }

  private String symbol(int input) {
    int width = Digits.in(field).width();
    return Syntax.slice("a", input * width, width);
  }

  private static String literal(BitSet mask, int width) {
    byte[] bytes = new byte[width / Byte.SIZE + 1];
    mask.stream()
        .forEach(bit -> bytes[bytes.length - 1 - bit / Byte.SIZE] |= (byte) (1 << bit % Byte.SIZE));
    return Syntax.hex(width, new BigInteger(1, bytes));
  }

  private static List<Integer> columnsOf(List<Integer> row) {
    return Syntax.upTo(row.size()).stream().filter(j -> row.get(j) != 0).toList();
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
