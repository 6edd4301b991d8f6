package fecgen.hdlgen.family.concatenated;

import fecgen.hdlgen.algebraic.Correction;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.family.concatenated.Store.Walk;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordOutcome;
import fecgen.hdlgen.primitive.OnesTree;
import fecgen.hdlgen.solver.OuterCode;
import fecgen.hdlgen.verilog.Syntax;

/**
 * Lays out the generalised minimum distance decoder. An inner code has no more thresholds than
 * bits, so one outer decoder has time for them all while the next word arrives.
 */
final class GmdDecoder {
  public record Inner(SearchPlan plan, OnesTree ones, Rows rows, boolean erasures) {}

  public record Threshold(int confidenceBits, int thresholdBits, int symbolBits) {}

  public record TrialCheck(int distance, int bits, int trials, int countBits, boolean erasures) {}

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
    Stream in = ends.input();
    String purpose = "Gather the bits of each inner block.";
    Pacing.Groups blocks =
        pacing.collect(
            "deserialiser",
            purpose,
            in.framing().valid(),
            in.beat(),
            code.inner().length(),
            n,
            true);
    OuterCode outer = new OuterCode(pipeline, code.outer());
    Correction decoded = outer.decode(eachTrial(blocks, ends.holdEarlyTlast()), period, options);
    Framing framing = decoded.framing();
    Signal candidate = outer.complete(framing, decoded.corrected());
    Fields distances = measure(blocks, framing, candidate);

    int d = code.outer().distance() * code.inner().bits().distance();
    int time = distances.time();
    int countBits = distances.get("errors").width();
    var values = new TrialCheck(d, code.period(), plan.levels(), countBits, options.erasures());
    Block check =
        pipeline
            .add("trial_check", "concatenated/failure_check", "Accept a near candidate.", values)
            .unproved()
            .at(time)
            .in("valid", framing.valid())
            .in("last", framing.last())
            .in("errors", distances.get("errors"))
            .in("erasures", distances.find("erasures"));
    check.at(time + n + 1).in("failed", decoded.status().failed()).at(time + 2);
    Signal found = check.out("found", 1, 0);
    int known = trials.span();
    Status status =
        new Status(
            check.out("failed", 1, known + 1).holding(code.period()),
            check.out("errors", Syntax.bitsFor((d - 1) / 2), known + 1).holding(code.period()));
    Fields entry = Fields.of("symbol", candidate);
    ends.send(
        Store.Writes.from(framing.valid(), entry, found.time(), trials, found),
        new WordOutcome(status, check.control("known", known)));
  }

  /** The outer word once for each threshold, with the symbols that fall below it erased. */
  private Stream eachTrial(Pacing.Groups blocks, Signal earlyTlast) {
    String purpose = "Guess each block's symbol, and say how surely.";
    Block inner =
        pipeline
            .add("inner_decoder", "concatenated/inner_decoder", purpose, innerCode())
            .unproved()
            .at(blocks.valid().time())
            .in("valid", blocks.valid())
            .in("erased", blocks.erased())
            .in("block", blocks.data());
    Signal guessed = inner.control("valid", plan.latency());
    Fields guess =
        Fields.of("symbol", inner.out("symbol", code.inner().symbolBits(), plan.latency()))
            .and("confidence", inner.out("confidence", plan.confidenceBits(), plan.latency()))
            .and("early_tlast", earlyTlast);
    Signal whole = pacing.everyNth("guess_counter", "Wait for the word's last guess.", guessed, n);
    Pacing.Pulses trial =
        pacing.generate(
            "trial_timer",
            "Start a trial for each threshold.",
            whole,
            whole.time() + 1,
            plan.levels(),
            period);
    Signal start = trial.pulse();
    Framing framing =
        new Blocks(pipeline).frame("trial_counter", start, start.time(), code.symbols(), 1);
    var writes = Store.Writes.upTo(guessed, guess, arrivals);
    Fields stored =
        new Store(
                pipeline, "guess", "the word's guesses for all its trials.", code.period(), writes)
            .read(framing.valid(), framing.time(), trials);
    int symbolBits = code.inner().symbolBits();
    var values = new Threshold(plan.confidenceBits(), trial.index().width(), symbolBits);
    Block threshold =
        pipeline
            .add("threshold", "concatenated/threshold", "Erase the doubtful guesses.", values)
            .unproved()
            .at(stored.time())
            .in("threshold", trial.index())
            .in("confidence", stored.get("confidence"))
            .in("symbol", stored.get("symbol"));
    return new Stream(
        framing,
        Fields.of("data", threshold.out("symbol", symbolBits, 1))
            .and("erased", threshold.out("erased", 1, 1)),
        Fields.of("early_tlast", stored.get("early_tlast").after(n - 1)));
  }

  /** The "errors" and "erasures" in each block of a candidate. */
  private Fields measure(Pacing.Groups blocks, Framing framing, Signal candidate) {
    Fields entry = Fields.of("block", blocks.data()).and("erased", blocks.erased());
    var writes = Store.Writes.upTo(blocks.valid(), entry, arrivals);
    Fields kept =
        new Store(
                pipeline,
                "block",
                "the received blocks, to check candidates.",
                code.period(),
                writes)
            .read(framing.valid(), candidate.time() - 1, trials);
    Block block =
        pipeline
            .add(
                "distance",
                "concatenated/distance",
                "Compare the candidate with them.",
                innerCode())
            .unproved()
            .at(candidate.time())
            .in("symbol", candidate)
            .in("erased", kept.find("erased"))
            .in("block", kept.get("block"));
    int width = plan.ones().root().width();
    int latency = 1 + plan.ones().latency();
    return Fields.of("errors", block.out("errors", width, latency))
        .and("erasures", options.erasures() ? block.out("erasures", width, latency) : null);
  }

  private Inner innerCode() {
    return new Inner(plan, plan.ones(), code.rows(), options.erasures());
  }
}
