package fecgen.formal;

import fecgen.formal.circuit.Aig;
import fecgen.formal.circuit.Aiger;
import fecgen.formal.circuit.Trace;
import fecgen.tools.Tool;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** ABC's engines, each asked whether one signal of a circuit can rise. */
record Abc(Workspace workspace, Aig aig) {
  private static final Pattern STATUS = Pattern.compile("Status = (-?\\d+) ");
  private static final Pattern CLEARED = Pattern.compile("(?m)^ *(\\d+) \\+ : Var =");

  /** Property-directed reachability, which finds an inductive invariant and checks it. */
  Answer pdr(int signal, Deadline deadline) {
    return ask("pdr", "pdr", signal, deadline);
  }

  /** The same, after merging the signals that induction shows to be equal. */
  Answer reducedPdr(int signal, Deadline deadline) {
    return ask("scorr and pdr", "scorr; dc2; pdr", signal, deadline);
  }

  /** Finds every reachable state, as a decision diagram. */
  Answer reach(int signal, Deadline deadline) {
    return ask("reachability", "scorr; dc2; &get; &reachy", signal, deadline);
  }

  /** Searches ever deeper until the time is up. */
  Answer search(int signal, Deadline deadline) {
    // Were the search not to start, the last engine's log would be read as its own.
    workspace.forgetLogOf(Tool.YOSYS_ABC);
    Answer answer = ask("bounded search", "bmc3 -v", signal, deadline);
    if (answer instanceof Answer.Unknown) {
      // It prints a line for each cycle that it has cleared.
      Matcher cleared = CLEARED.matcher(workspace.logOf(Tool.YOSYS_ABC));
      return new Answer.Unknown(
          cleared.results().mapToInt(line -> Integer.parseInt(line.group(1)) + 1).max().orElse(0));
    }
    return answer;
  }

  /** Whether it can be 1 in any state, reachable or not. A trace is then for that circuit. */
  Answer inAnyState(int signal, Deadline deadline) {
    return new Abc(workspace, aig.inAnyState()).ask("SAT", "dsat", signal, deadline);
  }

  /** For a signal that cannot rise after its first {@code cycles}: one SAT problem. */
  Answer unrolled(int signal, int cycles, Deadline deadline) {
    boolean clocked = !aig.cone(List.of(signal)).latches().isEmpty();
    String unroll = clocked ? "frames -i -F " + cycles + "; orpos; " : "";
    return ask("SAT", unroll + (clocked ? "dc2; dsat" : "iprove"), signal, deadline);
  }

  private Answer ask(String method, String commands, int signal, Deadline deadline) {
    if (signal == Aig.FALSE) {
      return new Answer.Never("same structure");
    }
    if (deadline.hasPassed()) {
      return new Answer.Unknown(0);
    }
    workspace.write("goal.aig", Aiger.write(aig, signal));
    workspace.write("goal.cex", new byte[0]);
    String script = "read goal.aig; " + commands + "; print_status; write_cex -a goal.cex";
    // -s: no start-up file of the user's may change what the commands mean.
    String log = workspace.run(Tool.YOSYS_ABC, List.of("-s", "-c", script), deadline).orElse("");
    Matcher status = STATUS.matcher(log);
    if (!status.find()) {
      return new Answer.Unknown(0);
    }
    return switch (status.group(1)) {
      case "1" -> new Answer.Never(method);
      case "0" ->
          new Answer.Rises(
              method, Trace.parse(workspace.read("goal.cex"), aig, signal).upTo(aig, signal));
      default -> new Answer.Unknown(0);
    };
  }
}
