package fecgen.hdlgen.bch;

import static fecgen.hdlgen.verilog.Syntax.ceilDiv;

import fecgen.hdlgen.CoreOptions;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Interleaver.Stream;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.rs.PointSet;
import fecgen.hdlgen.rs.Reencoder;
import fecgen.hdlgen.rs.RootSearch;
import fecgen.hdlgen.rs.Solution;
import fecgen.hdlgen.rs.Solver;
import fecgen.hdlgen.rs.SolverPlan;
import fecgen.model.field.Field;
import fecgen.model.internal.family.bch.BchCode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The part of the decoder that works in the field of the roots, as the parent code's does. */
final class Locating {
  /** The suspect positions; {@code change} is what to add there, unless they are bits to flip. */
  record Errors(Solution solution, Framing framing, Signal root, @Nullable Signal change) {}

  private final Pipeline pipeline;
  private final BchCode code;
  private final CoreOptions options;
  private final Field field;
  private final PointSet points;
  private final Embedding embedding;
  private final WordShape word;
  private final int roots;
  private final boolean onlyFlips;

  Locating(Pipeline pipeline, BchCode code, WordShape word, CoreOptions options) {
    this.pipeline = pipeline;
    this.code = code;
    this.word = word;
    this.options = options;
    field = code.roots().field();
    points = new PointSet(code.parent());
    embedding = new Embedding(pipeline, code.subfield());
    roots = code.distance() - 1;
    onlyFlips = code.field().order() == 2 && !options.erasures();
  }

  /** How the input must be framed. The parent code has only d - 1 check symbols. */
  WordShape inputShape() {
    return narrowShape().isPresent() ? word : parentShape(word.length(), word.lanes());
  }

  Errors find(Stream input, Signal earlyTlast) {
    Optional<WordShape> narrow = narrowShape();
    Solution solution =
        narrow.isPresent()
            ? solveRemainder(input, earlyTlast, narrow.get())
            : solve(input, earlyTlast);
    Pipeline wide = pipeline.over(field, word.lanes());
    if (onlyFlips) {
      int padding = narrow.isPresent() ? word.spareLanes() : 0;
      Signal root = new BitSearch(wide, points.ratio(), solution, padding).connect();
      Framing framing =
          new Blocks(pipeline).scan("scan", solution.finishing(), root.time() - 2, word, 1);
      return new Errors(solution, framing, root, null);
    }
    RootSearch search = RootSearch.of(wide, points, word, solution);
    Signal change = embedding.project("error_symbol", search.errorValues(wide));
    return new Errors(solution, search.framing(), search.root(), change);
  }

  /**
   * A word and its remainder have the same residuals, and the remainder is short. So it can pass on
   * fewer lanes, which are cheap in bits but dear in the large field. This is the narrowest shape
   * that takes no longer than a word, if there is one.
   */
  private Optional<WordShape> narrowShape() {
    for (int lanes = 1; onlyFlips && lanes < word.lanes(); lanes++) {
      int messageBeats = Math.max(1, ceilDiv(word.checks() - roots, lanes));
      WordShape shape = parentShape(messageBeats * lanes + roots, lanes);
      if (shape.beats() <= word.beats()) {
        return Optional.of(shape);
      }
    }
    return Optional.empty();
  }

  private Solution solveRemainder(Stream input, Signal earlyTlast, WordShape shape) {
    Blocks blocks = new Blocks(pipeline);
    Signal remainder = new Divider(pipeline, code).remainder(input.framing(), input.data());
    Signal ends = input.framing().ends();
    Signal bits =
        pipeline
            .add("narrow", "bch/serialiser", "Send the remainder on as a short word.")
            .with("word", shape)
            .with("bits", remainder.width())
            .at(remainder.time())
            .in("start", ends)
            .in("remainder", remainder)
            .result("data", shape.lanes(), 1);
    Framing framing = blocks.scan("narrow_scan", ends, remainder.time(), shape, 1);
    Signal wasEarly =
        blocks.hold("word_early_tlast", ends, earlyTlast, earlyTlast.time(), word.beats());
    return solve(new Stream(framing, bits, null), wasEarly);
  }

  private Solution solve(Stream stream, Signal earlyTlast) {
    WordShape shape = stream.framing().word();
    // The solver has a whole word's time, however short the word that it is given.
    SolverPlan plan =
        options.optimize() == CoreOptions.Optimize.LATENCY
            ? SolverPlan.quickest(shape, options.erasures(), word.beats())
            : SolverPlan.smallest(shape, options.erasures(), word.beats());
    Pipeline large = pipeline.over(field, shape.lanes());
    return new Solver(large, points, new Reencoder(large, points), plan)
        .solve(
            stream.framing(),
            embedding.embed("embedded", stream.data()),
            stream.erased(),
            earlyTlast);
  }

  private WordShape parentShape(int length, int lanes) {
    return new WordShape(length, length - roots, lanes);
  }
}
