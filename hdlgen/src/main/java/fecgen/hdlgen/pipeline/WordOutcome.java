package fecgen.hdlgen.pipeline;

import fecgen.hdlgen.verilog.Syntax;

/**
 * The status of a whole word, kept until the next word's.
 *
 * @param known pulses on the cycle before the status appears
 */
public record WordOutcome(Status status, Value known) {
  /** Gathers the status that follows each codeword framed by {@code framing}. */
  public static WordOutcome of(
      Pipeline pipeline, Framing framing, Status each, int codewords, int mostErrors) {
    int time = each.failed().time();
    int beats = framing.word().beats();
    if (codewords == 1) {
      Blocks blocks = new Blocks(pipeline);
      Signal failed = blocks.hold("word_failed", framing.ends(), each.failed(), time, beats);
      Signal errors = blocks.hold("word_errors", framing.ends(), each.errors(), time, beats);
      return new WordOutcome(new Status(failed, errors), framing.ends());
    }
    int totalBits = Syntax.bitsFor(codewords * mostErrors);
    Block tally =
        pipeline
            .add("tally", "stream/tally", "Sum up the word's codewords.")
            .resets()
            .with("codewords", codewords)
            .with("errorBits", each.errors().width())
            .with("totalBits", totalBits)
            .at(time)
            .in("ends", framing.ends())
            .in("failed", each.failed())
            .in("errors", each.errors())
            .at(time + (codewords - 1) * beats);
    Signal known = tally.control("ends", 0);
    int period = codewords * beats;
    return new WordOutcome(
        new Status(
            tally.out("failed", 1, 1).holding(period),
            tally.out("errors", totalBits, 1).holding(period)),
        known);
  }

  /** Chooses between two versions of a word, which both wait until its outcome is known. */
  public Signal passFailuresThrough(Pipeline pipeline, Signal received, Signal decoded) {
    return pipeline
        .add("chosen", "stream/passthrough", "Undo the corrections if the word failed.")
        .with("width", decoded.width())
        .at(Math.max(status.failed().time(), decoded.time()))
        // Every beat needs the flag, so none of its hold is to spare.
        .in("failed", status.failed().holding(1))
        .in("received", received)
        .in("decoded", decoded)
        .result("data", decoded.width(), 1);
  }
}
