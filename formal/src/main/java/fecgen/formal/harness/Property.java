package fecgen.formal.harness;

import java.util.List;

/**
 * A claim that a harness's output bad_{@code name} never rises.
 *
 * @param covers the outputs, less their cover_, that must be able to rise
 * @param probes the signals inside the core that it reads
 * @param scheduled whether it rests on the pipeline's fixed schedule
 */
public record Property(
    String name, String statement, List<String> covers, List<Probe> probes, boolean scheduled) {
  static Property of(String name, String statement, String... covers) {
    return new Property(name, statement, List.of(covers), List.of(), false);
  }

  Property reading(List<Probe> signals) {
    return new Property(name, statement, covers, signals, scheduled);
  }

  Property scheduled(boolean value) {
    return new Property(name, statement, covers, probes, value);
  }

  public String output() {
    return "bad_" + name;
  }

  public static String coverOutput(String cover) {
    return "cover_" + cover;
  }
}
