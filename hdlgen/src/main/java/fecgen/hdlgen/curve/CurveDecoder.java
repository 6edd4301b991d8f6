package fecgen.hdlgen.curve;

import fecgen.hdlgen.CoreOptions;
import fecgen.hdlgen.curve.CurveBlocks.Loops;
import fecgen.hdlgen.curve.CurveBlocks.Stream;
import fecgen.hdlgen.curve.CurveBlocks.Writes;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.model.internal.family.ag.CurveCode;

/**
 * Lays out the decoder: the voting engine, then the message's coefficients. The engine leaves a
 * failed word as it was received, so --on-failure changes nothing.
 */
record CurveDecoder(CurveBlocks blocks, CurveCode code, CoreOptions options) {
  void build() {
    CurveLayout curve = blocks.curve();
    EnginePlan plan = new EnginePlan(curve, options.erasures());
    int n = code.length();
    // The next word goes straight into the engine's RAMs, so it must wait for them.
    int period = plan.cycles() + n;
    Ports ports = new Ports(blocks.pipeline(), false);
    Ports.Input input = ports.input(new WordShape(n, n, 1), n, options.erasures(), period);

    Block engine = engine(input, plan);
    int last = plan.latency();
    int first = last - (curve.getFibres() - 1);
    Signal write = engine.control("write", first);
    Signal ends = engine.control("ends", last);
    Signal fibre = engine.out("fibre", curve.getFibreBits(), first);
    Writes word =
        new Writes(write, fibre, engine.out("values", curve.busBits(), first), ends, ends.time());
    // The next word's count starts in its last step but one.
    int holds = period - 2 * plan.getStepCycles();
    Status status =
        new Status(
            engine.out("failed", 1, last).holding(holds),
            engine.out("errors", plan.getCountBits(), last).holding(holds));

    Stream stream =
        options.output() == CoreOptions.Output.CODEWORD ? blocks.spread(word) : message(word);
    ports.output(stream.framing(), stream.data(), status, false);
  }

  /** The engine, at the time of its start. */
  private Block engine(Ports.Input input, EnginePlan plan) {
    CurveLayout curve = blocks.curve();
    int lanes = curve.getLanes();
    Block gather =
        blocks
            .add("fibres", "gather", "Gather the points that share a value of x.")
            .resets()
            .at(input.data().time())
            .in("valid", input.framing().valid());
    if (options.erasures()) {
      gather.in("erased", input.erased());
    }
    gather.in("data", input.data());

    Signal write = gather.control("write", lanes);
    Signal ends = gather.control("ends", code.length());
    Block engine =
        blocks
            .add("engine", "engine", "Find the errors, and take them out.")
            .resets()
            .with("plan", plan)
            .with("terms", Terms.byStep(code, plan))
            .with("distance", code.distance())
            .at(write.time())
            .in("write", write)
            .in("fibre", gather.out("fibre", curve.getFibreBits(), lanes));
    if (options.erasures()) {
      engine.in("erased", gather.out("erased", lanes, lanes));
    }
    engine.in("values", gather.out("values", curve.busBits(), lanes));
    return engine.at(ends.time()).in("start", ends).in("early_tlast", input.earlyTlast());
  }

  private Stream message(Writes word) {
    CurveLayout curve = blocks.curve();
    int k = code.dimension();
    Loops loops =
        blocks.loops(
            "loops", "For each message symbol, go through the fibres.", word, k, curve.getFibres());
    Signal values = blocks.store("word", "Keep the word.", word, loops.inner());
    CurveBlocks.Function function = blocks.function(Terms.bySymbol(code), loops.outer());
    int time = function.degree().time();
    Signal symbol =
        blocks
            .add("coefficient", "coefficient", "Find the word's coefficient of that function.")
            .at(time)
            .in("degree", function.degree())
            .in("residue", function.residue())
            .in("fibre", loops.inner())
            .at(time + 1)
            .in("values", values)
            .at(time)
            .result("value", blocks.pipeline().beatBits(), curve.getCoefficientCycles());
    Writes message = loops.results(symbol);
    Framing framing = blocks.scan(message, k);
    return new Stream(
        framing,
        blocks.store(
            "message", "Keep the message until it is whole.", message, framing.position()));
  }
}
