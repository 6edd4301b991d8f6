package fecgen.hdlgen.hamming;

import fecgen.hdlgen.CoreOptions;
import fecgen.hdlgen.Designer;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Design;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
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
    Ports.Input input = ports.input(word, word.messageBeats(), false);
    Matrix parity =
        new Matrix(
            "the parity matrix",
            word,
            i -> i < word.dimension() ? code.checksOfUnit(i) : new int[word.checks()]);
    Signal checks =
        parity
            .user(
                pipeline,
                "checks",
                "hamming/sum",
                "Work out the check symbols.",
                input.framing(),
                input.data(),
                0)
            .result("sum", pipeline.elementBits(word.checks()), 1);
    Block appender =
        pipeline
            .add("codeword", "hamming/appender", "Put them in their places.")
            .with("word", word)
            .at(checks.time());
    if (word.beats() > 1) {
      appender.in("position", input.framing().position());
    }
    appender.in("checks", checks).in("data", input.data());
    ports.output(input.framing(), appender.result("data", pipeline.beatBits(), 1));
  }
}
