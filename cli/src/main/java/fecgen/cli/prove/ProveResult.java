package fecgen.cli.prove;

import static java.util.stream.Collectors.joining;

import fecgen.cli.terminal.ExitStatus;
import fecgen.cli.terminal.Table;
import fecgen.formal.Finding;
import fecgen.formal.Verdict;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What prove prints. With --json, this is the object. */
record ProveResult(String name, String outcome, @Nullable String folder, List<Row> properties) {
  private static final String PROVED = "proved";
  private static final String FAILED = "failed";
  private static final String INCOMPLETE = "incomplete";

  record Row(
      String name,
      String statement,
      String verdict,
      @Nullable Integer cycles,
      String detail,
      List<Finding.Cover> covers,
      @Nullable String trace,
      double seconds) {
    private static Row of(Finding finding, @Nullable Path folder) {
      String trace = finding.trace();
      return new Row(
          finding.name(),
          finding.statement(),
          finding.verdict().toString(),
          finding.cycles(),
          finding.detail(),
          finding.covers(),
          trace == null || folder == null ? null : folder.resolve(trace).toString(),
          finding.seconds());
    }

    private boolean is(Verdict wanted) {
      return verdict.equals(wanted.toString());
    }

    private String result() {
      if (is(Verdict.FAILED)) {
        return "FAILED";
      }
      return is(Verdict.BOUNDED) ? "bounded to " + cycles + " cycles" : verdict.replace('_', ' ');
    }

    private String notes() {
      String missed =
          covers.stream()
              .filter(cover -> !cover.reached())
              .map(Finding.Cover::name)
              .collect(joining(", "));
      return missed.isEmpty() || is(Verdict.FAILED) ? detail : "not reached: " + missed;
    }
  }

  static ProveResult of(String name, List<Finding> findings, @Nullable Path folder) {
    List<Row> rows = findings.stream().map(finding -> Row.of(finding, folder)).toList();
    String outcome = INCOMPLETE;
    if (rows.stream().anyMatch(row -> row.is(Verdict.FAILED))) {
      outcome = FAILED;
    } else if (rows.stream().allMatch(row -> row.is(Verdict.PROVED) || row.is(Verdict.SKIPPED))) {
      outcome = PROVED;
    }
    return new ProveResult(name, outcome, folder == null ? null : folder.toString(), rows);
  }

  int exitStatus(boolean allowBounded) {
    long allowed = allowBounded ? count(Verdict.BOUNDED) : 0;
    boolean passes = count(Verdict.PROVED) + count(Verdict.SKIPPED) + allowed == properties.size();
    return passes ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }

  String text() {
    var table = new Table();
    table.add("Property", "Result", "Seconds", "Notes");
    StringBuilder failures = new StringBuilder();
    for (Row row : properties) {
      table.add(
          row.name, row.result(), String.format(Locale.ROOT, "%.1f", row.seconds), row.notes());
      if (row.trace != null) {
        failures.append("\n%s does not hold: %s\n".formatted(row.name, row.statement));
        String where = row.cycles == null ? "See" : "It breaks in the last cycle of";
        failures.append("  %s %s\n".formatted(where, row.trace));
      }
    }
    String counts =
        Arrays.stream(Verdict.values())
            .filter(verdict -> count(verdict) > 0)
            .map(verdict -> count(verdict) + " " + verdict.toString().replace('_', ' '))
            .collect(joining(", "));
    String advice =
        count(Verdict.BOUNDED) + count(Verdict.TIMED_OUT) > 0
            ? " A longer --timeout may settle more."
            : "";
    return "%s%s\n%s: %s.%s\n".formatted(table, failures, name, counts, advice);
  }

  private long count(Verdict verdict) {
    return properties.stream().filter(row -> row.is(verdict)).count();
  }
}
