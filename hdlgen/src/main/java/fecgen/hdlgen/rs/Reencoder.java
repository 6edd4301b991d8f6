package fecgen.hdlgen.rs;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the check symbols that go with a word's first k symbols. */
public final class Reencoder {
  private static final String RESIDUALS =
      "Find the residuals: the check symbols, less those that the message calls for.";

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
  Signal complete(String name, Framing framing, Signal data, int depth) {
    Signal word = connect(name, "Work out the check symbols.", framing, data, depth, "data");
    if (scale.isEmpty()) {
      return word;
    }
    List<Integer> inverses = scale.stream().map(pipeline.field()::inverse).toList();
    return blocks.scaled(name + "_unscaled", "the factors that undo it.", inverses, framing, word);
  }

  /** How far each check symbol is from the right one, times {@link #residualScale}, one a cycle. */
  Signal serialResiduals(Framing framing, Signal data) {
    return connect("residual", RESIDUALS, framing, data, 1, "residual");
  }

  /** The same side by side, timed as though they came with the last beat. */
  Signal parallelResiduals(Framing framing, Signal data) {
    int checks = framing.word().checks();
    if (pipeline.lanes() > 1) {
      return serialResiduals(framing, data);
    }
    if (division == null || division.isExtended()) {
      Signal serial = serialResiduals(framing, data);
      return blocks.gather("residuals", "Line the residuals up.", framing, serial, checks);
    }
    Signal scaled = scaled("residual", framing, data);
    Block divider = pipeline.add("residual", "rs/remainder", RESIDUALS).resets();
    return framing
        .announceTo(divider, scaled.time())
        .with("division", division)
        .in("last", framing.last())
        .in("data", scaled)
        .result("residual", pipeline.elementBits(checks), 1);
  }

  int residualScale(int position) {
    return scale.isEmpty() ? 1 : scale.get(position);
  }

  private Signal connect(
      String name, String purpose, Framing framing, Signal data, int depth, String port) {
    if (division == null) {
      return lagrange(name, purpose, framing, data).result(port, data.width(), 1);
    }
    data = scaled(name, framing, data);
    if (pipeline.lanes() == 1) {
      return framing
          .announceTo(pipeline.add(name, "rs/divider", purpose).resets(), data.time())
          .with("division", division)
          .with("depth", depth)
          .in("check", framing.check())
          .in("data", data)
          .result(port, data.width(), 1);
    }
    int width = port.equals("data") ? data.width() : pipeline.elementBits(division.checks());
    return framed(name, "rs/wide_divider", purpose, framing, data.time())
        .with("division", division)
        .in("last", framing.last())
        .in("data", data)
        .result(port, width, 2);
  }

  private Signal scaled(String name, Framing framing, Signal data) {
    String contents = "the scale that makes each codeword a multiple of one polynomial.";
    return scale.isEmpty() ? data : blocks.scaled(name + "_scaled", contents, scale, framing, data);
  }

  private Block lagrange(String name, String purpose, Framing framing, Signal data) {
    int k = points.code().dimension();
    Signal weighted = weighted(name, framing, data);
    Signal point = messagePoints(name, framing, weighted.time());
    return framed(name, "rs/lagrange", purpose, framing, weighted.time())
        .with("checkPoints", points.given(k, points.code().length()))
        .in("data", data)
        .in("weighted", weighted)
        .in("point", point);
  }

  /** Each message symbol times its Lagrange weight. */
  Signal weighted(String name, Framing framing, Signal data) {
    String contents = "each message symbol's Lagrange weight.";
    return blocks.scaled(name + "_weighted", contents, points.lagrangeWeights(), framing, data);
  }

  Signal messagePoints(String name, Framing framing, int time) {
    List<Integer> message = points.given(0, points.code().dimension());
    return blocks.table(name + "_point", "each message symbol's point.", message, framing, time);
  }

  private Block framed(String name, String template, String purpose, Framing framing, int time) {
    return pipeline
        .add(name, template, purpose)
        .resets()
        .with("word", framing.word())
        .at(time)
        .in("valid", framing.valid())
        .in("check", framing.check());
  }
}
