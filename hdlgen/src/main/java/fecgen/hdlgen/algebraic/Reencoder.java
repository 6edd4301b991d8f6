package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Memories;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.WordShape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the check symbols that go with a word's first k symbols. */
public final class Reencoder {
  private static final String REMAINDER =
      "Find the remainder: the check symbols, minus those that the message calls for.";

  /** For points that are not geometric. */
  public record Lagrange(WordShape word, List<Integer> checkPoints, boolean givesRemainder) {}

  private final Pipeline pipeline;
  private final Blocks blocks;
  private final PointSet points;
  private final @Nullable Division division;
  private final List<Integer> scale;

  public Reencoder(Pipeline pipeline, PointSet points) {
    this.pipeline = pipeline;
    this.blocks = new Blocks(pipeline);
    this.points = points;
    this.division = points.isGeometric() ? new Division(points) : null;
    this.scale = division == null ? List.of() : division.scale();
  }

  /** The word with the right check symbols; {@code depth} codewords are interleaved in it. */
  public Signal complete(Framing framing, Signal data, int depth) {
    Signal word = connect("checks", "Work out the check symbols.", framing, data, depth, false);
    if (scale.isEmpty()) {
      return word;
    }
    List<Integer> inverses = scale.stream().map(pipeline.field()::inverse).toList();
    return blocks.scaled("checks_unscale", "the factors that undo it.", inverses, framing, word);
  }

  /** The remainder, times {@link #remainderScale}, a symbol with each check symbol. */
  Signal serialRemainder(Framing framing, Signal data) {
    return connect("remainder", REMAINDER, framing, data, 1, true);
  }

  /** The same side by side, timed as though it came with the last beat. */
  Signal parallelRemainder(Framing framing, Signal data) {
    WordShape word = framing.word();
    if (word.lanes() > 1) {
      return serialRemainder(framing, data);
    }
    if (division == null || division.isExtended()) {
      Signal serial = serialRemainder(framing, data);
      String purpose = "Put the remainder's symbols side by side.";
      return blocks
          .deserialise("remainder_register", purpose, framing.valid(), serial, word.checks(), false)
          .data()
          .after(1 - word.checks());
    }
    return new Lfsr(division, word, 1, true)
        .addWholeRemainder(pipeline, REMAINDER, framing, scaled("remainder", framing, data));
  }

  int remainderScale(int position) {
    return scale.isEmpty() ? 1 : scale.get(position);
  }

  private Signal connect(
      String name, String purpose, Framing framing, Signal data, int depth, boolean remainder) {
    if (division != null) {
      return new Lfsr(division, framing.word(), depth, remainder)
          .addTo(pipeline, name, purpose, framing, scaled(name, framing, data));
    }
    Signal weighted = weighted(name, framing, data);
    Signal point = messagePoints(name, framing, weighted.time());
    List<Integer> checkPoints = points.given(points.code().dimension(), points.code().length());
    var values = new Lagrange(framing.word(), checkPoints, remainder);
    return pipeline
        .add(name, "algebraic/lagrange_encoder", purpose, values)
        .unproved()
        .at(weighted.time())
        .in("valid", framing.valid())
        .in("is_check", framing.check())
        .in("data", data)
        .in("weighted", weighted)
        .in("point", point)
        .out("data", data.width(), 1);
  }

  private Signal scaled(String name, Framing framing, Signal data) {
    String contents = "the scale that makes each codeword a multiple of one polynomial.";
    return scale.isEmpty() ? data : blocks.scaled(name + "_scale", contents, scale, framing, data);
  }

  /** Each message symbol times its Lagrange weight. */
  public Signal weighted(String name, Framing framing, Signal data) {
    String contents = "each message symbol's Lagrange weight.";
    return blocks.scaled(name + "_weight", contents, points.lagrangeWeights(), framing, data);
  }

  public Signal messagePoints(String name, Framing framing, int time) {
    List<Integer> message = points.given(0, points.code().dimension());
    return new Memories(pipeline)
        .table(name + "_point", "each message symbol's point.", message, framing, time);
  }
}
