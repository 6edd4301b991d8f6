package fecgen.cli.words;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells what kind of text a file is from its start, and then reads it as that. It looks no further
 * than it must, so that a live stream is answered at once.
 */
final class Recogniser implements WordReader {
  private static final int MOST_LINES = 1000;
  private static final int LONGEST_LINE = 1 << 21;

  private static final Pattern COE =
      Pattern.compile("(?i)(?<![^\\s;])(memory_initialization_(radix|vector)|coefdata)\\s*+=");
  private static final Pattern MIF =
      Pattern.compile("(?i)\\b(address|data)_radix\\s*+=|\\bdepth\\s*+=\\s*+\\d++\\s*+;");
  private static final Pattern ARRAY = Pattern.compile("=\\s*+[\\[{]|\\w\\(\\s*+\\[");

  /** Settings and the comments of other languages, which may stand before a file shows its kind. */
  private static final Pattern PREAMBLE =
      Pattern.compile("(?s);.*\\p{L}.*|(--|%|/\\*|\\*).*|\\w++\\s*+=.*");

  private final TextInput input;
  private final TextSource source;
  private final WordShape shape;
  private @Nullable WordReader reader;

  Recogniser(TextInput input) {
    this.input = input;
    source = input.source();
    shape = input.shape();
  }

  @Override
  public @Nullable Word next() throws IOException {
    if (reader == null) {
      reader = recognise();
    }
    return reader.next();
  }

  /** A kind of file, whose reader starts when the source is back at the first line. */
  private interface Kind {
    WordReader open() throws IOException;
  }

  private WordReader recognise() throws IOException {
    source.mark();
    Kind kind = kind();
    source.rewind();
    return kind.open();
  }

  private Kind kind() throws IOException {
    boolean headed = false;
    boolean inComment = false;
    boolean bracketed = false;
    boolean assigned = false;
    for (int lines = 0; lines < MOST_LINES && source.marked() < LONGEST_LINE; lines++) {
      String text = source.readLine(LONGEST_LINE);
      if (text == null) {
        break;
      }
      String line = Cells.withoutComment(text).strip();
      boolean commented = inComment || line.startsWith("/*");
      inComment = commented && !text.contains("*/");
      if (commented || line.isEmpty()) {
        continue;
      }
      List<String> cells = Cells.of(line).values();
      // First, since a dump's column of characters can look like anything.
      Optional<Kind> bytes = bytes(text.strip(), lines);
      if (bytes.isPresent()) {
        return bytes.get();
      }
      if (COE.matcher(line).find()) {
        return counted(new CoeSymbols(input));
      }
      if (MIF.matcher(line).find()) {
        return counted(new MifSymbols(input));
      }
      if (opensArray(line, cells) || (assigned && line.startsWith("{"))) {
        return counted(new ArraySymbols(input, false));
      }
      assigned = line.endsWith("=");
      bracketed |= line.matches("(?s)[\\[{].*");
      Optional<Kind> unspaced = unspaced(line, cells, lines);
      if (unspaced.isPresent()) {
        return unspaced.get();
      }
      if (PREAMBLE.matcher(line).matches()
          || (!cells.isEmpty() && Headings.isHeading(cells, input))) {
        headed = true;
      } else if (!cells.isEmpty() && (input.hex() || line.matches("(?s).*[\\p{Alnum}?].*"))) {
        return startingWith(line, cells, headed, bracketed);
      }
    }
    return plain(headed);
  }

  /** A title such as "points = [1, 2]" is too short to be the data. */
  private boolean opensArray(String line, List<String> cells) {
    return ARRAY.matcher(line).find()
        && (isOpen(line)
            || cells.stream().filter(cell -> cell.matches("[\\d?].*")).count() >= shape.length());
  }

  private static boolean isOpen(String line) {
    return line.chars().filter(c -> c == '[' || c == '{').count()
        > line.chars().filter(c -> c == ']' || c == '}').count();
  }

  /** A row that is one word starts a table, even in brackets. */
  private Kind startingWith(String line, List<String> cells, boolean headed, boolean bracketed) {
    boolean isWord = cells.size() == shape.length();
    if (bracketed && !isWord && (isOpen(line) || !line.matches("[\\[{][^\\[{;]*"))) {
      return counted(new ArraySymbols(input, false));
    }
    boolean isInitializer =
        line.endsWith(",") && (input.hex() || cells.stream().allMatch(Numerals::hasHexPrefix));
    if (isInitializer && !isWord && !headed) {
      return counted(new ArraySymbols(input, true));
    }
    return plain(headed || bracketed || line.replaceAll("/\\*.*", "").matches("(?s).*[,;\"].*"));
  }

  private Kind plain(boolean isTable) {
    return input.hex() && !isTable
        ? counted(new ReadmemhSymbols(input))
        : () -> new TextReader(input);
  }

  private Optional<Kind> bytes(String line, int linesBefore) throws IOException {
    if (IntelHex.RECORD.matcher(line).matches()) {
      return Optional.of(after(linesBefore, counted(new ByteSymbols(input, new IntelHex(input)))));
    }
    Optional<DumpLine> dump = DumpLine.of(line).filter(DumpLine::mayStartDump);
    if (dump.isEmpty() || !(dump.get().marked() || dump.get().isConfirmedBy(lookAhead(1)))) {
      return Optional.empty();
    }
    return Optional.of(
        after(
            linesBefore, () -> new CountingReader(input, new ByteSymbols(input, new Dump(input)))));
  }

  private Optional<Kind> unspaced(String line, List<String> cells, int linesBefore)
      throws IOException {
    if (cells.size() != 1) {
      return Optional.empty();
    }
    return new Unspaced(input, this::lookAhead)
        .recognise(UnspacedSymbols.digitsOf(line))
        .map(symbols -> after(linesBefore, counted(symbols)));
  }

  /** The next lines that hold anything, which are then read again. */
  private List<String> lookAhead(int count) throws IOException {
    int position = source.marked();
    List<String> lines = new ArrayList<>();
    while (lines.size() < count && source.marked() < 2 * LONGEST_LINE) {
      String text = source.readLine(LONGEST_LINE);
      if (text == null) {
        break;
      }
      if (!Cells.withoutComment(text).isBlank()) {
        lines.add(Cells.withoutComment(text).strip());
      }
    }
    source.rewind();
    source.mark();
    for (int i = 0; i < position; i++) {
      source.read();
    }
    return lines;
  }

  private Kind counted(SymbolStream symbols) {
    return () -> new CountingReader(input, symbols);
  }

  private Kind after(int lines, Kind kind) {
    return () -> {
      for (int i = 0; i < lines; i++) {
        if (!Cells.withoutComment(Objects.requireNonNull(input.readLine())).isBlank()) {
          input.note("skipped as a heading.");
        }
      }
      return kind.open();
    };
  }
}
