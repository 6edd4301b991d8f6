package fecgen.hdlgen.design;

import fecgen.model.Code;
import fecgen.model.Decoder;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.family.rs.SyndromeDecoder;
import fecgen.model.internal.layout.Layers;
import fecgen.model.rs.ReedSolomon;
import java.util.Optional;

/** What --solver means to the model, in which only Reed-Solomon has a second decoder. */
public final class SolverChoice {
  private SolverChoice() {}

  /** The decoder to use in place of the code's own, if the options ask for one. */
  public static Optional<Decoder> decoder(Code code, CoreOptions options) {
    Layers layers = Layers.of(code);
    if (options.solver() != CoreOptions.Solver.SYNDROME
        || !(layers.base() instanceof ReedSolomon base)) {
      return Optional.empty();
    }
    requireSyndromes(base);
    return Optional.of(layers.decoder(new SyndromeDecoder(base)));
  }

  /** Refuses a code that has no generator polynomial, and so no syndromes. */
  public static void requireSyndromes(ReedSolomon code) {
    if (!code.isSystematic()) {
      throw new InvalidInputException(
          "--solver syndrome needs the systematic form. Leave it out, or use --form systematic.");
    }
  }
}
