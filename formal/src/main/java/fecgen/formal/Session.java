package fecgen.formal;

import fecgen.tools.Progress;
import fecgen.tools.Tool;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What the jobs of one run share, and what they have found so far. */
final class Session {
  private static final Duration LEAST_TIME_FOR_YOSYS = Duration.ofMinutes(2);

  final Workspace workspace;
  final Duration timeout;
  final List<Finding> findings = new ArrayList<>();
  final SortedMap<String, String> traces = new TreeMap<>();

  /** The groups of properties that would mean nothing, since the engines know only one clock. */
  final Set<String> misclocked = new HashSet<>();

  private final Predicate<String> wanted;
  private final Progress progress;

  Session(Workspace workspace, Duration timeout, Predicate<String> wanted, Progress progress) {
    this.workspace = workspace;
    this.timeout = timeout;
    this.wanted = wanted;
    this.progress = progress;
  }

  boolean wants(String name) {
    return wanted.test(name);
  }

  /** Whether the script ended in time. */
  boolean runYosys(String script) {
    Duration limit = timeout.compareTo(LEAST_TIME_FOR_YOSYS) > 0 ? timeout : LEAST_TIME_FOR_YOSYS;
    return workspace
        .run(Tool.YOSYS, List.of("-q", "-s", script), Deadline.after(limit))
        .isPresent();
  }

  <T> T step(String name, Supplier<T> work) {
    progress.begin(name, Progress.UNKNOWN);
    try {
      return work.get();
    } finally {
      progress.end();
    }
  }
}
