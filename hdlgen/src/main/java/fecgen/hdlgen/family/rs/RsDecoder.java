package fecgen.hdlgen.family.rs;

import fecgen.hdlgen.algebraic.Correction;
import fecgen.hdlgen.algebraic.PointSet;
import fecgen.hdlgen.algebraic.Reencoder;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Interleaver;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordOutcome;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.solver.ErrorFinder;
import fecgen.hdlgen.syndrome.KeyEquation;
import fecgen.model.internal.layout.Layers;

/** Lays out the decoder: the correction of each codeword, then whatever the options add. */
record RsDecoder(Pipeline pipeline, Layers layers, PointSet points, CoreOptions options) {
  public record Interpolator(int k) {}

  void build() {
    boolean bySyndromes = options.solver() == CoreOptions.Solver.SYNDROME;
    pipeline.explain(bySyndromes ? "syndrome/decoder_overview" : "rs/decoder_overview", points);
    Ports ports = new Ports(pipeline, layers.dualBasis());
    var word = new WordShape(points.code().length(), points.code().dimension(), options.lanes());
    int depth = layers.interleave();
    Interleaver interleaver = new Interleaver(pipeline, word, depth);
    WordShape whole = word.interleaved(depth);
    boolean erasures = options.erasures();
    var period = ErrorFinder.Period.of(word, depth, options);
    ErrorFinder finder =
        bySyndromes
            ? ErrorFinder.bySyndromes(
                new KeyEquation(points.code(), word, erasures, false), period, options)
            : ErrorFinder.byBerlekampWelch(points, word, erasures, period, options);
    Stream in = interleaver.split(ports.input(whole, whole.beats(), erasures, finder.period()));
    boolean keepsChecks = options.passesThrough() && options.emitsCodeword();
    Correction correction = finder.correct(pipeline, in, keepsChecks);

    Framing framing = correction.framing();
    Signal data = correction.corrected();
    Status status = correction.status();
    if (options.emitsCodeword()) {
      data = new Reencoder(pipeline, points).complete(framing, data, 1);
    }
    boolean interpolates = !options.emitsCodeword() && !points.code().isSystematic();
    if (options.passesThrough() || interpolates || depth > 1) {
      WordOutcome outcome = WordOutcome.of(pipeline, framing, status, depth, word.checks() / 2);
      status = outcome.status();
      if (options.passesThrough()) {
        data = outcome.passFailuresThrough(pipeline, correction.received(), data);
        // A table needs its address a cycle before the symbol.
        int start = data.time() - 2;
        framing = new Blocks(pipeline).frame("output_counter", outcome.known(), start, word, depth);
      }
    }
    Stream out = interpolates ? interpolate(framing, data) : new Stream(framing, data);
    out = interleaver.merge(out, !options.emitsCodeword());
    ports.output(out.framing(), out.data(), status, !options.emitsCodeword());
  }

  private Stream interpolate(Framing framing, Signal symbols) {
    Reencoder reencoder = new Reencoder(pipeline, points);
    Signal weighted = reencoder.weighted("message", framing, symbols);
    Signal point = reencoder.messagePoints("message", framing, weighted.time());
    int k = framing.word().dimension();
    String purpose = "Turn the symbols back into coefficients.";
    Block interpolator =
        pipeline
            .add("interpolator", "rs/interpolator", purpose, new Interpolator(k))
            .unproved()
            .at(weighted.time())
            .in("valid", framing.valid())
            .in("is_check", framing.check())
            .in("weighted", weighted)
            .in("point", point);
    Signal start = interpolator.control("start", k);
    return new Stream(
        new Blocks(pipeline).frame("message_counter", start, start.time(), framing.word(), 1),
        interpolator.out("data", symbols.width(), k + 1));
  }
}
