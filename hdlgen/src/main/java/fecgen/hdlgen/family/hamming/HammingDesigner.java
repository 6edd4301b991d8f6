package fecgen.hdlgen.family.hamming;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.Design;
import fecgen.hdlgen.design.Designer;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.family.hamming.Hamming;
import fecgen.model.internal.layout.Layers;
import java.util.List;

/** The hardware for a Hamming code. */
public final class HammingDesigner implements Designer {
  private static final int MOST_LANES = 512;

  @Override
  public List<String> options() {
    return List.of("--erasures", "--lanes");
  }

  @Override
  public Design design(Layers layers, CoreOptions options) {
    Hamming code = (Hamming) layers.base();
    int lanes = options.lanes();
    int q = code.field().order();
    if (lanes < 1 || lanes > MOST_LANES) {
      throw new InvalidInputException(
          "--lanes %s is outside the limits, 1 to %s.".formatted(lanes, MOST_LANES));
    }
    if (lanes > 1 && q != 2) {
      throw new InvalidInputException(
          "--lanes needs a binary Hamming code. Leave it out, or use --code rs.");
    }
    WordShape word = new WordShape(code.length(), code.dimension(), lanes);
    Pipeline encoder = new Pipeline(code.field(), lanes);
    Pipeline decoder = new Pipeline(code.field(), lanes);
    encode(encoder, code, word);
    HammingDecoder.build(decoder, code, word, options);
    return new Design(
        "hamming_%s_%s_%s".formatted(word.length(), word.dimension(), q),
        "the (%s,%s) %s code over GF(%s)"
            .formatted(
                word.length(), word.dimension(), code.isSecded() ? "SECDED Hamming" : "Hamming", q),
        encoder,
        decoder);
  }

  private static void encode(Pipeline pipeline, Hamming code, WordShape word) {
    Ports ports = new Ports(pipeline, false);
    Stream input = ports.input(word, word.messageBeats(), false);
    Matrix parity =
        new Matrix(
            "the parity matrix",
            word,
            i -> i < word.dimension() ? code.checksOfUnit(i) : new int[word.checks()]);
    Signal checks = parity.product(pipeline, "Work out the check symbols.", input, 1);
    Signal codeword =
        pipeline
            .add("appender", "hamming/appender", "Put them in their places.", parity)
            .unproved()
            .at(checks.time())
            .in("position", word.beats() > 1 ? input.framing().position() : null)
            .in("checks", checks)
            .in("data", input.data())
            .out("data", pipeline.beatBits(), 1);
    ports.output(input.framing(), codeword);
  }
}
