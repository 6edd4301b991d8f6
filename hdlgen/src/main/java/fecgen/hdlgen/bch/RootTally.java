package fecgen.hdlgen.bch;

import fecgen.hdlgen.field.SumTree;
import fecgen.hdlgen.field.Term;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import java.util.List;

/** Counts the roots in a wide beat ahead of the verdict, where the sum would slow the clock. */
final class RootTally {
  private static final int FAN_IN = 4;

  private RootTally() {}

  static boolean suits(WordShape word) {
    return word.lanes() > 2;
  }

  static Signal connect(Pipeline pipeline, Framing framing, Signal root, int errorBits) {
    WordShape word = framing.word();
    int depth = 1;
    // Single bits are quick to add, so a level has room for twice as many.
    for (int reach = 2 * FAN_IN; reach < word.lanes(); reach *= FAN_IN) {
      depth++;
    }
    List<Term> flags =
        Syntax.upTo(word.lanes()).stream()
            .map(lane -> Term.of(Syntax.widen("counted[" + lane + "]", 1, errorBits)))
            .toList();
    Block tally =
        pipeline
            .add("roots", "bch/root_tally", "Count each beat's roots.")
            .with("word", word)
            .with("errorBits", errorBits)
            .with("sums", SumTree.of("found", flags, depth))
            .at(root.time())
            .in("root", root);
    if (word.spareLanes() > 0) {
      tally.in("last", framing.last());
    }
    return tally.out("found", errorBits, depth);
  }
}
