package fecgen.hdlgen.family.ag;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.family.ag.CurveBlocks.Loops;
import fecgen.hdlgen.family.ag.CurveBlocks.Writes;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.primitive.Rom;
import fecgen.model.internal.family.ag.CurveCode;

/**
 * Lays out the decoder: the voting engine, then the message's coefficients. The engine leaves a
 * failed word as it was received, so --on-failure changes nothing.
 */
record CurveDecoder(CurveBlocks blocks, CurveCode code, CoreOptions options) {
  public record Engine(CurveLayout c, EnginePlan plan, Rom terms, int distance) {}

  void build() {
    CurveLayout curve = blocks.curve();
    EnginePlan plan = new EnginePlan(curve, options.erasures());
    int n = code.length();
    // The next word goes straight into the engine's RAMs, so it must wait for them.
    int period = plan.cycles() + n;
    Ports ports = new Ports(blocks.pipeline(), false);
    Stream input = ports.input(new WordShape(n, n, 1), n, options.erasures(), period);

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

    Stream stream = options.emitsCodeword() ? blocks.spread(word) : message(word);
    ports.output(stream.framing(), stream.data(), status, false);
  }

  /** The engine, at the time of its start. */
  private Block engine(Stream in, EnginePlan plan) {
    CurveLayout curve = blocks.curve();
    Blocks common = new Blocks(blocks.pipeline());
    int lanes = curve.getLanes();
    Signal valid = in.framing().valid();
    String purpose = "Gather the points that share a value of x: a fibre.";
    Blocks.Groups values =
        common.deserialise("deserialiser", purpose, valid, in.data(), lanes, false);
    Signal erased = in.erased();
    if (erased != null) {
      erased =
          common
              .deserialise("flags", "Likewise their erasure flags.", valid, erased, lanes, false)
              .data();
    }
    Signal write = values.valid();
    Blocks.Count fibre =
        common.count("fibre_counter", "Count the fibres.", write, write.time(), curve.getFibres());
    Signal ends = fibre.wraps().after(code.length() - lanes);
    var engine = new Engine(curve, plan, Terms.byStep(code, plan), code.distance());
    return blocks
        .pipeline()
        .add("engine", "ag/engine", "Find the errors, and take them out.", engine)
        .unproved()
        .at(write.time())
        .in("write", write)
        .in("fibre", fibre.value())
        .in("erased", erased)
        .in("values", values.data())
        .at(ends.time())
        .in("start", ends)
        .in("early_tlast", in.earlyTlast());
  }

  private Stream message(Writes word) {
    CurveLayout curve = blocks.curve();
    int k = code.dimension();
    Loops loops =
        blocks.loops(
            "loop_counter",
            "For each message symbol, go through the fibres.",
            word,
            k,
            curve.getFibres());
    Signal values = blocks.store("word_ram", "Keep the word.", word, loops.inner());
    Fields function = blocks.function(code, loops.outer());
    int time = function.get("degree").time();
    Signal symbol =
        blocks
            .add("coefficient", "Find the word's coefficient of that function.")
            .at(time)
            .in("degree", function.get("degree"))
            .in("residue", function.get("residue"))
            .in("fibre", loops.inner())
            .at(time + 1)
            .in("values", values)
            .at(time)
            .out("value", blocks.pipeline().beatBits(), curve.getCoefficientCycles());
    Writes message = loops.results(symbol);
    Framing framing = blocks.frame(message, k);
    return new Stream(
        framing,
        blocks.store(
            "message_ram", "Keep the message until it is whole.", message, framing.position()));
  }
}
