package fecgen.hdlgen.family.bch;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.Design;
import fecgen.hdlgen.design.Designer;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.family.bch.BchCode;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import java.util.List;

/** The hardware for a BCH code. */
public final class BchDesigner implements Designer {
  private static final int MOST_ROOTS = 512;
  private static final int MOST_LANES = 64;
  private static final int MOST_BINARY_LANES = 512;

  /** Each lane has a constant multiplier for each root, or for each check symbol if not binary. */
  private static final int MOST_MULTIPLIERS = 32_768;

  @Override
  public List<String> options() {
    return List.of("--erasures", "--optimize", "--lanes", "--solver", "--max-cycles");
  }

  @Override
  public Design design(Layers layers, CoreOptions options) {
    BchCode code = (BchCode) layers.base();
    int depth = layers.interleave();
    checkSize(code, depth);
    checkLanes(code, depth, options);
    Designer.requireCycles(Syntax.ceilDiv(code.length() * depth, options.lanes()), options);
    Pipeline encoder = new Pipeline(code.field(), options.lanes());
    Pipeline decoder = new Pipeline(code.field(), options.lanes());
    encode(encoder, code, depth);
    new BchDecoder(decoder, code, depth, options).build();
    int n = code.length();
    int k = code.dimension();
    int q = code.field().order();
    return new Design(
        "bch_%s_%s_%s%s".formatted(n, k, q, depth > 1 ? "_i" + depth : ""),
        "BCH (%s,%s) over GF(%s), of designed distance %s%s"
            .formatted(
                n, k, q, code.distance(), depth > 1 ? ", interleaved " + depth + " deep" : ""),
        encoder,
        decoder);
  }

  private static void encode(Pipeline pipeline, BchCode code, int depth) {
    Ports ports = new Ports(pipeline, false);
    WordShape word =
        new WordShape(code.length(), code.dimension(), pipeline.lanes()).interleaved(depth);
    Stream input = ports.input(word, word.messageBeats(), false);
    Divider divider = new Divider(pipeline, code);
    ports.output(input.framing(), divider.complete(input.framing(), input.data(), depth));
  }

  private static void checkSize(BchCode code, int depth) {
    int roots = code.distance() - 1;
    if (roots > MOST_ROOTS) {
      throw new Refusal(
          "the code has d - 1 = %s, but the hardware's limit is %s".formatted(roots, MOST_ROOTS),
          Option.K.set(code.length() - code.roots().checksUpTo(MOST_ROOTS + 1)));
    }
    Designer.requireCountable(roots / 2, depth);
  }

  private static void checkLanes(BchCode code, int depth, CoreOptions options) {
    int lanes = options.lanes();
    boolean binary = code.field().order() == 2;
    int most = binary && !options.erasures() ? MOST_BINARY_LANES : MOST_LANES;
    if (lanes < 1 || lanes > most) {
      throw new InvalidInputException(
          "--lanes %s is outside the limits, 1 to %s%s."
              .formatted(lanes, most, binary && options.erasures() ? " with erasures" : ""));
    }
    int each = binary ? code.distance() - 1 : code.length() - code.dimension();
    if (lanes * each > MOST_MULTIPLIERS) {
      throw new Refusal(
          "--lanes %s times %s = %s is past the hardware's limit of %s"
              .formatted(lanes, binary ? "d - 1" : "n - k", each, MOST_MULTIPLIERS),
          Option.LANES.set(MOST_MULTIPLIERS / each));
    }
    if (lanes > 1 && depth > 1) {
      throw new InvalidInputException(
          "--lanes cannot be combined with --interleave. Leave one out; for a wide interleaved"
              + " stream, give each codeword a core of its own.");
    }
  }
}
