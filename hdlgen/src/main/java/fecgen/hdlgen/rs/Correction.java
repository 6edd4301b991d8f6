package fecgen.hdlgen.rs;

import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.WordShape;
import org.jspecify.annotations.Nullable;

/** A codeword as it was received, and with its message symbols corrected. */
record Correction(Framing framing, Signal received, Signal corrected, Status status) {
  /**
   * The word on its way into the decoder.
   *
   * @param keepsChecks whether its check symbols go out
   * @param period the least cycles from one word to the next
   */
  record Source(
      Framing framing, Signal data, @Nullable Signal erased, boolean keepsChecks, int period) {
    Source(Framing framing, Signal data, @Nullable Signal erased, boolean keepsChecks) {
      this(framing, data, erased, keepsChecks, framing.word().beats());
    }
  }

  static Correction of(Pipeline pipeline, PointSet points, Source source, Solution solution) {
    Blocks blocks = new Blocks(pipeline);
    WordShape word = source.framing().word();
    RootSearch search = RootSearch.of(pipeline, points, word, solution);
    Framing framing = search.framing();
    Signal change = search.errorValues(pipeline);

    boolean erasures = source.erased() != null;
    boolean messageOnly = word.lanes() == 1 && !erasures && !source.keepsChecks();
    Blocks.Stored stored =
        blocks.buffer(
            source.framing(),
            source.data(),
            source.erased(),
            messageOnly,
            framing,
            change.time(),
            source.period());

    Signal erased = erasures ? stored.erased() : null;
    RootCount count =
        RootCount.of(pipeline, solution, framing, search.root(), erased, null, change.time());
    Signal corrected =
        pipeline
            .add("corrected", "rs/corrector", "Correct the wrong symbols.")
            .at(change.time())
            .in("wrong", count.wrong())
            .in("correction", change)
            .in("received", stored.data())
            .result("data", pipeline.beatBits(), 1);
    return new Correction(framing, stored.data(), corrected, count.status());
  }
}
