package fecgen.hdlgen.rs;

import static java.util.stream.Collectors.joining;

import fecgen.hdlgen.verilog.Syntax;
import java.util.List;

/** What the folded solver's rows hold before the first step. A pair is named "p" or "q". */
public final class FirstSlots {
  /** The residual of a check symbol, or else a constant. */
  public record Content(int check, int constant) {
    static Content of(int constant) {
      return new Content(-1, constant);
    }

    public boolean isResidual() {
      return check >= 0;
    }
  }

  private static final Content ZERO = Content.of(0);

  private final SolverPlan plan;
  private final List<Integer> discrepancies;

  /** {@code discrepancies} are those of p, the pair (N, E) = (1, 0), at the check positions. */
  FirstSlots(SolverPlan plan, List<Integer> discrepancies) {
    this.plan = plan;
    this.discrepancies = discrepancies;
  }

  /** What passes through a lane, far enough to fill its ring and to leave only zeros. */
  public List<Content> inLane(String pair, int lane) {
    int length = plan.fold();
    while (length > plan.ringLength(lane) && at(pair, length - 1, lane).equals(ZERO)) {
      length--;
    }
    return Syntax.upTo(length).stream().map(row -> at(pair, row, lane)).toList();
  }

  /** The cycles in which anything but 0 passes. */
  public List<Integer> rows() {
    return Syntax.between(
        plan.slot(plan.erasureSteps()).row(), plan.slot(plan.steps() + 1).row() + 1);
  }

  public List<Integer> constants(String pair, int row) {
    return Syntax.upTo(plan.lanes()).stream().map(lane -> at(pair, row, lane).constant()).toList();
  }

  /** Binary digits that mark the lanes with a residual, lane 0 last. */
  public String residualLanes(int row) {
    return Syntax.upTo(plan.lanes()).stream()
        .map(i -> at("q", row, plan.lanes() - 1 - i).isResidual() ? "1" : "0")
        .collect(joining());
  }

  private Content at(String pair, int row, int lane) {
    boolean isP = pair.equals("p");
    int check = row * plan.lanes() + lane - plan.erasureSteps();
    if (check >= 0 && check < plan.checks()) {
      return isP ? Content.of(discrepancies.get(check)) : new Content(check, 0);
    }
    // E_0 and N_0 follow the discrepancies.
    return check == plan.checks() + (isP ? 1 : 0) ? Content.of(1) : ZERO;
  }
}
