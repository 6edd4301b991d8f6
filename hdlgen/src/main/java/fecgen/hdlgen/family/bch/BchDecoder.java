package fecgen.hdlgen.family.bch;

import fecgen.hdlgen.algebraic.Correction;
import fecgen.hdlgen.algebraic.Errors;
import fecgen.hdlgen.algebraic.FailureCheck;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Interleaver;
import fecgen.hdlgen.pipeline.Memories;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordOutcome;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.solver.ErrorFinder;
import fecgen.model.internal.family.bch.BchCode;

/** Lays out the decoder: the parent code's, with the word kept and corrected in the alphabet. */
record BchDecoder(Pipeline pipeline, BchCode code, int depth, CoreOptions options) {
  public record Overview(BchCode code, boolean byWelch) {}

  /** For the blocks that need only these. */
  public record Shape(WordShape word, boolean erasures) {}

  private WordShape word() {
    return new WordShape(code.length(), code.dimension(), options.lanes());
  }

  void build() {
    boolean byWelch = options.solver() == CoreOptions.Solver.BERLEKAMP_WELCH;
    pipeline.explain("bch/decoder_overview", new Overview(code, byWelch));
    Ports ports = new Ports(pipeline, false);
    var period = ErrorFinder.Period.of(word(), depth, options);
    Locating locating =
        byWelch
            ? new WelchLocating(pipeline, code, word(), period, options)
            : SyndromeLocating.of(pipeline, code, word(), period, options);
    WordShape whole = locating.inputShape().interleaved(depth);
    Stream in =
        new Interleaver(pipeline, locating.inputShape(), depth)
            .split(ports.input(whole, whole.beats(), options.erasures(), locating.period()));
    Correction correction = correct(in, locating.find(in), locating.period());

    Stream out = new Stream(correction.framing(), correction.corrected());
    Status status = correction.status();
    if (options.passesThrough() || depth > 1) {
      int mostErrors = (code.distance() - 1) / 2;
      WordOutcome outcome = WordOutcome.of(pipeline, out.framing(), status, depth, mostErrors);
      status = outcome.status();
      if (options.passesThrough()) {
        Signal data = outcome.passFailuresThrough(pipeline, correction.received(), out.data());
        Framing framing =
            new Blocks(pipeline)
                .frame("output_counter", outcome.known(), data.time() - 1, word(), depth);
        out = new Stream(framing, data);
      }
    }
    out = new Interleaver(pipeline, word(), depth).merge(out, !options.emitsCodeword());
    ports.output(out.framing(), out.data(), status, !options.emitsCodeword());
  }

  private Correction correct(Stream in, Errors errors, int period) {
    Framing framing = errors.framing();
    Signal change = errors.change();
    Signal root = errors.root();
    Signal found = FailureCheck.countAhead(pipeline, errors, options.erasures());
    int time =
        Math.max((found == null ? root : found).time(), (change == null ? root : change).time());
    Fields stored = new Memories(pipeline).keepWord(in, false, framing, time, period);
    Signal erased = stored.find("erased");
    FailureCheck.Result check =
        FailureCheck.connect(pipeline, errors.solution(), framing, root, erased, found, time);
    Signal received = new Blocks(pipeline).masked("fifo_mask", stored.get("data"), erased);
    var shape = new Shape(word(), erased != null);
    Signal data =
        change != null && code.field().order() > 2
            ? Correction.correct(pipeline, check.isError(), change, received)
            : pipeline
                .add("corrector", "bch/corrector", "Flip the bits that are in error.", shape)
                .unproved()
                .at(time)
                .in("is_error", check.isError())
                .in("erased", erased)
                .in("correction", change)
                .in("received", received)
                .out("data", pipeline.beatBits(), 1);

    Status status = check.status();
    boolean mayLeaveAlphabet =
        !code.field().equals(code.roots().field())
            && (options.erasures() || !code.parentStaysInAlphabet());
    if (options.emitsCodeword() || mayLeaveAlphabet) {
      data = new Divider(pipeline, code).complete(framing, data, 1);
    }
    if (mayLeaveAlphabet) {
      String purpose = "See that the roots account for every change.";
      Signal failed =
          pipeline
              .add("subfield_check", "bch/subfield_check", purpose, shape)
              .unproved()
              .at(data.time())
              .in("valid", framing.valid())
              .in("last", framing.last())
              .in("is_error", check.isError())
              .in("erased", erased)
              .in("received", received)
              .in("codeword", data)
              .at(data.time() + word().beats() - 1)
              .in("failed", status.failed())
              .out("failed", 1, 1);
      status = new Status(failed, status.errors());
    }
    return new Correction(framing, stored.get("data"), data, status);
  }
}
