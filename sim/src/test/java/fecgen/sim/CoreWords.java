package fecgen.sim;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.CoreOptions.OnFailure;
import fecgen.hdlgen.design.CoreOptions.Optimize;
import fecgen.hdlgen.design.CoreOptions.Output;
import fecgen.hdlgen.design.ListRequest;
import fecgen.model.internal.spec.CodeOptions;
import fecgen.model.rs.ListDecoder.Algorithm;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** Reads a core's command-line words, since this module's tests cannot reach the real parser. */
public final class CoreWords {
  private CoreWords() {}

  /** The core for words such as {@code "--n 7 --k 3 --q 8 --lanes 2"}, with or without = signs. */
  public static Core core(String words) {
    List<String> code = new ArrayList<>();
    CoreOptions options = CoreOptions.DEFAULTS;
    String radius = null;
    Algorithm algorithm = ListRequest.USUAL_ALGORITHM;
    for (Iterator<String> rest = List.of(words.strip().split("[ =]+")).iterator();
        rest.hasNext(); ) {
      String word = rest.next();
      switch (word) {
        case "--name" -> options = options.withName(rest.next());
        case "--erasures" -> options = options.withErasures(true);
        case "--output" -> options = options.withOutput(Output.valueOf(constant(rest)));
        case "--on-failure" -> options = options.withOnFailure(OnFailure.valueOf(constant(rest)));
        case "--optimize" -> options = options.withOptimize(Optimize.valueOf(constant(rest)));
        case "--lanes" -> options = options.withLanes(Integer.parseInt(rest.next()));
        case "--solver" -> options = options.withSolver(CoreOptions.Solver.valueOf(constant(rest)));
        case "--max-cycles" -> options = options.withMaxCycles(Integer.valueOf(rest.next()));
        case "--radius" -> radius = rest.next();
        case "--algorithm" -> algorithm = Algorithm.valueOf(constant(rest));
        default -> code.add(word);
      }
    }
    if (radius != null) {
      Integer errors = radius.equals("max") ? null : Integer.valueOf(radius);
      options = options.withList(new ListRequest(errors, algorithm));
    }
    return Core.of(CodeOptions.parse(code).toCode(), options);
  }

  private static String constant(Iterator<String> rest) {
    return rest.next().toUpperCase(Locale.ROOT).replace('-', '_');
  }
}
