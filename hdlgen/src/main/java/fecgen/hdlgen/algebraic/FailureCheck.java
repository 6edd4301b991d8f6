package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Value;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.primitive.OnesTree;
import org.jspecify.annotations.Nullable;

/** Counts the locator's roots, unless each beat's {@code isCounted} already. */
public record FailureCheck(WordShape word, boolean erasures, boolean isCounted, int errorBits) {
  /** The symbols to correct, and whether the locator had the roots that a good word's has. */
  public record Result(Signal isError, Status status) {}

  /**
   * Counts the roots in a wide beat, where the check itself would slow the clock. With erasures it
   * cannot, since the flags are still in the FIFO.
   */
  public static @Nullable Signal countAhead(Pipeline pipeline, Errors errors, boolean erasures) {
    WordShape word = errors.framing().word();
    if (word.lanes() <= 2 || erasures) {
      return null;
    }
    Signal root = errors.root();
    Signal last = errors.framing().last();
    Value inWord =
        word.spareLanes() == 0
            ? root
            : onTime -> onTime.apply(root) + " & " + word.usedLanes(onTime.apply(last));
    // No count overflows in a word that can be good, as a locator has no more roots than its
    // degree.
    int bits = errors.solution().errors().width();
    OnesTree tree = new OnesTree(root.width(), bits, 2 * OnesTree.BITS_A_LUT);
    return pipeline
        .add(
            "root_count",
            "Count each beat's roots.",
            (tools, suffix) -> tools.lib().countOnes(tree))
        .unproved()
        .at(root.time())
        .in("bits", inWord)
        .out("count", bits, tree.latency());
  }

  /** Reads the first beat's roots at {@code time}, with their number if that is {@code found}. */
  public static Result connect(
      Pipeline pipeline,
      Solution solution,
      Framing framing,
      Signal root,
      @Nullable Signal erased,
      @Nullable Signal found,
      int time) {
    WordShape word = framing.word();
    int errorBits = solution.errors().width();
    var values = new FailureCheck(word, erased != null, found != null, errorBits);
    String purpose = "Count the roots, to see whether the word is good.";
    Block check =
        pipeline
            .add("failure_check", "algebraic/failure_check", purpose, values)
            .unproved()
            .at(time - 1)
            .in("start", solution.done())
            .in("solvable", solution.solvable())
            .at(time)
            .in("errors", solution.errors())
            .in("root", root)
            .in("erased", erased)
            .in("found", found)
            .in("last", found == null && word.spareLanes() > 0 ? framing.last() : null);
    return new Result(
        check.out("is_error", word.lanes(), 0),
        new Status(
            check.out("failed", 1, word.beats()), check.out("errors", errorBits, word.beats())));
  }
}
