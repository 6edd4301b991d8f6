package fecgen.hdlgen.algebraic;

import static fecgen.hdlgen.verilog.Syntax.bitsFor;
import static fecgen.hdlgen.verilog.Syntax.ceilDiv;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.field.Inverter;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;

/**
 * The folded solver's size and schedule; docs/datapath.md explains them.
 *
 * @param erasureSteps the steps kept for erased message symbols
 * @param elements the processing elements, each of which takes a slot a cycle
 * @param fold the cycles that a step takes
 * @param copies the solvers that take words in turn
 * @param period the least cycles from one word to the next
 * @param inverts whether the field is small enough for a table of inverses
 */
public record SolverPlan(
    WordShape word,
    int erasureSteps,
    int elements,
    int fold,
    int copies,
    int period,
    boolean inverts) {
  /** Where a slot passes: in which element, and in which cycle of a step. */
  public record Slot(int element, int row) {}

  private static final int FOLD_FOR_ALL_STAGES = 6;
  private static final int FOLD_FOR_QUOTIENT = 8;
  private static final int FEWEST_TO_NORMALISE = 3;
  private static final int SHORTEST_DELAY_IN_RAM = 7;
  private static final int SHORTEST_DELAY_OF_P_IN_RAM = 4;
  private static final int FEWEST_ERASURES_IN_RAM = 6;

  /** The smallest plan, or for the least latency one that takes a step a cycle. */
  public static SolverPlan of(
      Field field, WordShape word, boolean erasures, int period, CoreOptions.Optimize optimize) {
    int erasureSteps = erasures ? Math.min(word.dimension(), word.checks()) : 0;
    int copies = ceilDiv(word.checks() + erasureSteps, period);
    var unshaped =
        new SolverPlan(word, erasureSteps, 1, 1, copies, period, Inverter.usesTable(field));
    SolverPlan quickest = unshaped.reshaped(unshaped.slots(), 1);
    return optimize == CoreOptions.Optimize.LATENCY ? quickest : smallest(quickest);
  }

  /** The fewest elements that keep line rate, as deeply pipelined as time allows. */
  private static SolverPlan smallest(SolverPlan quickest) {
    for (int elements = 1; elements < quickest.elements; elements++) {
      int needed = ceilDiv(quickest.elements, elements);
      for (int fold = Math.max(needed, FOLD_FOR_ALL_STAGES); fold >= needed; fold--) {
        SolverPlan plan = quickest.reshaped(elements, fold);
        if (plan.keepsLineRate()) {
          return plan;
        }
      }
    }
    return quickest;
  }

  private SolverPlan reshaped(int newElements, int newFold) {
    return new SolverPlan(word, erasureSteps, newElements, newFold, copies, period, inverts);
  }

  /** The same solver with its words as close as they can be, but at least this far apart. */
  public SolverPlan hastened(int least) {
    int needed = Math.max(ceilDiv(cycles(), copies), slotsInRam() ? fold + checks() : 0);
    return new SolverPlan(
        word, erasureSteps, elements, fold, copies, Math.max(least, needed), inverts);
  }

  private boolean keepsLineRate() {
    return cycles() <= period * copies;
  }

  private int cycles() {
    return (steps() - 1) * fold + lastStepCycles();
  }

  /** The next word may cut the last step short, but not below this. */
  public int lastStepCycles() {
    return Math.max(resultRows(), 1 + rankDelay());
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
  public int slots() {
    return Syntax.upTo(steps()).stream()
        .mapToInt(step -> steps() - step + Math.min(2 * step + 4, coefficients()))
        .max()
        .orElseThrow();
  }

  /** The number of the slot in element 0 during a step's last cycle. */
  public int slotAtStepEnd(int step) {
    return step + (fold - 1) * elements;
  }

  public int slotBits() {
    return bitsFor(Math.max(steps(), slotAtStepEnd(steps() - 1)));
  }

  public int phaseBits() {
    return bitsFor(fold - 1);
  }

  public int errorBits() {
    return bitsFor(checks() / 2);
  }

  /**
   * Whether a step divides, which saves a multiplier in each element. The division needs the time,
   * and itself costs as much as two elements save.
   */
  public boolean isNormalised() {
    return inverts && fold >= FOLD_FOR_QUOTIENT && elements >= FEWEST_TO_NORMALISE;
  }

  /** Whether the quotient is ready before its step is. */
  public boolean quotientWaits() {
    return fold > FOLD_FOR_QUOTIENT;
  }

  // A slot has fold - 1 cycles to come round, and storing it takes one. Each cycle to spare buys a
  // register in the elements, the most useful first.

  public boolean registersOperands() {
    return fold >= 3 && !isNormalised();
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

  /** The cycles from the first slot reaching the elements to the update of the ranks. */
  public int rankDelay() {
    return operandDelay() + (registersProducts() ? 1 : 0);
  }

  public int elementLatency() {
    return Math.max(0, Math.min(fold, FOLD_FOR_ALL_STAGES) - (isNormalised() ? 3 : 2));
  }

  /**
   * The cycles of a step that a slot spends outside the elements. The top element's has one less.
   */
  public int elementWait() {
    return fold - elementLatency();
  }

  /**
   * In RAM the remainder comes a symbol a cycle, and the first step must be over before the next
   * does.
   */
  public boolean slotsInRam() {
    return elementWait() - 1 >= SHORTEST_DELAY_IN_RAM
        && word.lanes() == 1
        && fold <= period - checks();
  }

  /**
   * Where the slots are in registers, those elements whose p goes through RAM all the same. Two of
   * them give up their RAM to a table of inverses.
   */
  public int elementsWithPInRam() {
    int inRam = elements - (isNormalised() ? 3 : 1);
    return elementWait() >= SHORTEST_DELAY_OF_P_IN_RAM && inRam > 1 ? inRam : 0;
  }

  /** The cycles from the sequencer to the elements. */
  public int ramLead() {
    return slotsInRam() ? 2 : 0;
  }

  /** Whether the elements have registers, which leaves time for clock enables in registers too. */
  public boolean countsPhases() {
    return elementLatency() > 0;
  }

  /** Whether the erased points wait in RAM. Its read takes three cycles to reach the next one. */
  public boolean hasErasureFifo() {
    return erasureSteps >= FEWEST_ERASURES_IN_RAM && word.lanes() == 1 && fold >= 3;
  }

  /** There is room for the erasures of two words. */
  public int erasureFifoDepth() {
    return hasErasureFifo() ? 1 << Syntax.bitsFor(2 * erasureSteps) : 0;
  }

  public int erasedPointDelay() {
    return hasErasureFifo() && ramLead() + operandDelay() > 0 ? 1 : 0;
  }

  /** The factors get a register even where the products have none, if they are known in time. */
  public boolean registersFactors() {
    return registersProducts() || ramLead() + operandDelay() > erasedPointDelay();
  }

  /** The cycles from the sequencer to the logic that works out the factors. */
  public int factorLag() {
    return ramLead() + operandDelay() - (registersFactors() && !registersProducts() ? 1 : 0);
  }

  public boolean clearsFirstSlot() {
    return hasErasures() && fold > 1;
  }

  public Slot slot(int number) {
    return new Slot(number % elements, number / elements);
  }

  /** The cycles of the last step that carry coefficients; they follow the one discrepancy left. */
  public int resultRows() {
    return ceilDiv(coefficients() + 1, elements);
  }

  /**
   * N is of no use at check positions, so it can often go straight into the block that evaluates
   * it.
   */
  boolean canLoadEvaluatorInTurn() {
    return copies == 1
        && resultRows() > 1
        && resultRows() <= word.beats() - word.messageBeats() + 1;
  }

  /** The cycles from the start to the polynomials. */
  int latency() {
    return lastStepStart() + elementLatency() + resultRows() + (copies > 1 ? 1 : 0);
  }

  /** The cycles from the start to out_solvable. The error count is one later. */
  int solvableLatency() {
    return copies > 1 ? latency() : lastStepStart() + rankDelay() + 1;
  }

  private int lastStepStart() {
    return 1 + ramLead() + (steps() - 1) * fold;
  }
}
