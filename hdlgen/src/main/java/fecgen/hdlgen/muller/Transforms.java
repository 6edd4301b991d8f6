package fecgen.hdlgen.muller;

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

  Stream evaluate(Stream coefficients) {
    return map("values", "coefficients into values", AxisMap.EVALUATE, code.order(), coefficients);
  }

  /** All the coefficients, even those above the code's order. */
  Stream interpolate(String name, Stream values) {
    return map(name, "values into coefficients", AxisMap.INTERPOLATE, code.field().order(), values);
  }

  /**
   * The model's messageOf, which takes any word. The coefficients above the order are of no use.
   */
  Stream read(String name, Stream values) {
    if (code.isBinary() || !code.hasChecks()) {
      return interpolate(name, values);
    }
    int order = code.order();
    Stream newton = map("newton", "values into Newton's form", AxisMap.DIFFERENCE, order, values);
    Signal kept = withoutHighTerms("low_newton", slots("newton_slot", newton), newton.data());
    return map(name, "Newton's form into coefficients", AxisMap.EXPAND, order, newton.with(kept));
  }

  /** For each coefficient, its place in the message, or k if it has none. */
  Signal slots(String name, Stream coefficients) {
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
    return pipeline
        .add(name, "muller/blank", "Blank " + contents)
        .with("contents", contents)
        .at(time)
        .in("blank", when)
        .in("data", data)
        .result("data", data.width(), 1);
  }

  private Stream map(String name, String change, AxisMap map, int order, Stream in) {
    String purpose = "Turn " + change;
    if (code.isBinary()) {
      Block moebius =
          pipeline
              .add(name, "muller/moebius", purpose + ".")
              .resets(code.variables() > FIRST_BIT_IN_RAM)
              .with("variables", code.variables())
              .with("firstInRam", FIRST_BIT_IN_RAM)
              .at(in.data().time())
              .in("position", in.framing().position())
              .in("data", in.data());
      return in.with(moebius.result("data", 1, 1));
    }
    int[][] matrix = map.matrix(code.field(), order);
    Signal start = in.start();
    Signal data = in.data();
    for (int variable = 0; variable < code.variables(); variable++) {
      Axis axis = new Axis(code.field(), matrix, code.monomials().stride(variable));
      String stage = name + "_x" + variable;
      int starts = data.time() + axis.waiting() - 1;
      start = postponed(stage + "_start", start, starts);
      data =
          pipeline
              .add(stage, "muller/axis", purpose + ", for x" + variable + ".")
              .resets(axis.inRam())
              .with("change", change)
              .with("variable", variable)
              .with("q", matrix.length)
              .with("axis", axis)
              .at(starts)
              .in("start", start)
              .at(data.time())
              .in("data", data)
              .result("data", data.width(), axis.latency());
    }
    // The framing leads by a cycle, in which a table can be read.
    Framing framing =
        new Blocks(pipeline).scan(name + "_scan", start, data.time() - 2, in.framing().word(), 1);
    return new Stream(start, framing, data);
  }

  /** Brings a pulse nearer to {@code time} with a counter, if that beats a shift register. */
  private Signal postponed(String name, Signal pulse, int time) {
    int cycles = Math.min(time - pulse.time(), code.length());
    if (cycles < SHORTEST_TIMER) {
      return pulse;
    }
    return pipeline
        .add(name, "muller/timer", "Wait for the symbols that the first output needs.")
        .resets()
        .with("cycles", cycles)
        .at(pulse.time())
        .in("pulse", pulse)
        .control("pulse", cycles);
  }
}
