package fecgen.hdlgen.syndrome;

import static fecgen.hdlgen.verilog.Syntax.ceilDiv;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.field.FieldUnits;
import fecgen.hdlgen.field.Inverter;
import fecgen.model.field.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses a Berlekamp-Massey solver, by a rough count of its logic cells. */
public final class SyndromePlanner {
  private static final int DEEPEST_PLAIN = 5;
  private static final int SHALLOWEST_NORMALISED = 3;
  private static final int DEEPEST_NORMALISED = 8;

  /**
   * A register that the loop lacks slows the whole decoder, so it counts as this much more area.
   */
  private static final double PRICE_OF_A_MISSING_REGISTER = 0.1;

  private static final int DIGIT_SERIAL_DEPTH = 3;

  /** As measured on an iCE40 over GF(256). Only their ratios matter. */
  private static final List<Integer> MHZ_BY_DEPTH = List.of(115, 135, 165);

  private static final int CONTROL_CELLS = 60;

  private final KeyEquation equation;
  private final int limit;

  private SyndromePlanner(KeyEquation equation, int limit) {
    this.equation = equation;
    this.limit = limit;
  }

  /**
   * The plan for words that may take up to {@code limit} cycles each. Its own period is as short as
   * it can be, but no less than {@code least}.
   */
  public static SyndromePlan plan(
      KeyEquation equation, int least, int limit, CoreOptions.Optimize optimize) {
    var planner = new SyndromePlanner(equation, limit);
    SyndromePlan best =
        optimize == CoreOptions.Optimize.LATENCY ? planner.quickest() : planner.smallest();
    return best.with(best.copies(), Math.max(least, ceilDiv(best.latency(), best.copies())));
  }

  /** The least time from a word to its errors, given the clock that each depth allows. */
  private SyndromePlan quickest() {
    return IntStream.rangeClosed(1, MHZ_BY_DEPTH.size())
        .mapToObj(this::unfolded)
        .min(
            Comparator.comparingDouble(
                plan ->
                    (double) (equation.word().beats() + plan.latency())
                        / MHZ_BY_DEPTH.get(plan.depth() - 1)))
        .orElseThrow();
  }

  /** A step takes no more cycles than its loop has registers. */
  private SyndromePlan unfolded(int depth) {
    return shaped(false, ceilDiv(slots(false), depth), depth, 0);
  }

  private SyndromePlan smallest() {
    List<SyndromePlan> plans = new ArrayList<>(List.of(unfolded(1)));
    addAll(plans, false, 2, DEEPEST_PLAIN);
    Field field = equation.field();
    if (!equation.isBinary() && Inverter.usesTable(field)) {
      addAll(plans, true, SHALLOWEST_NORMALISED, DEEPEST_NORMALISED);
    }
    for (int bits = 1; field.characteristic() == 2 && bits <= field.degree() / 2; bits++) {
      SyndromePlan serial = shaped(false, 1, DIGIT_SERIAL_DEPTH, bits);
      if (serial.copies() == 1) {
        plans.add(serial);
      }
    }
    return plans.stream().min(Comparator.comparingDouble(SyndromePlanner::price)).orElseThrow();
  }

  private void addAll(List<SyndromePlan> plans, boolean normalised, int shallowest, int deepest) {
    for (int depth = deepest; depth >= shallowest; depth--) {
      for (int elements = 1; elements <= ceilDiv(slots(normalised), shallowest); elements++) {
        plans.add(shaped(normalised, elements, depth, 0));
      }
    }
  }

  private int slots(boolean normalised) {
    return new SyndromePlan(equation, normalised, 1, 1, 1, 0, 1, limit).slots();
  }

  /** With as many copies as keep up. */
  private SyndromePlan shaped(boolean normalised, int elements, int depth, int digitBits) {
    int fold = Math.max(depth, ceilDiv(slots(normalised), elements));
    var one = new SyndromePlan(equation, normalised, elements, fold, depth, digitBits, 1, limit);
    return one.with(ceilDiv(one.latency(), limit), limit);
  }

  private static double price(SyndromePlan plan) {
    // The last register of each kind gains little.
    int enough = (plan.isNormalised() ? DEEPEST_NORMALISED : DEEPEST_PLAIN) - 1;
    double missing = plan.isDigitSerial() || plan.depth() > enough ? -0.2 : enough - plan.depth();
    return cells(plan) * (1 + PRICE_OF_A_MISSING_REGISTER * missing);
  }

  private static double cells(SyndromePlan plan) {
    int bits = FieldUnits.widthIn(plan.equation().field());
    double multiplier =
        bits
            * (plan.isDigitSerial() ? plan.digitBits() : bits)
            * (plan.equation().field().characteristic() == 2 ? 0.7 : 4);
    int multipliers = plan.isNormalised() ? plan.elements() + 1 : 2 * plan.elements();
    int stages = plan.stages() + plan.elementLatency() + plan.tailStages();
    int pivotStages = plan.pivotInRam() ? 2 : plan.fold();
    int symbols =
        plan.elements() * (stages + pivotStages)
            + (plan.isNormalised() ? 9 : plan.isDigitSerial() ? 5 : 8)
            + (plan.hasErasures() && !plan.hasErasureFifo() ? plan.steps() : 0)
            + (plan.copies() > 1 ? plan.degree() + plan.evaluatorTerms() : 0);
    return plan.copies() * (multipliers * multiplier + symbols * bits + CONTROL_CELLS);
  }
}
