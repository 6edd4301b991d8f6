package fecgen.hdlgen.family.ag;

import fecgen.hdlgen.verilog.Syntax;

/**
 * The engine's fixed schedule, and the widths of its books. Templates know it as $plan.
 *
 * <p>One step loads the locators; with erasures, one follows for each point; then one for each pole
 * order, down to 0; and the last sends the word on. A <i>tick</i> is a cycle within a step, and a
 * <i>stage</i> is a cycle after the sequencer.
 */
public record EnginePlan(CurveLayout curve, boolean erasures) {
  private static final int BALLOT_STAGE = 4;
  private static final int LOCATOR_STAGE = 8;

  /** A multiple of the order of x, so that each row starts in its own residue. */
  public int getFirstOrder() {
    return getFirstDegree() * curve.getLanes();
  }

  /** High enough for the last function of the basis of all words. */
  public int getFirstDegree() {
    return curve.getFibres() - 1 + Syntax.ceilDiv(curve.orders().highestLeast(), curve.getLanes());
  }

  /** The step that votes on this pole order and updates the locators for it. */
  int stepOf(int order) {
    return 1 + (erasures ? curve.getPoints() : 0) + getFirstOrder() - order;
  }

  public int getSteps() {
    return stepOf(0) + 2;
  }

  public int getLastPollTick() {
    return curve.getLanes() - 1;
  }

  public int getDecisionTick() {
    return getLastPollTick() + BALLOT_STAGE + 1;
  }

  public int getFirstSweepTick() {
    return getDecisionTick() + 1;
  }

  public int getLastSweepTick() {
    return getDecisionTick() + curve.getPoints();
  }

  /** Where a row's new discrepancy is known. */
  public int getMeasuredStage() {
    return LOCATOR_STAGE + curve.getCoefficientCycles();
  }

  public int getStepCycles() {
    return getLastSweepTick() + getMeasuredStage() + 1;
  }

  /** For which the engine is busy after its start. */
  int cycles() {
    return getSteps() * getStepCycles();
  }

  /** From the start to the last fibre out. */
  int latency() {
    return 1 + cycles() - getStepCycles() + getLastSweepTick() + LOCATOR_STAGE + 1;
  }

  public int getTickBits() {
    return Syntax.bitsFor(getStepCycles() - 1);
  }

  public int getStepBits() {
    return Syntax.bitsFor(getSteps() - 1);
  }

  /**
   * For a signed degree. A locator's pole order is at most n above that of its y, and the step's
   * order adds to that.
   */
  public int getDegreeBits() {
    return 1 + Syntax.bitsFor(2 * getFirstDegree() + 2);
  }

  /** No weight is above the number of fibres. */
  public int getMarginBits() {
    return Syntax.bitsFor(curve.getPoints());
  }

  public int getCountBits() {
    return Syntax.bitsFor(curve.getPoints());
  }

  public String tick(int value) {
    return Syntax.number(getTickBits(), value);
  }

  public String step(int value) {
    return Syntax.number(getStepBits(), value);
  }

  public String degree(int value) {
    return (value < 0 ? "-" : "") + Syntax.number(getDegreeBits(), Math.abs(value));
  }

  /** The change of degree from an order of this residue to the order below. */
  public String descent(int residue) {
    return degree(curve.orders().degree(residue - 1) - curve.orders().degree(residue));
  }
}
