package fecgen.hdlgen.family.bch;

import static fecgen.hdlgen.verilog.Syntax.ceilDiv;

import fecgen.hdlgen.algebraic.ChienSearch;
import fecgen.hdlgen.algebraic.Embedding;
import fecgen.hdlgen.algebraic.Errors;
import fecgen.hdlgen.algebraic.PointSet;
import fecgen.hdlgen.algebraic.RootSearch;
import fecgen.hdlgen.algebraic.Solution;
import fecgen.hdlgen.algebraic.Solver;
import fecgen.hdlgen.algebraic.SolverPlan;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.Value;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.solver.ErrorFinder.Period;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import fecgen.model.internal.family.bch.BchCode;
import java.util.Optional;

/** Finds the errors as the parent code's Berlekamp-Welch decoder does. */
final class WelchLocating implements Locating {

  private final Pipeline pipeline;
  private final BchCode code;
  private final Field field;
  private final PointSet points;
  private final Embedding embedding;
  private final WordShape word;
  private final int roots;
  private final boolean onlyFlips;
  private final SolverPlan plan;

  WelchLocating(
      Pipeline pipeline, BchCode code, WordShape word, Period period, CoreOptions options) {
    this.pipeline = pipeline;
    this.code = code;
    this.word = word;
    field = code.roots().field();
    points = new PointSet(code.parent());
    embedding = new Embedding(pipeline, code.subfield());
    roots = code.distance() - 1;
    onlyFlips = code.field().order() == 2 && !options.erasures();
    // The solver has a whole word's time, however short the word that it is given.
    WordShape solved = narrowShape().orElse(parentShape(word.length(), word.lanes()));
    plan =
        SolverPlan.of(field, solved, options.erasures(), period.most(), options.optimize())
            .hastened(period.least());
  }

  @Override
  public int period() {
    return plan.period();
  }

  /** The parent code has only d - 1 check symbols. */
  @Override
  public WordShape inputShape() {
    return narrowShape().isPresent() ? word : parentShape(word.length(), word.lanes());
  }

  @Override
  public Errors find(Stream in) {
    Optional<WordShape> narrow = narrowShape();
    Solution solution = solve(narrow.isPresent() ? remainderOf(in, narrow.get()) : in);
    Pipeline wide = pipeline.over(field, word.lanes());
    if (!onlyFlips) {
      RootSearch search = RootSearch.of(wide, points, word, solution);
      Signal change = embedding.project(search.corrections(wide));
      return new Errors(solution, search.framing(), search.root(), change);
    }
    // The solver saw the spare lanes as zeros after the word, so its first point is this lane's.
    int lane = narrow.isPresent() ? word.spareLanes() : 0;
    int first = field.inverse(solution.scale());
    var all = new ChienSearch.Points(field, word, first, lane, points.ratio(), false);
    int degree = solution.degree();
    ChienSearch search = ChienSearch.of(ChienSearch.Kind.ROOT, all, degree, degree / 2, false);
    Signal done = solution.done();
    Signal locator = solution.locator();
    String purpose = "Find the roots of the error locator E.";
    Signal root =
        search
            .addTo(wide, "chien_search", purpose, done, locator, null, null, locator.time())
            .out("root", word.lanes(), search.levels().size() + 1);
    Framing framing = new Blocks(pipeline).frame("chien_counter", done, root.time() - 2, word, 1);
    return new Errors(solution, framing, root, null);
  }

  /**
   * A word and its remainder have the same error locator, and the remainder is short. So it can
   * pass on fewer lanes, which are cheap in bits but dear in the large field. This is the narrowest
   * shape that takes no longer than a word, if there is one.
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

  private Stream remainderOf(Stream in, WordShape shape) {
    Blocks blocks = new Blocks(pipeline);
    Signal remainder = new Divider(pipeline, code).remainder(in.framing(), in.data());
    Signal ends = in.framing().ends();
    int time = remainder.time();
    int zeros = shape.length() - remainder.width();
    int lanes = shape.lanes();
    Value padded =
        onTime ->
            Syntax.placed(onTime.apply(remainder), remainder.width(), zeros, shape.beats() * lanes);
    String purpose = "Send that on as a short word, which has the same errors but for a codeword.";
    Signal bits =
        blocks.serialise("serialiser", purpose, ends, padded, time, lanes, shape.beats(), false);
    Signal early = in.earlyTlast();
    return new Stream(
        blocks.frame("serial_counter", ends, time, shape, 1),
        Fields.of("data", bits),
        Fields.of(
            "early_tlast",
            blocks.hold("early_tlast_hold", ends, early, early.time(), word.beats())));
  }

  private Solution solve(Stream in) {
    Signal symbols = new Blocks(pipeline).masked("input_mask", in.data(), in.erased());
    return new Solver(pipeline.over(field, plan.word().lanes()), points, plan)
        .solve(in.withData(embedding.embed(symbols)));
  }

  private WordShape parentShape(int length, int lanes) {
    return new WordShape(length, length - roots, lanes);
  }
}
