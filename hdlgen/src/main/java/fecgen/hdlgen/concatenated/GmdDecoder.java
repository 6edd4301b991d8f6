package fecgen.hdlgen.concatenated;

import fecgen.hdlgen.CoreOptions;
import fecgen.hdlgen.concatenated.Store.Walk;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.WordOutcome;
import fecgen.hdlgen.rs.OuterCode;
import fecgen.hdlgen.verilog.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * Lays out the generalised minimum distance decoder. An inner code has no more thresholds than
 * bits, so one outer decoder has time for them all while the next word arrives.
 */
final class GmdDecoder {
  /** A candidate's distance from the word, block by block. */
  private record Distances(Signal errors, @Nullable Signal erasures) {}

  private final Pipeline pipeline;
  private final Arrangement code;
  private final CoreOptions options;
  private final SearchPlan plan;
  private final Pacing pacing;
  private final int n;

  /** The cycles from one trial to the next. */
  private final int period;

  private final Walk arrivals;
  private final Walk trials;

  GmdDecoder(Pipeline pipeline, Arrangement code, CoreOptions options) {
    this.pipeline = pipeline;
    this.code = code;
    this.options = options;
    plan = SearchPlan.of(code.inner(), options.erasures());
    pacing = new Pacing(pipeline);
    n = code.outer().length();
    int slowest = code.period() / plan.levels();
    int solverSteps = 2 * code.symbols().checks();
    period =
        options.optimize() == CoreOptions.Optimize.LATENCY
            ? Math.min(slowest, Math.max(n, solverSteps))
            : slowest;
    arrivals = code.atThePorts(n, code.inner().length());
    trials = code.inOrder(n).repeated(plan.levels(), period);
  }

  void build() {
    DecoderEnds ends = new DecoderEnds(pipeline, code, options);
    Pacing.Groups blocks =
        pacing.collect(
            "block",
            "Gather the bits of each inner block.",
            ends.valid(),
            ends.data(),
            ends.erased(),
            code.inner().length(),
            n,
            true);
    OuterCode outer = new OuterCode(pipeline, code.outer());
    OuterCode.Decoded decoded = tryEachThreshold(outer, blocks, ends.holdEarlyTlast());
    Framing framing = decoded.framing();
    Signal candidate = outer.complete(framing, decoded.message());
    Distances distances = measure(blocks, framing, candidate);

    int d = code.outer().distance() * code.inner().bits().distance();
    int time = distances.errors().time();
    Block judge =
        pipeline
            .add("judge", "concatenated/judge", "Accept a candidate that is within reach.")
            .resets()
            .with("distance", d)
            .with("bits", code.period())
            .with("trials", plan.levels())
            .with("countBits", distances.errors().width())
            .with("erasures", options.erasures())
            .at(time)
            .in("valid", framing.valid())
            .in("last", framing.last())
            .in("errors", distances.errors());
    if (distances.erasures() != null) {
      judge.in("erasures", distances.erasures());
    }
    judge.at(time + n + 1).in("failed", decoded.status().failed()).at(time + 2);
    Signal found = judge.out("found", 1, 0);
    Signal known = judge.control("known", trials.span());
    Status status =
        new Status(
            judge.out("failed", 1, trials.span() + 1).holding(code.period()),
            judge
                .out("errors", Syntax.bitsFor((d - 1) / 2), trials.span() + 1)
                .holding(code.period()));
    ends.send(
        new Sender.Source(framing.valid(), candidate, found.time(), trials, found),
        new WordOutcome(status, known));
  }

  private OuterCode.Decoded tryEachThreshold(
      OuterCode outer, Pacing.Groups blocks, Signal earlyTlast) {
    Block search = search(blocks);
    Signal guessed = search.control("valid", plan.latency());
    Signal symbol = search.out("symbol", code.inner().symbolBits(), plan.latency());
    Signal confidence = search.out("confidence", plan.confidenceBits(), plan.latency());
    Signal whole = pacing.countOff("guessed", "Wait for the word's last guess.", guessed, n);
    Pacing.Ticks trial =
        pacing.tick(
            "trial",
            "Start a trial for each threshold.",
            whole,
            whole.time(),
            plan.levels(),
            period);
    Framing framing =
        new Blocks(pipeline)
            .scan("trial_scan", trial.tick(), trial.tick().time(), code.symbols(), 1);
    Store guesses =
        new Store(pipeline, "guesses", "the word's guesses for all of its trials.", code.period())
            .writesUpTo(guessed, arrivals)
            .keeps("early_tlast", earlyTlast)
            .keeps("confidence", confidence)
            .keeps("symbol", symbol)
            .reads(framing.valid(), framing.time(), trials);
    Signal stored = guesses.column("symbol");
    Block sieve =
        pipeline
            .add("trusted", "concatenated/sieve", "Erase the guesses that this trial doubts.")
            .with("confidenceBits", confidence.width())
            .with("thresholdBits", trial.index().width())
            .with("symbolBits", stored.width())
            .at(stored.time())
            .in("threshold", trial.index())
            .in("confidence", guesses.column("confidence"))
            .in("symbol", stored);
    Signal erased = sieve.out("erased", 1, 1);
    Signal data = sieve.out("symbol", stored.width(), 1);
    return outer.decode(
        framing, data, erased, guesses.column("early_tlast", n - 1), period, options.optimize());
  }

  private Block search(Pacing.Groups blocks) {
    Block search =
        pipeline
            .add("guess", "concatenated/search", "Guess each block's symbol, and say how surely.")
            .resets()
            .with("plan", plan)
            .with("ones", plan.ones())
            .with("rows", code.rows())
            .with("erasures", options.erasures())
            .at(blocks.valid().time())
            .in("valid", blocks.valid());
    if (blocks.erased() != null) {
      search.in("erased", blocks.erased());
    }
    return search.in("block", blocks.data());
  }

  private Distances measure(Pacing.Groups blocks, Framing framing, Signal candidate) {
    Store kept =
        new Store(pipeline, "blocks", "the received blocks, to judge candidates by.", code.period())
            .writesUpTo(blocks.valid(), arrivals)
            .keeps("erased", blocks.erased())
            .keeps("block", blocks.data())
            .reads(framing.valid(), candidate.time() - 1, trials);
    Block block =
        pipeline
            .add(
                "distance",
                "concatenated/distance",
                "Hold the candidate against what was received.")
            .with("ones", plan.ones())
            .with("rows", code.rows())
            .at(candidate.time())
            .in("symbol", candidate);
    if (options.erasures()) {
      block.in("erased", kept.column("erased"));
    }
    block.in("block", kept.column("block"));
    int width = plan.ones().root().width();
    int latency = 1 + plan.ones().latency();
    Signal erasures = options.erasures() ? block.out("erasures", width, latency) : null;
    return new Distances(block.out("errors", width, latency), erasures);
  }
}
