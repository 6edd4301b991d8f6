package fecgen.hdlgen.family.rs;

import fecgen.hdlgen.algebraic.PointSet;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.Design;
import fecgen.hdlgen.design.Designer;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.serial.SerialCore;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.rs.ReedSolomon;
import java.util.List;

/** The hardware for a Reed-Solomon code. */
public final class RsDesigner implements Designer {
  private static final int MOST_COEFFICIENTS = 1024;
  private static final int MOST_LANES = 64;

  @Override
  public List<String> options() {
    return List.of("--erasures", "--optimize", "--lanes", "--solver", "--max-cycles");
  }

  @Override
  public Design design(Layers layers, CoreOptions options) {
    checkSize(layers);
    checkLanes(layers, options.lanes());
    ReedSolomon code = layers.reedSolomon();
    int symbols = code.length() * layers.interleave();
    Designer.requireCycles(Syntax.ceilDiv(symbols, options.lanes()), options);
    PointSet points = new PointSet(code);
    Pipeline encoder = new Pipeline(code.field(), options.lanes());
    Pipeline decoder = new Pipeline(code.field(), options.lanes());
    var serial = new SerialChoice(points, layers.interleave(), options);
    serial
        .encoder()
        .ifPresentOrElse(
            plan -> new SerialCore(encoder, plan, layers.dualBasis()).encoder(),
            new RsEncoder(encoder, layers, points)::build);
    serial
        .decoder()
        .ifPresentOrElse(
            plan ->
                new SerialCore(decoder, plan, layers.dualBasis())
                    .decoder(options.emitsCodeword(), options.passesThrough()),
            new RsDecoder(decoder, layers, points, options)::build);
    serial.advice().ifPresent(decoder::describe);
    return new Design(defaultName(layers), title(layers), encoder, decoder);
  }

  private static void checkSize(Layers layers) {
    ReedSolomon code = layers.reedSolomon();
    int checks = code.length() - code.dimension();
    if (checks > MOST_CHECKS) {
      throw new Refusal(
          "n - k = %s, but the hardware's limit is %s check symbols".formatted(checks, MOST_CHECKS),
          Option.K.set(code.length() - MOST_CHECKS));
    }
    if (!code.isSystematic() && code.dimension() > MOST_COEFFICIENTS) {
      throw new Refusal(
          "k = %s, but the hardware's limit in evaluation form is %s"
              .formatted(code.dimension(), MOST_COEFFICIENTS),
          Option.FORM.set("systematic"),
          Option.N.set(MOST_COEFFICIENTS + checks).and(Option.K, MOST_COEFFICIENTS));
    }
    Designer.requireCountable(checks / 2, layers.interleave());
  }

  private static void checkLanes(Layers layers, int lanes) {
    if (lanes < 1 || lanes > MOST_LANES) {
      throw new InvalidInputException(
          "--lanes %s is outside the limits, 1 to %s.".formatted(lanes, MOST_LANES));
    }
    if (lanes > 1 && !layers.reedSolomon().isSystematic()) {
      throw new InvalidInputException(
          "--lanes needs the systematic form. Leave it out, or use --form systematic.");
    }
    if (lanes > 1 && layers.interleave() > 1) {
      throw new InvalidInputException(
          "--lanes cannot be combined with --interleave. Leave one out; for a wide interleaved"
              + " stream, give each codeword a core of its own.");
    }
  }

  private static String defaultName(Layers layers) {
    ReedSolomon code = layers.reedSolomon();
    String name = "rs_" + code.length() + "_" + code.dimension() + "_" + code.field().order();
    return layers.interleave() > 1 ? name + "_i" + layers.interleave() : name;
  }

  private static String title(Layers layers) {
    ReedSolomon code = layers.reedSolomon();
    return "Reed-Solomon (%s,%s) over GF(%s), in %s form%s%s"
        .formatted(
            code.length(),
            code.dimension(),
            code.field().order(),
            code.isSystematic() ? "systematic" : "evaluation",
            layers.dualBasis() ? ", in the CCSDS dual basis" : "",
            layers.interleave() > 1 ? ", interleaved " + layers.interleave() + " deep" : "");
  }
}
