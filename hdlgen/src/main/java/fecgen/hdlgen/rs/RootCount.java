package fecgen.hdlgen.rs;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.WordShape;
import org.jspecify.annotations.Nullable;

/** The symbols to correct, and whether the locator had the roots that a good word's has. */
public record RootCount(Signal wrong, Status status) {
  /** Reads the first beat's roots at {@code time}, with their number if that is {@code found}. */
  public static RootCount of(
      Pipeline pipeline,
      Solution solution,
      Framing framing,
      Signal root,
      @Nullable Signal erased,
      @Nullable Signal found,
      int time) {
    WordShape word = framing.word();
    Block verdict =
        pipeline
            .add("verdict", "rs/root_counter", "Count the roots, to see whether the word is good.")
            .with("word", word)
            .with("erasures", erased != null)
            .with("tallied", found != null)
            .with("errorBits", solution.errors().width())
            .at(time - 1)
            .in("start", solution.finishing())
            .in("solvable", solution.solvable())
            .at(time)
            .in("errors", solution.errors())
            .in("root", root);
    if (erased != null) {
      verdict.in("erased", erased);
    }
    if (found != null) {
      verdict.in("found", found);
    } else if (word.spareLanes() > 0) {
      verdict.in("last", framing.last());
    }
    return new RootCount(
        verdict.out("wrong", word.lanes(), 0),
        new Status(
            verdict.out("failed", 1, word.beats()),
            verdict.out("errors", solution.errors().width(), word.beats())));
  }
}
