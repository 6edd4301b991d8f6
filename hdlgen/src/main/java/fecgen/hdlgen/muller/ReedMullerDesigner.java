package fecgen.hdlgen.muller;

import fecgen.hdlgen.CoreOptions;
import fecgen.hdlgen.Designer;
import fecgen.hdlgen.pipeline.Design;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.Layers;
import fecgen.model.internal.muller.ReedMuller;
import java.util.List;

/** The hardware for a Reed-Muller code. */
public final class ReedMullerDesigner implements Designer {
  private static final int LONGEST = 1024;
  private static final int LARGEST_FIELD = 32;
  private static final int GREATEST_DISTANCE = 513;

  /** Majority logic grows with k, and a Reed-Solomon decoder about this much faster with d. */
  private static final int COEFFICIENTS_PER_DISTANCE = 8;

  @Override
  public List<String> options() {
    return List.of("--erasures", "--optimize");
  }

  @Override
  public Design design(Layers layers, CoreOptions options) {
    ReedMuller code = (ReedMuller) layers.base();
    boolean correlates = code.isBinary() && code.order() == 1;
    boolean votes =
        code.isBinary() && code.dimension() <= COEFFICIENTS_PER_DISTANCE * code.distance();
    if (votes && options.optimize() != CoreOptions.DEFAULTS.optimize()) {
      throw new InvalidInputException(
          "the decoder for %s has one form only, so --optimize does not apply. Leave it out."
              .formatted(code));
    }
    if (correlates) {
      FirstOrder cores = new FirstOrder(code.variables(), true);
      return named(code, cores.encoder(), cores.decoder(options));
    }
    checkSize(code);
    return named(
        code, AnyOrderEncoder.build(code), new AnyOrderDecoder(code, options).build(votes));
  }

  private static void checkSize(ReedMuller code) {
    int q = code.field().order();
    if (q > LARGEST_FIELD) {
      throw new InvalidInputException(
          "q = %s, but the limit for Reed-Muller hardware is %s. Try --code rs."
              .formatted(q, LARGEST_FIELD));
    }
    if (code.length() > LONGEST) {
      throw new InvalidInputException(
          ("n = %s, but the limit for Reed-Muller hardware is %s, unless the code is binary and"
                  + " of first order. Choose a shorter code.")
              .formatted(code.length(), LONGEST));
    }
    if (q > 2 && code.distance() > GREATEST_DISTANCE) {
      throw new InvalidInputException(
          ("the distance is %s, but the limit for Reed-Muller hardware is %s when q > 2. Choose a"
                  + " larger --k or a shorter code.")
              .formatted(code.distance(), GREATEST_DISTANCE));
    }
  }

  private static Design named(ReedMuller code, Pipeline encoder, Pipeline decoder) {
    int n = code.length();
    int k = code.dimension();
    return new Design(
        "reed_muller_%s_%s_%s".formatted(n, k, code.field().order()),
        "the (%s,%s) Reed-Muller code of order %s over %s"
            .formatted(n, k, code.order(), code.field()),
        encoder,
        decoder);
  }
}
