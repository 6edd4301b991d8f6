package fecgen.hdlgen.rs;

import static fecgen.hdlgen.verilog.Syntax.bitsFor;
import static fecgen.hdlgen.verilog.Syntax.ceilDiv;

import fecgen.hdlgen.pipeline.QueuePlan;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import java.util.List;

/**
 * The folded solver's size and schedule; docs/datapath.md explains them.
 *
 * @param erasureSteps the steps kept for erased message symbols
 * @param lanes the slots worked on at once
 * @param fold the cycles that a step takes
 * @param copies the solvers that take words in turn
 * @param period the least cycles from one word to the next
 */
public record SolverPlan(
    WordShape word, int erasureSteps, int lanes, int fold, int copies, int period)
    implements QueuePlan {
  /** Where a slot passes: in which lane, and in which cycle of a step. */
  public record Slot(int lane, int row) {}

  private static final int FOLD_FOR_ALL_STAGES = 6;
  private static final int SHORTEST_RING_IN_RAM = 7;
  private static final int SHORTEST_RING_OF_P_IN_RAM = 4;
  private static final int FEWEST_ERASURES_IN_RAM = 6;

  /** The fewest lanes that keep line rate, as deeply pipelined as time allows. */
  public static SolverPlan smallest(WordShape word, boolean erasures) {
    return smallest(word, erasures, word.beats());
  }

  public static SolverPlan smallest(WordShape word, boolean erasures, int period) {
    SolverPlan quickest = quickest(word, erasures, period);
    for (int lanes = 1; lanes < quickest.lanes; lanes++) {
      int needed = ceilDiv(quickest.lanes, lanes);
      for (int fold = Math.max(needed, FOLD_FOR_ALL_STAGES); fold >= needed; fold--) {
        SolverPlan plan = quickest.reshaped(lanes, fold);
        if (plan.keepsLineRate()) {
          return plan;
        }
      }
    }
    return quickest;
  }

  /** One step a cycle. */
  public static SolverPlan quickest(WordShape word, boolean erasures) {
    return quickest(word, erasures, word.beats());
  }

  public static SolverPlan quickest(WordShape word, boolean erasures, int period) {
    int erasureSteps = erasures ? Math.min(word.dimension(), word.checks()) : 0;
    int copies = ceilDiv(word.checks() + erasureSteps, period);
    SolverPlan plan = new SolverPlan(word, erasureSteps, 1, 1, copies, period);
    return plan.reshaped(plan.slots(), 1);
  }

  private SolverPlan reshaped(int newLanes, int newFold) {
    return new SolverPlan(word, erasureSteps, newLanes, newFold, copies, period);
  }

  private boolean keepsLineRate() {
    int lastStep = Math.max(resultRows(), 1 + rankDelay());
    return (steps() - 1) * fold + lastStep <= period * copies;
  }

  /** If so, a word's results are still to be read on the cycle that writes the next word's. */
  public boolean finishesEveryCycle() {
    return word.beats() * copies == 1;
  }

  public int checks() {
    return word.checks();
  }

  public boolean hasErasures() {
    return erasureSteps > 0;
  }

  public int steps() {
    return erasureSteps + checks();
  }

  /** The highest degree that the locator of a good word can have; at least 1. */
  public int degree() {
    return Math.max(1, steps() / 2);
  }

  /** Those of E and N together. */
  public int coefficients() {
    return 2 * degree() + 1;
  }

  /** Each step drops a discrepancy and may add two coefficients. */
  private int slots() {
    return Syntax.upTo(steps()).stream()
        .mapToInt(step -> steps() - step + Math.min(2 * step + 4, coefficients()))
        .max()
        .orElseThrow();
  }

  /** The number of the slot in lane 0 during a step's last cycle. */
  public int slotAtTail(int step) {
    return step + (fold - 1) * lanes;
  }

  public int slotBits() {
    return bitsFor(Math.max(steps(), slotAtTail(steps() - 1)));
  }

  public int phaseBits() {
    return bitsFor(fold - 1);
  }

  public int errorBits() {
    return bitsFor(checks() / 2);
  }

  // A slot has fold - 1 cycles to come round, and its ring needs one. Each cycle to spare buys a
  // register in the lanes, the most useful first.

  public boolean registersOperands() {
    return fold >= 3;
  }

  public boolean registersProducts() {
    return fold >= 4;
  }

  public boolean registersHalves() {
    return fold >= 5;
  }

  public boolean registersResults() {
    return fold >= FOLD_FOR_ALL_STAGES;
  }

  public int operandDelay() {
    return registersOperands() ? 1 : 0;
  }

  /** The cycles from the head reaching the lanes to the update of the ranks. */
  public int rankDelay() {
    return operandDelay() + (registersProducts() ? 1 : 0);
  }

  /** Whether there is time to put clock enables in registers. */
  public boolean looksAhead() {
    return registersOperands();
  }

  public int laneLatency() {
    return Math.max(0, Math.min(fold, FOLD_FOR_ALL_STAGES) - 2);
  }

  /** The cycles from the lanes' results back into this lane. */
  public int ringLength(int lane) {
    return Math.max(1, fold - laneLatency() - (lane == lanes - 1 ? 1 : 0));
  }

  /** In RAM the residuals come one a cycle, and the first step must be over before the next do. */
  public boolean ringsInRam() {
    return ringLength(lanes - 1) >= SHORTEST_RING_IN_RAM
        && word.lanes() == 1
        && fold <= period - checks();
  }

  /** Where the rings are registers, those lanes whose p goes through RAM all the same. */
  public int lanesOfPInRam() {
    return ringLength(0) >= SHORTEST_RING_OF_P_IN_RAM && lanes > 2 ? lanes - 1 : 0;
  }

  /** The cycles from the sequencer to the lanes. */
  public int ringLead() {
    return ringsInRam() ? 2 : 0;
  }

  public boolean ringsCountCycles() {
    return laneLatency() > 0;
  }

  /** Whether the erased points wait in RAM. Its read takes three cycles to reach the next one. */
  public boolean queuesErasures() {
    return erasureSteps >= FEWEST_ERASURES_IN_RAM && word.lanes() == 1 && fold >= 3;
  }

  /** There is room for the erasures of two words. */
  @Override
  public int queueDepth() {
    return queuesErasures() ? 1 << Syntax.bitsFor(2 * erasureSteps) : 0;
  }

  public int erasedPointDelay() {
    return queuesErasures() ? 1 : 0;
  }

  public boolean clearsHead() {
    return hasErasures() && fold > 1;
  }

  public Slot slot(int number) {
    return new Slot(number % lanes, number / lanes);
  }

  /** The cycles of the last step that carry coefficients; they follow the one discrepancy left. */
  public int resultRows() {
    return ceilDiv(coefficients() + 1, lanes);
  }

  public List<Integer> resultLanes() {
    return Syntax.between(resultRows() > 1 ? 0 : 1, Math.min(lanes, coefficients() + 1));
  }

  /** Those of them in which a coefficient of E passes. */
  public List<Integer> locatorLanes() {
    return Syntax.upTo(degree() + 1).stream()
        .map(i -> slot(2 * i + 1).lane())
        .distinct()
        .sorted()
        .toList();
  }

  /** The highest coefficient first. */
  public List<Slot> numeratorSlots() {
    return Syntax.upTo(degree()).stream().map(i -> slot(2 * (degree() - i))).toList();
  }

  /** N is of no use at check positions, so it can often go straight into its evaluator. */
  boolean canLoadNumeratorInTurn() {
    return copies == 1
        && resultRows() > 1
        && resultRows() <= word.beats() - word.messageBeats() + 1;
  }

  /** The cycles from the start to the polynomials. */
  int latency() {
    return lastHead() + laneLatency() + resultRows() + (copies > 1 ? 1 : 0);
  }

  /** The cycles from the start to the verdict. The error count is one later. */
  int verdictLatency() {
    return copies > 1 ? latency() : lastHead() + rankDelay() + 1;
  }

  private int lastHead() {
    return 1 + ringLead() + (steps() - 1) * fold;
  }
}
