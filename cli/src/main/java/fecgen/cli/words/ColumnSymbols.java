package fecgen.cli.words;

import static fecgen.cli.words.TextSource.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One column of a CSV file, such as Vivado's logic analyser exports, with a symbol in each row. */
final class ColumnSymbols implements SymbolStream {
  static final String ILA_FIRST_COLUMN = "Sample in Buffer";

  private static final String RADIX_ROW = "Radix - ";
  private static final Map<String, Integer> RADIXES =
      Map.of("HEX", 16, "BINARY", 2, "BIN", 2, "OCTAL", 8, "UNSIGNED", 10, "SIGNED", 10);
  private static final Pattern BITS = Pattern.compile("\\[(\\d{1,4}):(\\d{1,4})]$");

  private final TextInput input;
  private final String wanted;
  private final RadixGuard guard;
  private final CellReader reader;
  private final List<Integer> handshakes = new ArrayList<>();
  private @Nullable Csv csv;
  private List<String> names = List.of();
  private int column;
  private boolean sawRow;

  /** The radix that the file gives, or 0. */
  private int radix;

  ColumnSymbols(TextInput input, String wanted) {
    this.input = input;
    this.wanted = wanted.strip();
    guard = new RadixGuard(input);
    reader = new CellReader(input, guard);
  }

  @Override
  public int next() throws IOException {
    if (csv == null) {
      csv = readHeader();
    }
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      List<String> cells = csv.split(line);
      if (cells.stream().allMatch(String::isEmpty) || cells.get(0).matches("(#|//)( .*)?")) {
        continue;
      }
      if (column >= cells.size() || cells.get(column).isEmpty()) {
        throw input.error("this row has no symbol. Fill it in, or write ? for an erasure.");
      }
      if (cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw input.error("%d cells, but the header has %d.".formatted(cells.size(), names.size()));
      }
      boolean first = !sawRow;
      sawRow = true;
      if (first && cells.get(0).startsWith(RADIX_ROW)) {
        radix = radixOf(cells.get(column).replace(RADIX_ROW, ""));
        continue;
      }
      if (first && names.get(0).equals(ILA_FIRST_COLUMN)) {
        input.note("no row gives the radix, so it is taken to be Vivado's default, hex.");
        radix = 16;
      }
      warnOfStall(cells);
      return symbolOf(cells.get(column));
    }
    return END;
  }

  private Csv readHeader() throws IOException {
    List<String> widest = List.of();
    for (int titles = 0; titles <= Headings.MOST; ) {
      String line = input.readLine();
      if (line == null) {
        break;
      }
      Csv candidate = Csv.like(line);
      names = candidate.split(line);
      if (findColumn()) {
        guard.hear(names.get(column));
        return candidate;
      }
      if (!Cells.withoutComment(line).isBlank()) {
        guard.hear(line);
        titles++;
        widest = names.size() > widest.size() ? names : widest;
      }
    }
    throw input.error(
        "no column is called %s.%s"
            .formatted(
                quote(wanted), widest.isEmpty() ? "" : " Choose from " + Csv.listed(widest) + "."));
  }

  /** A name may be given without its path and its bits, if only one fits. */
  private boolean findColumn() {
    List<String> fitting = names.stream().filter(wanted::equals).toList();
    if (fitting.isEmpty()) {
      String tail = "(?i)(.*/)?" + Pattern.quote(wanted) + "(\\[\\d+:\\d+])?";
      fitting = names.stream().filter(name -> name.matches(tail)).toList();
    }
    if (fitting.size() > 1) {
      throw input.error("--column fits several columns: " + Csv.listed(fitting) + ".");
    }
    if (fitting.isEmpty()) {
      return false;
    }
    column = names.indexOf(fitting.get(0));
    String stream = names.get(column).replaceFirst("(?i)t?data[^/]*$", "");
    IntStream.range(0, names.size())
        .filter(i -> names.get(i).matches(Pattern.quote(stream) + "(?i)t?(valid|vld|ready).*"))
        .forEach(handshakes::add);
    return true;
  }

  private int radixOf(String name) {
    Integer known = RADIXES.get(name.toUpperCase(Locale.ROOT));
    if (known == null) {
      throw input.error("the column's radix is %s. Export it as HEX.".formatted(quote(name)));
    }
    return known;
  }

  private void warnOfStall(List<String> cells) {
    handshakes.stream()
        .filter(i -> i < cells.size() && cells.get(i).equals("0"))
        .findFirst()
        .ifPresent(
            i -> {
              input.note(
                  quote(names.get(i), 120)
                      + " is 0, but every row is read as a symbol. Keep only the rows in which a beat moves.");
              handshakes.clear();
            });
  }

  private int symbolOf(String cell) {
    if (radix == 0) {
      return reader.read(List.of(cell))[0];
    }
    Matcher bits = BITS.matcher(names.get(column));
    return radix == 10 && bits.find()
        ? input.signed(
            cell, Math.abs(Integer.parseInt(bits.group(1)) - Integer.parseInt(bits.group(2))) + 1)
        : input.symbolIn(radix, cell);
  }
}
