package fecgen.hdlgen.rs;

import fecgen.hdlgen.CoreOptions;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Interleaver;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.WordOutcome;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.model.internal.layout.Layers;

/** Lays out the decoder: residuals, solver and correction, then whatever the options add. */
final class RsDecoder {
  private final Pipeline pipeline;
  private final Blocks blocks;
  private final Ports ports;
  private final PointSet points;
  private final Reencoder reencoder;
  private final Interleaver interleaver;
  private final CoreOptions options;
  private final WordShape word;
  private final int depth;
  private final boolean emitsCodeword;
  private final boolean passesThrough;

  RsDecoder(Pipeline pipeline, Layers layers, PointSet points, CoreOptions options) {
    this.pipeline = pipeline;
    this.points = points;
    this.options = options;
    blocks = new Blocks(pipeline);
    ports = new Ports(pipeline, layers.dualBasis());
    reencoder = new Reencoder(pipeline, points);
    word =
        new WordShape(
            layers.reedSolomon().length(), layers.reedSolomon().dimension(), options.lanes());
    depth = layers.interleave();
    interleaver = new Interleaver(blocks, word, depth);
    emitsCodeword = options.output() == CoreOptions.Output.CODEWORD;
    passesThrough = options.onFailure() == CoreOptions.OnFailure.PASSTHROUGH;
  }

  void build() {
    Correction correction = correct();
    Framing framing = correction.framing();
    Signal data = correction.corrected();
    Status status = correction.status();
    if (emitsCodeword) {
      data = reencoder.complete("codeword", framing, data, 1);
    }

    boolean interpolates = !emitsCodeword && !points.code().isSystematic();
    if (passesThrough || interpolates || depth > 1) {
      WordOutcome outcome = WordOutcome.of(pipeline, framing, status, depth, word.checks() / 2);
      status = outcome.status();
      if (passesThrough) {
        data = outcome.passFailuresThrough(pipeline, correction.received(), data);
        // A table needs its address a cycle before the symbol.
        int start = data.time() - 2;
        framing = blocks.scan("chosen_scan", outcome.known(), start, word, depth);
      }
    }
    if (interpolates) {
      Signal weighted = reencoder.weighted("message", framing, data);
      Block interpolator = interpolator(framing, weighted);
      Signal start = interpolator.control("start", word.dimension());
      data = interpolator.out("data", data.width(), word.dimension() + 1);
      framing = blocks.scan("message_scan", start, start.time(), word, 1);
    }
    if (depth > 1) {
      Interleaver.Stream merged = interleaver.merge(framing, data, !emitsCodeword);
      framing = merged.framing();
      data = merged.data();
    }
    ports.output(framing, data, status, !emitsCodeword);
  }

  private Correction correct() {
    WordShape whole = word.interleaved(depth);
    Ports.Input input = ports.input(whole, whole.beats(), options.erasures());
    Interleaver.Stream stream =
        new Interleaver.Stream(
            input.framing(), input.data(), options.erasures() ? input.erased() : null);
    Signal earlyTlast = input.earlyTlast();
    if (depth > 1) {
      // The last codeword needs the flag latest, so the first has only one codeword's time to
      // spare.
      earlyTlast =
          blocks.hold(
              "word_early_tlast",
              input.framing().ends(),
              earlyTlast,
              earlyTlast.time(),
              word.beats());
      stream = interleaver.split(stream);
    }
    SolverPlan plan =
        options.optimize() == CoreOptions.Optimize.LATENCY
            ? SolverPlan.quickest(word, options.erasures())
            : SolverPlan.smallest(word, options.erasures());
    Solution solution =
        new Solver(pipeline, points, reencoder, plan)
            .solve(stream.framing(), stream.data(), stream.erased(), earlyTlast);
    Correction.Source source =
        new Correction.Source(
            stream.framing(), stream.data(), stream.erased(), passesThrough && emitsCodeword);
    return Correction.of(pipeline, points, source, solution);
  }

  private Block interpolator(Framing framing, Signal weighted) {
    Signal point = reencoder.messagePoints("message", framing, weighted.time());
    return pipeline
        .add("message", "rs/interpolator", "Turn the symbols back into coefficients.")
        .resets()
        .with("k", word.dimension())
        .at(weighted.time())
        .in("valid", framing.valid())
        .in("check", framing.check())
        .in("weighted", weighted)
        .in("point", point);
  }
}
