package fecgen.hdlgen.bch;

import fecgen.hdlgen.CoreOptions;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Interleaver;
import fecgen.hdlgen.pipeline.Interleaver.Stream;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.WordOutcome;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.rs.RootCount;
import fecgen.model.internal.family.bch.BchCode;

/** Lays out the decoder: the parent code's, with the word kept and corrected in the alphabet. */
final class BchDecoder {
  private final Pipeline pipeline;
  private final Blocks blocks;
  private final Ports ports;
  private final BchCode code;
  private final CoreOptions options;
  private final WordShape word;
  private final int depth;
  private final boolean emitsCodeword;

  BchDecoder(Pipeline pipeline, BchCode code, int depth, CoreOptions options) {
    this.pipeline = pipeline;
    this.code = code;
    this.depth = depth;
    this.options = options;
    blocks = new Blocks(pipeline);
    ports = new Ports(pipeline, false);
    word = new WordShape(code.length(), code.dimension(), options.lanes());
    emitsCodeword = options.output() == CoreOptions.Output.CODEWORD;
  }

  void build() {
    Locating locating = new Locating(pipeline, code, word, options);
    WordShape whole = locating.inputShape().interleaved(depth);
    Ports.Input input = ports.input(whole, whole.beats(), options.erasures());
    Stream stream =
        new Stream(input.framing(), input.data(), options.erasures() ? input.erased() : null);
    Signal earlyTlast = input.earlyTlast();
    if (depth > 1) {
      // The last codeword needs the flag latest, so the first has only its own time to spare.
      earlyTlast =
          blocks.hold(
              "word_early_tlast",
              input.framing().ends(),
              earlyTlast,
              earlyTlast.time(),
              word.beats());
      stream = new Interleaver(blocks, locating.inputShape(), depth).split(stream);
    }
    correct(stream, locating.find(stream, earlyTlast));
  }

  private void correct(Stream stream, Locating.Errors errors) {
    Framing framing = errors.framing();
    Signal change = errors.change();
    Signal root = errors.root();
    Signal found =
        RootTally.suits(word) && !options.erasures()
            ? RootTally.connect(pipeline, framing, root, errors.solution().errors().width())
            : null;
    int time =
        Math.max((found == null ? root : found).time(), (change == null ? root : change).time());
    Blocks.Stored stored =
        blocks.buffer(stream.framing(), stream.data(), stream.erased(), false, framing, time);
    Signal erased = options.erasures() ? stored.erased() : null;
    RootCount count = RootCount.of(pipeline, errors.solution(), framing, root, erased, found, time);

    Block corrector =
        code.field().order() == 2
            ? pipeline.add("corrected", "bch/flipper", "Correct the wrong bits.")
            : pipeline.add("corrected", "rs/corrector", "Correct the wrong symbols.");
    corrector.with("erasures", erased != null).at(time).in("wrong", count.wrong());
    if (erased != null && code.field().order() == 2) {
      corrector.in("erased", erased);
    }
    if (change != null) {
      corrector.in("correction", change);
    }
    Signal data = corrector.in("received", stored.data()).result("data", pipeline.beatBits(), 1);

    Status status = count.status();
    boolean mayLeaveAlphabet =
        !code.field().equals(code.roots().field())
            && (options.erasures() || !code.parentStaysInAlphabet());
    if (emitsCodeword || mayLeaveAlphabet) {
      data = new Divider(pipeline, code).complete(framing, data, 1);
    }
    if (mayLeaveAlphabet) {
      status = new Status(disagrees(framing, count, stored, data), status.errors());
    }
    send(framing, stored.data(), data, status);
  }

  private Signal disagrees(
      Framing framing, RootCount count, Blocks.Stored stored, Signal codeword) {
    Block block =
        pipeline
            .add("agreement", "bch/agreement", "See that the roots account for every change.")
            .resets()
            .with("word", word)
            .with("erasures", options.erasures())
            .at(codeword.time())
            .in("valid", framing.valid())
            .in("last", framing.last())
            .in("wrong", count.wrong());
    if (options.erasures()) {
      block.in("erased", stored.erased());
    }
    return block
        .in("received", stored.data())
        .in("codeword", codeword)
        .at(codeword.time() + word.beats() - 1)
        .in("failed", count.status().failed())
        .out("failed", 1, 1);
  }

  private void send(Framing framing, Signal received, Signal data, Status status) {
    boolean passesThrough = options.onFailure() == CoreOptions.OnFailure.PASSTHROUGH;
    if (passesThrough || depth > 1) {
      int mostErrors = (code.distance() - 1) / 2;
      WordOutcome outcome = WordOutcome.of(pipeline, framing, status, depth, mostErrors);
      status = outcome.status();
      if (passesThrough) {
        data = outcome.passFailuresThrough(pipeline, received, data);
        framing = blocks.scan("chosen_scan", outcome.known(), data.time() - 1, word, depth);
      }
    }
    if (depth > 1) {
      Stream merged = new Interleaver(blocks, word, depth).merge(framing, data, !emitsCodeword);
      framing = merged.framing();
      data = merged.data();
    }
    ports.output(framing, data, status, !emitsCodeword);
  }
}
