package fecgen.synth;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.Designer;
import fecgen.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** What a user can try when a design is too large or too slow. */
public final class Advice {
  private Advice() {}

  /** A sentence that names only the options that are not yet at their cheapest. */
  public static String smaller(Core core, String lastResort) {
    CoreOptions options = core.options();
    List<String> ideas = new ArrayList<>();
    if (options.lanes() > 1) {
      ideas.add("fewer --lanes");
    }
    if (options.optimize() != CoreOptions.Optimize.AREA) {
      ideas.add("--optimize area");
    }
    if (options.solver() == null
        && changes(core, options.withSolver(CoreOptions.Solver.SYNDROME))) {
      ideas.add("--solver syndrome");
    }
    if (changes(core, options.withMaxCycles(Designer.MOST_CYCLES))) {
      ideas.add(options.maxCycles() == null ? "--max-cycles" : "a larger --max-cycles");
    }
    if (options.erasures()) {
      ideas.add("leaving out --erasures");
    }
    if (options.onFailure() != CoreOptions.OnFailure.FLAG) {
      ideas.add("--on-failure flag");
    }
    ideas.add("a code with fewer check symbols or a smaller field");
    return "Try " + String.join(", ", ideas) + ", or " + lastResort + ".";
  }

  /** Whether those options are accepted, and build the decoder in another way. */
  private static boolean changes(Core core, CoreOptions options) {
    try {
      return options.list() == null
          && !Core.of(core.code(), options).decoderMethod().equals(core.decoderMethod());
    } catch (InvalidInputException refused) {
      return false;
    }
  }
}
