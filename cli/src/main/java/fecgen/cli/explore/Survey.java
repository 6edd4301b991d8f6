package fecgen.cli.explore;

import fecgen.tools.Progress;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Measures what the ladders ask for, two cores at a time. */
final class Survey {
  /** Each run of Yosys on a wide core can take gigabytes. */
  private static final int AT_ONCE = 2;

  interface Meter {
    Point measure(Candidate core) throws IOException;
  }

  private final List<Ladder> ladders;
  private final @Nullable Double wantedMbps;
  private final Meter meter;
  private final Progress progress;
  private final Set<Candidate> started = new HashSet<>();
  private final Map<Candidate, Point> results = new HashMap<>();

  Survey(List<Ladder> ladders, @Nullable Double wantedMbps, Meter meter, Progress progress) {
    this.ladders = ladders;
    this.wantedMbps = wantedMbps;
    this.meter = meter;
    this.progress = progress;
  }

  /** Each ladder's points in turn, the slowest first. The first failure stops all the rest. */
  List<Point> run() throws IOException, InterruptedException {
    ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);
    try {
      CompletionService<Map<Candidate, Point>> running = new ExecutorCompletionService<>(threads);
      for (startMore(running); started.size() > results.size(); startMore(running)) {
        results.putAll(running.take().get());
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      progress.end();
      threads.shutdownNow();
      // An interrupted thread stops its tool and deletes its scratch folder.
      threads.awaitTermination(1, TimeUnit.MINUTES);
    }
    return ladders.stream()
        .flatMap(ladder -> ladder.rungs().stream())
        .map(results::get)
        .filter(Objects::nonNull)
        .toList();
  }

  private void startMore(CompletionService<Map<Candidate, Point>> running) {
    for (Ladder ladder : ladders) {
      for (Candidate core : ladder.ready(results, wantedMbps)) {
        if (started.size() - results.size() < AT_ONCE && started.add(core)) {
          progress.begin(
              "measuring core %d of %d: %s".formatted(started.size(), expected(), core.label()),
              Progress.UNKNOWN);
          var unused = running.submit(() -> Map.of(core, meter.measure(core)));
        }
      }
    }
  }

  /** It falls when a core does not fit, and rises when the wanted rate brings one in. */
  private long expected() {
    return started.size()
        + ladders.stream()
            .flatMap(ladder -> ladder.left(results).stream())
            .filter(core -> !started.contains(core))
            .count();
  }
}
