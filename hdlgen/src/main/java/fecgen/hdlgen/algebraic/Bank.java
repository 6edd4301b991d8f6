package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.pipeline.Toolbox;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.hdlgen.verilog.VerilogModule;

/**
 * Copies of a solver that take words in turn. Their results come a cycle later than one solver's.
 *
 * @param unit the template of one solver
 * @param ports the template of its port list
 * @param countsLate whether its error count follows its other results by a cycle
 */
public record Bank(String unit, String ports, boolean countsLate) {
  /** A sentence for the user. */
  public static String describe(String kind, int copies, int elements) {
    return "The decoder has %s with %s."
        .formatted(
            Syntax.count(copies, kind + " solver") + (copies > 1 ? ", each" : ""),
            Syntax.count(elements, "processing element"));
  }

  /** The bank, or the solver itself if there is only one. */
  public VerilogModule render(Toolbox tools, String suffix, int copies, Object values) {
    return tools.library().add(suffix, copies > 1 ? "solver/bank" : unit, this, values, tools);
  }
}
