package fecgen.formal;

import static fecgen.formal.circuit.Aig.not;

import fecgen.formal.circuit.Aig;
import fecgen.formal.circuit.Simulation;
import java.util.ArrayList;
import java.util.List;

/** Proves guessed rules all together, giving up those that do not carry over to the next cycle. */
final class Induction {
  private Induction() {}

  /**
   * A signal that is proved never to fall: that the rules left hold whenever {@code live} does. It
   * is constant if nothing was proved. {@code live} must be low in the first cycle.
   */
  static int provedPart(Abc abc, int live, List<Integer> guesses, Deadline deadline) {
    Aig aig = abc.aig();
    Simulation start = new Simulation(aig, List.of(live));
    start.settle();
    if (start.low(live) != Simulation.EVERY_RUN) {
      throw new IllegalArgumentException("the induction would have no base");
    }
    List<Integer> rules = new ArrayList<>(guesses);
    rules.add(live);
    List<Integer> later = new ArrayList<>(aig.next(rules));
    rules.remove(rules.size() - 1);
    int liveNext = later.remove(later.size() - 1);
    // More losses than this mean that a needed rule is missing, and all the rest would follow.
    while (!rules.isEmpty() && 3 * rules.size() >= guesses.size()) {
      int breaksNext = aig.and(liveNext, not(aig.all(later)));
      Answer answer = abc.inAnyState(aig.all(List.of(live, aig.all(rules), breaksNext)), deadline);
      List<Integer> kept;
      if (answer instanceof Answer.Rises step) {
        kept = step.trace().highAtStart(aig.inAnyState(), later);
      } else if (answer instanceof Answer.Never) {
        // They carry over, so it remains that they hold after each reset.
        answer = abc.pdr(aig.and(not(live), breaksNext), deadline);
        return answer instanceof Answer.Never ? aig.implies(live, aig.all(rules)) : Aig.TRUE;
      } else {
        break;
      }
      for (int i = rules.size() - 1; i >= 0; i--) {
        if (!kept.contains(later.get(i))) {
          rules.remove(i);
          later.remove(i);
        }
      }
    }
    return Aig.TRUE;
  }
}
