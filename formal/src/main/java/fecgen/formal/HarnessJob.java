package fecgen.formal;

import fecgen.formal.circuit.Aiger;
import fecgen.formal.circuit.Circuit;
import fecgen.formal.circuit.Vcd;
import fecgen.formal.harness.Harness;
import fecgen.formal.harness.Probe;
import fecgen.formal.harness.Property;
import fecgen.hdlgen.verilog.Templates;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The properties of one harness. */
record HarnessJob(Harness harness, String sources) implements Job {
  @Override
  public List<String> names() {
    return harness.properties().stream().map(harness::nameOf).toList();
  }

  @Override
  public boolean restsOn(String role) {
    return role.equals(harness.group()) || !List.of("encoder", "decoder").contains(harness.group());
  }

  @Override
  public Map<String, String> files() {
    Map<String, ?> values =
        Map.of("top", harness.top(), "sources", sources, "cuts", harness.cuts());
    return Map.of(
        "harness/" + harness.top() + ".v",
        harness.verilog(),
        inFolder("elaborate.ys"),
        Templates.render("formal/elaborate", values));
  }

  @Override
  public String tracePath(String name) {
    return "traces/" + name + ".vcd";
  }

  @Override
  public void run(Session session) {
    List<Property> wanted =
        harness.properties().stream().filter(each -> session.wants(harness.nameOf(each))).toList();
    if (session.misclocked.stream().anyMatch(this::restsOn)) {
      giveUp(session, wanted, Verdict.UNCHECKED, "it needs one_clock");
    } else if (!wanted.isEmpty()) {
      session
          .step("building " + harness.top(), () -> elaborate(session))
          .ifPresentOrElse(
              circuit -> new Attempt(session, circuit, wanted).run(),
              () -> giveUp(session, wanted, Verdict.TIMED_OUT, "Yosys was too slow"));
    }
  }

  private void giveUp(Session session, List<Property> properties, Verdict verdict, String why) {
    for (Property property : properties) {
      session.findings.add(
          Finding.untried(harness.nameOf(property), property.statement(), verdict, why));
    }
  }

  private Optional<Circuit> elaborate(Session session) {
    if (!session.runYosys(inFolder("elaborate.ys"))) {
      return Optional.empty();
    }
    Workspace workspace = session.workspace;
    try {
      return Optional.of(
          Aiger.read(
              workspace.path(inFolder("circuit.aag")), workspace.path(inFolder("circuit.map"))));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read Yosys's circuit: " + e.getMessage(), e);
    }
  }

  private String inFolder(String file) {
    return harness.top() + "/" + file;
  }

  /** The work on an elaborated harness. */
  private final class Attempt {
    private final Session session;
    private final Circuit circuit;
    private final List<Property> properties;
    private final List<String> missing;
    private final RandomRuns runs;
    private final Solver solver;
    private final Map<String, Boolean> reached = new HashMap<>();

    Attempt(Session session, Circuit circuit, List<Property> properties) {
      this.session = session;
      this.circuit = circuit;
      this.properties = properties;
      missing = session.workspace.read(inFolder("missing.txt")).lines().toList();
      List<Integer> signals = new ArrayList<>();
      for (Property property : properties) {
        signals.add(circuit.output(property.output()));
        property.covers().forEach(name -> signals.add(cover(name)));
      }
      runs = new RandomRuns(circuit, harness.timing(), signals, Deadline.after(session.timeout));
      List<Integer> scheduled =
          properties.stream()
              .filter(property -> property.scheduled() && lostProbe(property).isEmpty())
              .map(property -> circuit.output(property.output()))
              .filter(signal -> !runs.raised(signal))
              .toList();
      solver = new Solver(session.workspace, circuit, harness.timing(), scheduled, session.timeout);
    }

    void run() {
      for (Property property : properties) {
        Optional<String> lost = lostProbe(property);
        if (lost.isPresent()) {
          giveUp(session, List.of(property), Verdict.UNCHECKED, "the RTL has no " + lost.get());
        } else {
          session.findings.add(
              session.step("proving " + harness.nameOf(property), () -> settle(property)));
        }
      }
    }

    private Optional<String> lostProbe(Property property) {
      return property.probes().stream()
          .map(Probe::path)
          .filter(path -> missing.contains(harness.top() + "/" + path))
          .findFirst();
    }

    private Finding settle(Property property) {
      Deadline clock = Deadline.after(session.timeout);
      String name = harness.nameOf(property);
      int bad = circuit.output(property.output());
      Answer answer =
          runs.raised(bad) ? new Answer.Rises("simulation", runs.trace(bad)) : solver.solve(bad);
      List<Finding.Cover> covers =
          property.covers().stream()
              .map(cover -> new Finding.Cover(cover, reaches(cover, answer)))
              .toList();
      Verdict verdict = Verdict.TIMED_OUT;
      Integer cycles = null;
      String detail = "";
      String trace = null;
      if (answer instanceof Answer.Never never) {
        boolean covered = covers.stream().allMatch(Finding.Cover::reached);
        verdict = covered ? Verdict.PROVED : Verdict.UNCOVERED;
        detail = never.method();
      } else if (answer instanceof Answer.Rises rises) {
        verdict = Verdict.FAILED;
        cycles = rises.trace().cycles().size();
        detail = rises.method();
        trace = tracePath(name);
        session.traces.put(trace, Vcd.of(harness.top(), circuit, rises.trace()));
      } else if (answer instanceof Answer.Unknown unknown && unknown.cycles() > 0) {
        verdict = Verdict.BOUNDED;
        cycles = unknown.cycles();
        detail = "bounded search";
      }
      return new Finding(
          name, property.statement(), verdict, cycles, detail, covers, trace, clock.secondsUsed());
    }

    /**
     * A solver is asked only when the cover is all that stands between a property and its proof.
     */
    private boolean reaches(String name, Answer property) {
      return runs.raised(cover(name))
          || (property instanceof Answer.Never
              && reached.computeIfAbsent(
                  name, unused -> solver.solve(cover(name)) instanceof Answer.Rises));
    }

    private int cover(String name) {
      return circuit.output(Property.coverOutput(name));
    }
  }
}
