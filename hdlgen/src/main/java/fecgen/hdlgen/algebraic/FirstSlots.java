package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.verilog.Syntax;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * What the folded solver's rows hold before the first step. A "row" here is the slots that pass
 * through the processing elements in one cycle.
 *
 * @param discrepancies those of p, which starts as (N, E) = (constant, 0), at the check positions
 */
public record FirstSlots(SolverPlan plan, int constant, List<Integer> discrepancies) {
  /** The cycles in which anything but 0 passes. */
  public List<Integer> rows() {
    return Syntax.between(
        plan.slot(plan.erasureSteps()).row(), plan.slot(plan.steps() + 1).row() + 1);
  }

  /** E_0 and N_0 follow the discrepancies. */
  public List<Integer> ofP(int row) {
    return each(
        row,
        check ->
            isCheck(check) ? discrepancies.get(check) : check == plan.checks() + 1 ? constant : 0);
  }

  /** All of p that goes to the elements from {@code element} up. */
  public List<Integer> ofPFrom(int element) {
    return Syntax.upTo(plan.fold()).stream()
        .flatMap(row -> ofP(row).stream().skip(element))
        .toList();
  }

  /** With 0 where the remainder goes. */
  public List<Integer> ofQ(int row) {
    return each(row, check -> check == plan.checks() ? 1 : 0);
  }

  /** A bit for each element whose slot of q holds a symbol of the remainder. */
  public List<Integer> remainderFlags(int row) {
    return each(row, check -> isCheck(check) ? 1 : 0);
  }

  private boolean isCheck(int check) {
    return check >= 0 && check < plan.checks();
  }

  private List<Integer> each(int row, IntUnaryOperator byCheck) {
    int first = row * plan.elements() - plan.erasureSteps();
    return IntStream.range(first, first + plan.elements()).map(byCheck).boxed().toList();
  }
}
