package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Memories;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordShape;
import java.util.function.Function;

/** A codeword as it was received, and with its message symbols corrected. */
public record Correction(Framing framing, Signal received, Signal corrected, Status status) {
  /**
   * Decodes codewords that start at least {@code period} cycles apart.
   *
   * @param keepsChecks whether the received check symbols are wanted afterwards
   */
  public static Correction of(
      Pipeline pipeline,
      Stream in,
      Function<Stream, Errors> finder,
      boolean keepsChecks,
      int period) {
    Blocks blocks = new Blocks(pipeline);
    WordShape word = in.framing().word();
    Errors errors = finder.apply(in.withData(blocks.masked("input_mask", in.data(), in.erased())));
    Framing framing = errors.framing();
    Signal change = errors.values();
    Signal found = FailureCheck.countAhead(pipeline, errors, in.erased() != null);
    int time = Math.max(change.time(), found == null ? 0 : found.time());

    boolean messageOnly = word.lanes() == 1 && in.erased() == null && !keepsChecks;
    Fields stored = new Memories(pipeline).keepWord(in, messageOnly, framing, time, period);
    Signal erased = stored.find("erased");
    FailureCheck.Result check =
        FailureCheck.connect(
            pipeline, errors.solution(), framing, errors.root(), erased, found, time);
    Signal received = blocks.masked("fifo_mask", stored.get("data"), erased);
    Signal corrected = correct(pipeline, check.isError(), change, received);
    return new Correction(framing, stored.get("data"), corrected, check.status());
  }

  public static Signal correct(Pipeline pipeline, Signal isError, Signal change, Signal received) {
    return pipeline
        .add("corrector", "algebraic/corrector", "Correct the symbols that are in error.")
        .unproved()
        .at(received.time())
        .in("is_error", isError)
        .in("correction", change)
        .in("received", received)
        .out("data", pipeline.beatBits(), 1);
  }
}
