package fecgen.hdlgen.family.rs;

import fecgen.hdlgen.algebraic.ChienSearch;
import fecgen.hdlgen.algebraic.Horner;
import fecgen.hdlgen.algebraic.PointSet;
import fecgen.hdlgen.algebraic.Reencoder;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Interleaver;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.model.field.Field;
import fecgen.model.internal.layout.Layers;

/** Lays out the encoder: an LFSR for the systematic form, an evaluator for the other. */
record RsEncoder(Pipeline pipeline, Layers layers, PointSet points) {
  private static final String EVALUATE = "Evaluate the message at each point.";

  void build() {
    Ports ports = new Ports(pipeline, layers.dualBasis());
    int depth = layers.interleave();
    var word = new WordShape(points.code().length(), points.code().dimension(), pipeline.lanes());
    WordShape whole = word.interleaved(depth);
    Stream in = ports.input(whole, whole.messageBeats(), false);
    if (points.code().isSystematic()) {
      Signal codeword = new Reencoder(pipeline, points).complete(in.framing(), in.data(), depth);
      ports.output(in.framing(), codeword);
      return;
    }
    Interleaver interleaver = new Interleaver(pipeline, word, depth);
    Stream message = interleaver.split(new Stream(in.framing(), in.data()));
    Stream out = interleaver.merge(evaluate(message), false);
    ports.output(out.framing(), out.data());
  }

  private Stream evaluate(Stream in) {
    Field field = pipeline.field();
    Blocks blocks = new Blocks(pipeline);
    WordShape word = in.framing().word();
    int k = word.dimension();
    Blocks.Groups message =
        blocks.deserialise(
            "message", "Gather the message.", in.framing().inMessage(), in.data(), k, false);
    Signal start = message.valid();
    Signal f = message.data().holding(word.checks() + 1);
    Framing framing = blocks.frame("output_counter", start, start.time(), word, 1);
    if (!points.isGeometric() && k > 1) {
      Signal point = Horner.points(pipeline, points, framing, start.time() + 1);
      Block horner =
          new Horner(k - 1, false).addTo(pipeline, "evaluator", EVALUATE, start, f, point);
      return new Stream(framing, horner.out("value", pipeline.beatBits(), k - 1));
    }
    int first = points.given(0, 1).get(0);
    var all = new ChienSearch.Points(field, word, first, 0, points.ratio(), points.endsAtZero());
    ChienSearch search =
        k == 1
            ? ChienSearch.ofConstant(field, word)
            : ChienSearch.of(ChienSearch.Kind.VALUE, all, k - 1, 0, false);
    Block evaluator =
        search.addTo(pipeline, "evaluator", EVALUATE, start, f, null, framing.last(), start.time());
    return new Stream(framing, evaluator.out("value", pipeline.beatBits(), search.levels().size()));
  }
}
