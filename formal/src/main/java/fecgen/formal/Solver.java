package fecgen.formal;

import fecgen.formal.circuit.Aig;
import fecgen.formal.circuit.Circuit;
import fecgen.formal.harness.Harness;
import fecgen.formal.schedule.Invariants;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chooses the engines for the signals of one harness, and shares the time among them. */
final class Solver {
  private static final int MOST_LATCHES_FOR_DIAGRAMS = 160;
  private static final Duration FIRST_TURN = Duration.ofSeconds(2);
  private static final int ROUNDS = 10;

  private final Circuit circuit;
  private final Aig aig;
  private final Harness.Timing timing;
  private final Abc abc;
  private final Duration timeout;
  private final List<Integer> scheduled;
  private @Nullable Integer helper;

  /** The signals in {@code scheduled} may get help from the invariants of a fixed schedule. */
  Solver(
      Workspace workspace,
      Circuit circuit,
      Harness.Timing timing,
      List<Integer> scheduled,
      Duration timeout) {
    this.circuit = circuit;
    this.aig = circuit.aig();
    this.timing = timing;
    this.abc = new Abc(workspace, aig);
    this.scheduled = scheduled;
    this.timeout = timeout;
  }

  Answer solve(int signal) {
    if (timing.finite()) {
      Deadline deadline = Deadline.after(timeout);
      return firstOf(
          List.of(
              () -> new Exhaustion(circuit, signal, timing.transit()).run(deadline),
              () -> abc.unrolled(signal, timing.transit(), deadline)));
    }
    int invariant = scheduled.contains(signal) ? helper() : Aig.TRUE;
    Deadline deadline = Deadline.after(timeout);
    return firstOf(
        List.of(
            () -> withHelper(signal, invariant, deadline.share(0.6)),
            () -> inTurns(signal, deadline.share(0.75)),
            () -> abc.search(signal, deadline)));
  }

  /** No engine is best for all, so they take ever longer turns: an easy proof never waits long. */
  private Answer inTurns(int signal, Deadline deadline) {
    boolean isSmall = aig.cone(List.of(signal)).latches().size() <= MOST_LATCHES_FOR_DIAGRAMS;
    Answer answer = new Answer.Unknown(0);
    for (int round = 0; round < ROUNDS && answer instanceof Answer.Unknown; round++) {
      Duration turn = FIRST_TURN.multipliedBy(1L << (2 * round));
      answer =
          firstOf(
              List.of(
                  () -> abc.pdr(signal, deadline.atMost(turn)),
                  () -> isSmall ? abc.reach(signal, deadline.atMost(turn)) : new Answer.Unknown(0),
                  () -> abc.reducedPdr(signal, deadline.atMost(turn))));
    }
    return answer;
  }

  /** The invariant always holds, so the signal rises only if it can do so together with it. */
  private Answer withHelper(int signal, int invariant, Deadline deadline) {
    if (invariant == Aig.TRUE) {
      return new Answer.Unknown(0);
    }
    int both = aig.and(signal, invariant);
    Answer answer = abc.inAnyState(both, deadline);
    if (answer instanceof Answer.Rises) {
      answer = abc.pdr(both, deadline.share(0.1).atMost(FIRST_TURN.multipliedBy(4)));
    }
    return answer instanceof Answer.Never ? new Answer.Never("schedule invariants") : answer;
  }

  private int helper() {
    if (helper == null) {
      List<Integer> rules = Invariants.guess(circuit, scheduled, timing.transit(), timing.period());
      helper = Induction.provedPart(abc, circuit.output("live"), rules, Deadline.after(timeout));
    }
    return helper;
  }

  private static Answer firstOf(List<Supplier<Answer>> engines) {
    Answer answer = new Answer.Unknown(0);
    for (int i = 0; i < engines.size() && answer instanceof Answer.Unknown; i++) {
      answer = engines.get(i).get();
    }
    return answer;
  }
}
