package fecgen.hdlgen.rs;

import fecgen.hdlgen.field.SumTree;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Interleaver;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.model.internal.layout.Layers;

/** Lays out the encoder: a divider for the systematic form, an evaluator for the other. */
record RsEncoder(Pipeline pipeline, Layers layers, PointSet points) {
  private static final String EVALUATE = "Evaluate the message at each point.";

  void build() {
    Ports ports = new Ports(pipeline, layers.dualBasis());
    int depth = layers.interleave();
    WordShape word =
        new WordShape(
            layers.reedSolomon().length(), layers.reedSolomon().dimension(), pipeline.lanes());
    WordShape whole = word.interleaved(depth);
    Ports.Input input = ports.input(whole, whole.messageBeats(), false);
    if (layers.reedSolomon().isSystematic()) {
      Reencoder reencoder = new Reencoder(pipeline, points);
      ports.output(
          input.framing(), reencoder.complete("codeword", input.framing(), input.data(), depth));
      return;
    }

    Interleaver interleaver = new Interleaver(new Blocks(pipeline), word, depth);
    Interleaver.Stream stream = new Interleaver.Stream(input.framing(), input.data(), null);
    stream = evaluate(depth > 1 ? interleaver.split(stream) : stream);
    if (depth > 1) {
      stream = interleaver.merge(stream.framing(), stream.data(), false);
    }
    ports.output(stream.framing(), stream.data());
  }

  private Interleaver.Stream evaluate(Interleaver.Stream message) {
    WordShape word = message.framing().word();
    int k = word.dimension();
    Block collector =
        pipeline
            .add("message", "rs/collector", "Gather the message.")
            .resets()
            .with("k", k)
            .at(message.data().time())
            .in("valid", message.framing().valid())
            .in("check", message.framing().check())
            .in("data", message.data());
    Signal start = collector.control("start", k);
    Signal coefficients =
        collector.out("coefficients", pipeline.elementBits(k), k).holding(word.checks() + 1);
    Framing framing = new Blocks(pipeline).scan("scan", start, start.time(), word, 1);

    Block evaluator;
    int cycles;
    if (points.isGeometric() || k == 1) {
      SteppedPolynomial f =
          k == 1
              ? new SteppedPolynomial(pipeline.field(), word, 0, 1, 1, 0, false)
              : new SteppedPolynomial(
                  pipeline.field(),
                  word,
                  k - 1,
                  points.given(0, 1).get(0),
                  points.ratio(),
                  0,
                  points.endsAtZero());
      cycles = SumTree.depth(pipeline.field(), k);
      evaluator =
          new Evaluators(pipeline, framing, start, start.time())
              .stepping("codeword", EVALUATE, coefficients, f, f.forValue(cycles));
    } else {
      Evaluators evaluators = new Evaluators(pipeline, framing, start, start.time() + 1);
      cycles = k - 1;
      evaluator =
          evaluators.horner("codeword", EVALUATE, coefficients, cycles, evaluators.points(points));
    }
    return new Interleaver.Stream(
        framing, evaluator.result("value", pipeline.beatBits(), cycles), null);
  }
}
