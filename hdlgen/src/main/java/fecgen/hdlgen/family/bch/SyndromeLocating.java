package fecgen.hdlgen.family.bch;

import fecgen.hdlgen.algebraic.Embedding;
import fecgen.hdlgen.algebraic.Errors;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.solver.ErrorFinder;
import fecgen.hdlgen.syndrome.KeyEquation;
import fecgen.model.internal.family.bch.BchCode;

/** Finds the errors from the word's syndromes. */
record SyndromeLocating(Pipeline pipeline, BchCode code, WordShape inputShape, ErrorFinder finder)
    implements Locating {
  static SyndromeLocating of(
      Pipeline pipeline,
      BchCode code,
      WordShape word,
      ErrorFinder.Period period,
      CoreOptions options) {
    boolean onlyFlips = code.field().order() == 2 && !options.erasures();
    var equation = new KeyEquation(code.parent(), word, options.erasures(), onlyFlips);
    return new SyndromeLocating(
        pipeline, code, word, ErrorFinder.bySyndromes(equation, period, options));
  }

  @Override
  public int period() {
    return finder.period();
  }

  @Override
  public Errors find(Stream in) {
    Embedding embedding = new Embedding(pipeline, code.subfield());
    Signal symbols = new Blocks(pipeline).masked("input_mask", in.data(), in.erased());
    // The syndromes take bits as they are.
    Signal elements = code.field().order() == 2 ? symbols : embedding.embed(symbols);
    Pipeline wide = pipeline.over(code.roots().field(), inputShape.lanes());
    Errors errors = finder.find(wide, in.withData(elements));
    Signal change = errors.change();
    return new Errors(
        errors.solution(),
        errors.framing(),
        errors.root(),
        change == null ? null : embedding.project(change));
  }
}
