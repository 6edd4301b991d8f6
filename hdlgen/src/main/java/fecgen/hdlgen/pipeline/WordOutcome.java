package fecgen.hdlgen.pipeline;

import fecgen.hdlgen.verilog.Syntax;

/**
 * The status of a whole word, kept until the next word's.
 *
 * @param known pulses on the cycle before the status appears
 */
public record WordOutcome(Status status, Value known) {
  public record StatusMerge(int codewords, int errorBits, int totalBits) {}

  /** Holds the status of a word that is one codeword, from {@code time} on. */
  public static WordOutcome held(
      Pipeline pipeline, Framing framing, Status status, int time, int period) {
    Blocks blocks = new Blocks(pipeline);
    Signal failed = blocks.hold("failed_hold", framing.ends(), status.failed(), time, period);
    Signal errors = blocks.hold("errors_hold", framing.ends(), status.errors(), time, period);
    return new WordOutcome(new Status(failed, errors), framing.ends());
  }

  /** Gathers the status that follows each codeword framed by {@code framing}. */
  public static WordOutcome of(
      Pipeline pipeline, Framing framing, Status each, int codewords, int mostErrors) {
    int time = each.failed().time();
    int beats = framing.word().beats();
    if (codewords == 1) {
      return held(pipeline, framing, each, time, beats);
    }
    int totalBits = Syntax.bitsFor(codewords * mostErrors);
    var values = new StatusMerge(codewords, each.errors().width(), totalBits);
    Block merge =
        pipeline
            .add("status_merge", "stream/status_merge", "Sum up the word's codewords.", values)
            .unproved()
            .at(time)
            .in("valid", framing.ends())
            .in("failed", each.failed())
            .in("errors", each.errors())
            .at(time + (codewords - 1) * beats);
    int period = codewords * beats;
    return new WordOutcome(
        new Status(
            merge.out("failed", 1, 1).holding(period),
            merge.out("errors", totalBits, 1).holding(period)),
        merge.control("last", 0));
  }

  /** Chooses between two versions of a word, which both wait until its outcome is known. */
  public Signal passFailuresThrough(Pipeline pipeline, Signal received, Signal decoded) {
    int time = Math.max(status.failed().time(), decoded.time());
    // Every beat needs the flag, so none of its hold is to spare.
    Signal failed = status.failed().holding(1);
    return new Blocks(pipeline)
        .select("passthrough", "Send a failed word as it came.", failed, received, decoded, time);
  }
}
