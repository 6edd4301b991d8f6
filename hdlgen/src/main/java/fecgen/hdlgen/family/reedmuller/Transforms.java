package fecgen.hdlgen.family.reedmuller;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Value;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.internal.family.reedmuller.AxisMap;
import fecgen.model.internal.family.reedmuller.ReedMuller;
import java.util.Arrays;

/**
 * Connects the streaming maps between a polynomial's values and its n coefficients, which are in
 * the order of their monomials' numbers.
 */
record Transforms(Pipeline pipeline, ReedMuller code) {
  private static final int FIRST_BIT_IN_RAM = 7;
  private static final int SHORTEST_TIMER = 12;

  public record Moebius(int variables, int firstInRam) {}

  public record AlongAxis(String change, int variable, int q, Axis axis) {}

  public record Timer(int cycles) {}

  Burst evaluate(Burst coefficients) {
    return map("values", "coefficients into values", AxisMap.EVALUATE, code.order(), coefficients);
  }

  /** All the coefficients, even those above the code's order. */
  Burst interpolate(String name, Burst values) {
    return map(name, "values into coefficients", AxisMap.INTERPOLATE, code.field().order(), values);
  }

  /**
   * The model's messageOf, which takes any word. The coefficients above the order are of no use.
   */
  Burst read(String name, Burst values) {
    if (code.isBinary() || !code.hasChecks()) {
      return interpolate(name, values);
    }
    int order = code.order();
    Burst newton = map("newton", "values into Newton's form", AxisMap.DIFFERENCE, order, values);
    Signal kept = withoutHighTerms("low_newton", slots("newton_slot", newton), newton.data());
    return map(name, "Newton's form into coefficients", AxisMap.EXPAND, order, newton.with(kept));
  }

  /** For each coefficient, its place in the message, or k if it has none. */
  Signal slots(String name, Burst coefficients) {
    return slots(name, coefficients.framing(), coefficients.data().time());
  }

  Signal slots(String name, Framing framing, int time) {
    int[] terms = code.terms();
    int[] slots = new int[code.length()];
    Arrays.fill(slots, terms.length);
    for (int i = 0; i < terms.length; i++) {
      slots[terms[i]] = i;
    }
    String none = code.hasChecks() ? "; " + terms.length + " is none." : ".";
    String contents = "each monomial's place in the message" + none;
    return new Stores(pipeline, code.length()).table(name, contents, slots, framing, time);
  }

  Value isAboveTheOrder(Signal slot) {
    return onTime -> onTime.apply(slot) + " == " + Syntax.number(slot.width(), code.dimension());
  }

  Signal withoutHighTerms(String name, Signal slot, Signal data) {
    int time = Math.max(slot.time(), data.time());
    return blank(name, "each term above the code's order.", isAboveTheOrder(slot), data, time);
  }

  Signal blank(String name, String contents, Value when, Signal data, int time) {
    Value zero = onTime -> Syntax.number(data.width(), 0);
    return new Blocks(pipeline)
        .select(name, "Send 0 in place of " + contents, when, zero, data, time);
  }

  private Burst map(String name, String change, AxisMap map, int order, Burst in) {
    String purpose = "Turn " + change;
    if (code.isBinary()) {
      Block moebius =
          pipeline
              .add(
                  name,
                  "reedmuller/moebius",
                  purpose + ".",
                  new Moebius(code.variables(), FIRST_BIT_IN_RAM))
              .unproved()
              .at(in.data().time())
              .in("position", in.framing().position())
              .in("data", in.data());
      return in.with(moebius.out("data", 1, 1));
    }
    int[][] matrix = map.matrix(code.field(), order);
    Signal start = in.start();
    Signal data = in.data();
    for (int variable = 0; variable < code.variables(); variable++) {
      Axis axis = new Axis(code.field(), matrix, code.monomials().stride(variable));
      var values = new AlongAxis(change, variable, matrix.length, axis);
      String stage = name + "_x" + variable;
      int starts = data.time() + axis.waiting() - 1;
      start = postponed(stage + "_start", start, starts);
      data =
          pipeline
              .add(stage, "reedmuller/axis", purpose + ", for x" + variable + ".", values)
              .unproved()
              .at(starts)
              .in("start", start)
              .at(data.time())
              .in("data", data)
              .out("data", data.width(), axis.latency());
    }
    // The framing leads by a cycle, in which a table can be read.
    Framing framing =
        new Blocks(pipeline)
            .frame(name + "_counter", start, data.time() - 2, in.framing().word(), 1);
    return new Burst(start, framing, data);
  }

  /** Brings a pulse nearer to {@code time} with a counter, if that beats a shift register. */
  private Signal postponed(String name, Signal pulse, int time) {
    int cycles = Math.min(time - pulse.time(), code.length());
    if (cycles < SHORTEST_TIMER) {
      return pulse;
    }
    return pipeline
        .add(name, "reedmuller/timer", "Wait for the symbols that it needs.", new Timer(cycles))
        .unproved()
        .at(pulse.time())
        .in("pulse", pulse)
        .control("pulse", cycles);
  }
}
