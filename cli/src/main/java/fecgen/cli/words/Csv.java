package fecgen.cli.words;

import static fecgen.cli.words.TextSource.quote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The cells of a line of CSV, with the empty ones in their places. */
final class Csv {
  private final CSVFormat format;

  private Csv(char separator) {
    format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrim(true)
            .setLenientEof(true)
            .setTrailingData(true)
            .get();
  }

  /** With the separator that a header uses most: a comma, a semicolon or a tab. */
  static Csv like(String header) {
    return Stream.of(',', ';', '\t')
        .map(Csv::new)
        .max(Comparator.comparingInt(csv -> csv.split(header).size()))
        .orElseThrow();
  }

  List<String> split(String line) {
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.stream().flatMap(row -> row.toList().stream()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Column names for a message. */
  static String listed(List<String> names) {
    int shown = Math.min(names.size(), 40);
    List<String> quoted = names.stream().limit(shown).map(name -> quote(name, 120)).toList();
    return String.join(", ", quoted) + (shown < names.size() ? " and more" : "");
  }
}
