package fecgen.hdlgen.syndrome;

import static fecgen.hdlgen.verilog.Syntax.bitsFor;
import static fecgen.hdlgen.verilog.Syntax.ceilDiv;

/**
 * The size and schedule of a Berlekamp-Massey solver; docs/datapath.md explains them. Cycles count
 * from the start of a step. A stage is the slots that pass through the elements together.
 *
 * @param isNormalised whether a step divides, which leaves one product a slot in place of two
 * @param elements the processing elements, each of which takes a slot a cycle
 * @param fold the cycles that a step takes
 * @param depth the registers in the loop of a step; at most {@code fold}
 * @param digitBits what a digit-serial multiplier takes in a clock cycle; 0 for a parallel one
 * @param copies the solvers that take words in turn
 * @param period the least cycles from one word to the next
 */
public record SyndromePlan(
    KeyEquation equation,
    boolean isNormalised,
    int elements,
    int fold,
    int depth,
    int digitBits,
    int copies,
    int period) {
  private static final int SHORTEST_DELAY_IN_RAM = 5;
  private static final int FEWEST_ERASURES_IN_RAM = 6;
  private static final int WIDEST_PIVOT_IN_RAM = 4;

  /** Whether it takes the odd syndromes alone, and gives only a locator. */
  public boolean isBinary() {
    return equation.isBinary();
  }

  /**
   * Whether the last pivot serves as the evaluator, which saves a third of the slots. The formula
   * fails at an erasure, and needs steps that keep the determinant of the two candidates.
   */
  public boolean usesPivot() {
    return isNormalised
        && equation.field().characteristic() == 2
        && !hasErasures()
        && !isExtended()
        && degree() > 1;
  }

  public boolean keepsEvaluator() {
    return !isBinary() && !usesPivot();
  }

  public boolean hasErasures() {
    return equation.erasures();
  }

  public boolean isExtended() {
    return equation.isExtended();
  }

  public int steps() {
    return equation.syndromes() / (isBinary() ? 2 : 1);
  }

  /** The highest degree that the locator of a good word can have; at least 1. */
  public int degree() {
    return Math.max(1, equation.syndromes() / (hasErasures() ? 1 : 2));
  }

  public int errorBits() {
    return bitsFor(equation.syndromes() / 2);
  }

  public int evenTerms() {
    return degree() / 2 + 1;
  }

  /** Where the locator starts, not counting the head. */
  public int firstLocatorSlot() {
    return steps() - 1 + (keepsEvaluator() ? degree() : 0);
  }

  /** Those of a candidate, without its head. */
  public int slots() {
    return Math.max(resultSlots(), firstLocatorSlot() + 1 + (isBinary() ? evenTerms() : 0));
  }

  public int resultSlots() {
    return degree() + 1 + (keepsEvaluator() ? degree() : 0);
  }

  public boolean isDigitSerial() {
    return digitBits > 0;
  }

  /** The clock cycles in each of the solver's own: one for each digit, and one for the result. */
  public int tickCycles() {
    return isDigitSerial() ? ceilDiv(equation.field().degree(), digitBits) + 1 : 1;
  }

  SyndromePlan with(int newCopies, int newPeriod) {
    return new SyndromePlan(
        equation, isNormalised, elements, fold, depth, digitBits, newCopies, newPeriod);
  }

  // Each step of depth buys a register in the loop, the most useful first.

  public boolean registersOperands() {
    return isNormalised || isDigitSerial() || depth >= 4;
  }

  public boolean registersProducts() {
    return !isDigitSerial() && depth >= (isNormalised ? 4 : 3);
  }

  public boolean splitsQuotient() {
    return isNormalised && depth >= 5;
  }

  /** When the head's inverse appears. In cycle 0, the table is read as the head is written. */
  public int inverseCycle() {
    return isNormalised && depth >= 6 ? 1 : 0;
  }

  public boolean registersResults() {
    return depth >= (isNormalised ? 7 : 5);
  }

  public boolean registersQuotient() {
    return isNormalised && depth >= 8;
  }

  /** When the first slots reach the multipliers. */
  public int multiplyCycle() {
    return isNormalised
        ? 2 + inverseCycle() + count(splitsQuotient()) + count(registersQuotient())
        : count(fold > 1);
  }

  /** When they enter the elements. */
  public int readCycle() {
    return multiplyCycle() - count(registersOperands());
  }

  public int elementLatency() {
    return count(registersOperands()) + count(registersProducts()) + count(registersResults());
  }

  /** When they leave the elements. */
  public int resultCycle() {
    return readCycle() + elementLatency();
  }

  public int entryStage() {
    return fold - elementLatency() - 1;
  }

  /** Those of the row's shift register. */
  public int stages() {
    return Math.max(ceilDiv(slots(), elements), entryStage() + 1);
  }

  public int pivotDelay() {
    return fold - count(registersOperands());
  }

  /** Where the pivot's registers would not have to hold the evaluator all the same. */
  public boolean pivotInRam() {
    return registersOperands()
        && pivotDelay() >= SHORTEST_DELAY_IN_RAM
        && elements * copies <= WIDEST_PIVOT_IN_RAM * 2
        && (!usesPivot() || shiftsEvaluatorOut());
  }

  /** Whether a multiplier in each element is cheaper than one at each term of the searches. */
  public boolean scalesInLoop() {
    int terms = isBinary() ? degree() + 1 : 2 * degree() + 1;
    return equation.firstPoint() != 1 && !hasErasures() && 3 * elements * copies <= terms;
  }

  /** The FIFO's read ends in cycle 1. */
  public boolean hasErasureFifo() {
    return hasErasures()
        && steps() >= FEWEST_ERASURES_IN_RAM
        && equation.word().lanes() * copies == 1
        && inverseCycle() == 1;
  }

  /** There is room for the erasures of two words. */
  public int erasureFifoDepth() {
    return 1 << bitsFor(2 * steps());
  }

  public int resultStages() {
    return ceilDiv(resultSlots(), elements);
  }

  /** The cycles from the first result leaving the elements to all of them being in registers. */
  public int oldestResult() {
    return resultStages() - count(registersResults());
  }

  /** The stages that must follow the row's lowest, to keep the first results that long. */
  public int tailStages() {
    return Math.max(0, oldestResult() - 1 - entryStage());
  }

  /** When the last step gives the locator. */
  public int locatorCycle() {
    return resultCycle() + oldestResult();
  }

  public int evaluatorTerms() {
    return degree() + count(usesPivot());
  }

  /** The evaluator is of no use at check positions, so its next can often shift in meanwhile. */
  public boolean shiftsEvaluatorOut() {
    return usesPivot()
        && copies == 1
        && elements < evaluatorTerms()
        && (scalesInLoop() || equation.firstPoint() == 1)
        && pivotStages()
            <= period - equation.word().messageBeats() + count(!equation.searchesLastFirst());
  }

  /** The width of the evaluator's port. */
  public int evaluatorSymbols() {
    return shiftsEvaluatorOut() ? elements : evaluatorTerms();
  }

  /** When the last step gives the evaluator, or the end of it. */
  public int evaluatorCycle() {
    return shiftsEvaluatorOut() ? multiplyCycle() + pivotStages() - 1 : locatorCycle();
  }

  /** The cycles by then since the port's lowest symbol left the elements. */
  public int oldestPivot() {
    int lowest = evaluatorTerms() + 1 - evaluatorSymbols();
    return evaluatorCycle() - multiplyCycle() - lowest / elements;
  }

  private int pivotStages() {
    return evaluatorTerms() / elements + 1;
  }

  /** The next word may cut the last step short, but not below this. */
  public int lastStepCycles() {
    return locatorCycle() + 1;
  }

  /** The clock cycles from one solver's start to its locator, and so to its next start. */
  public int latency() {
    return 1 + tickCycles() * ((steps() - 1) * fold + locatorCycle());
  }

  public boolean countsPhases() {
    return fold > 1;
  }

  public int phaseBits() {
    return bitsFor(fold - 1);
  }

  /** The sequencer numbers the slots from the first step's lowest. */
  public int slotBits() {
    return bitsFor(Math.max(steps(), steps() - 1 + (fold - 1) * elements));
  }

  private static int count(boolean condition) {
    return condition ? 1 : 0;
  }
}
