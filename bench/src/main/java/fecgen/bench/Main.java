package fecgen.bench;

import fecgen.tools.MissingToolException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;

/** What scripts/bench runs. Markdown goes to standard output, and progress to standard error. */
public final class Main {
  private Main() {}

  private static Map<String, Callable<String>> parts() {
    Map<String, Callable<String>> parts = new LinkedHashMap<>();
    parts.put("area", AreaPart::measure);
    parts.put("growth", GrowthPart::measure);
    parts.put("latency", LatencyPart::measure);
    parts.put("lanes", LanesPart::measure);
    parts.put("vendor", VendorPart::measure);
    parts.put("list", ListPart::measure);
    parts.put("families", FamiliesPart::measure);
    parts.put("model", ModelPart::measure);
    parts.put("cosim", CosimPart::measure);
    parts.put("generate", GeneratePart::measure);
    return parts;
  }

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.exit(run(List.of(args), parts()));
  }

  /** A part that fails does not stop the others. Returns the exit status. */
  static int run(List<String> names, Map<String, Callable<String>> parts) {
    String usage = "usage: scripts/bench [PART...]\nparts: " + String.join(" ", parts.keySet());
    if (names.contains("--help") || names.contains("-h")) {
      System.out.println(usage);
      return 0;
    }
    for (String name : names) {
      if (!parts.containsKey(name)) {
        System.err.println("bench: there is no part '" + name + "'.\n" + usage);
        return 2;
      }
    }
    System.out.println(Machine.describe());
    int status = 0;
    for (String name : names.isEmpty() ? parts.keySet() : names) {
      try {
        System.out.print("\n## " + name + "\n\n" + Objects.requireNonNull(parts.get(name)).call());
      } catch (Exception e) {
        Throwable cause =
            e instanceof ExecutionException && e.getCause() != null ? e.getCause() : e;
        System.err.println("bench: " + name + " failed: " + cause.getMessage());
        status = cause instanceof MissingToolException ? 3 : 1;
      }
    }
    return status;
  }
}
