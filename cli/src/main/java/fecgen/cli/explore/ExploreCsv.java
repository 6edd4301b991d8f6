package fecgen.cli.explore;

import com.google.gson.JsonObject;
import fecgen.cli.terminal.Terminal;
import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The measured cores as CSV, one row a core. The columns are the JSON fields. */
final class ExploreCsv {
  private ExploreCsv() {}

  static String of(List<Point> points) throws IOException {
    List<JsonObject> rows =
        points.stream().map(Terminal.gson()::toJsonTree).map(row -> row.getAsJsonObject()).toList();
    var text = new StringBuilder();
    try (var csv =
        new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
      csv.printRecord(rows.get(0).keySet());
      for (JsonObject row : rows) {
        csv.printRecord(
            row.asMap().values().stream().map(cell -> cell.isJsonNull() ? "" : cell.getAsString()));
      }
    }
    return text.toString();
  }
}
