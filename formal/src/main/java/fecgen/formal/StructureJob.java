package fecgen.formal;

import fecgen.hdlgen.verilog.Templates;
import java.util.List;
import java.util.Map;

/** The rules that can be read off a top's netlist. */
record StructureJob(String role, String top, String sources) implements Job {
  private static final String ONE_CLOCK = "one_clock";
  private static final String NO_PATH = "no_combinational_path";

  @Override
  public List<String> names() {
    return List.of(role + "." + ONE_CLOCK, role + "." + NO_PATH);
  }

  @Override
  public boolean restsOn(String other) {
    return role.equals(other);
  }

  @Override
  public Map<String, String> files() {
    return Map.of(
        script(), Templates.render("formal/structure", Map.of("top", top, "sources", sources)));
  }

  @Override
  public String tracePath(String name) {
    return "traces/" + name + ".txt";
  }

  @Override
  public void run(Session session) {
    Deadline clock = Deadline.after(session.timeout);
    boolean done = session.step("reading the " + role, () -> session.runYosys(script()));
    if (!done || !listed(session, ONE_CLOCK).isEmpty()) {
      session.misclocked.add(role);
    }
    // This one is reported unasked if it fails, as the others rest on it.
    if (session.wants(role + "." + ONE_CLOCK) || session.misclocked.contains(role)) {
      report(session, done, ONE_CLOCK, "All state changes on the rising edge of aclk.", clock);
    }
    if (session.wants(role + "." + NO_PATH)) {
      report(session, done, NO_PATH, "Each path from an input to an output has a register.", clock);
    }
  }

  private void report(Session session, boolean done, String rule, String text, Deadline clock) {
    String name = role + "." + rule;
    if (!done) {
      session.findings.add(Finding.untried(name, text, Verdict.TIMED_OUT, "Yosys was too slow"));
      return;
    }
    List<String> culprits = listed(session, rule);
    boolean connected = !listed(session, "reached").isEmpty();
    Verdict verdict = connected ? Verdict.PROVED : Verdict.UNCOVERED;
    String trace = null;
    if (!culprits.isEmpty()) {
      verdict = Verdict.FAILED;
      trace = tracePath(name);
      session.traces.put(
          trace, "These break the rule: " + text + "\n" + String.join("\n", culprits) + "\n");
    }
    List<Finding.Cover> covers = List.of(new Finding.Cover("inputs_reach_outputs", connected));
    session.findings.add(
        new Finding(name, text, verdict, null, "netlist", covers, trace, clock.secondsUsed()));
  }

  private List<String> listed(Session session, String list) {
    return session.workspace.read(top + "/" + list + ".txt").lines().sorted().toList();
  }

  private String script() {
    return top + "/structure.ys";
  }
}
