package fecgen.hdlgen.family.reedmuller;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.Design;
import fecgen.hdlgen.design.Designer;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.family.reedmuller.Monomials;
import fecgen.model.internal.family.reedmuller.ReedMuller;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import java.util.List;

/** The hardware for a Reed-Muller code. */
public final class ReedMullerDesigner implements Designer {
  private static final int LONGEST = 1024;
  private static final int LARGEST_FIELD = 32;
  private static final int GREATEST_DISTANCE = MOST_CHECKS + 1;

  @Override
  public List<String> options() {
    return List.of("--erasures", "--optimize");
  }

  @Override
  public Design design(Layers layers, CoreOptions options) {
    ReedMuller code = (ReedMuller) layers.base();
    Method method = Method.suiting(code);
    if (method != Method.SUPERCODE && options.optimize() != CoreOptions.DEFAULTS.optimize()) {
      throw new InvalidInputException(
          "the decoder for %s has one form only, so --optimize does not apply. Leave it out."
              .formatted(code));
    }
    if (method == Method.TRANSFORM) {
      FirstOrder cores = new FirstOrder(code.variables(), true);
      return named(code, cores.encoder(), cores.decoder(options));
    }
    checkSize(code);
    return named(
        code, AnyOrderEncoder.build(code), new AnyOrderDecoder(code, options).build(method));
  }

  private static void checkSize(ReedMuller code) {
    int q = code.field().order();
    if (q > LARGEST_FIELD) {
      throw new Refusal(
          "q = %s, but the limit for Reed-Muller hardware is %s".formatted(q, LARGEST_FIELD),
          Option.CODE.set("rs"));
    }
    if (code.length() > LONGEST) {
      throw new InvalidInputException(
          ("n = %s, but the limit for Reed-Muller hardware is %s, unless the code is binary and"
                  + " of first order. Choose a smaller --n.")
              .formatted(code.length(), LONGEST));
    }
    if (q > 2 && code.distance() > GREATEST_DISTANCE) {
      Monomials monomials = code.monomials();
      int order = code.order();
      while (monomials.distance(order) > GREATEST_DISTANCE) {
        order++;
      }
      throw new Refusal(
          "the distance is %s, but the limit for Reed-Muller hardware is %s when q > 2"
              .formatted(code.distance(), GREATEST_DISTANCE),
          Option.K.set(monomials.upTo(order).length));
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
