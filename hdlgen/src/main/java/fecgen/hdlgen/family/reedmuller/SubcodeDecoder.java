package fecgen.hdlgen.family.reedmuller;

import fecgen.hdlgen.algebraic.Correction;
import fecgen.hdlgen.algebraic.Embedding;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.family.reedmuller.Stores.Addresses;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.Value;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.solver.OuterCode;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.internal.family.reedmuller.ReedMuller;
import fecgen.model.internal.family.reedmuller.Supercode;
import org.jspecify.annotations.Nullable;

/**
 * Connects a decoder for the Reed-Solomon code that holds a Reed-Muller code, and the check that
 * its result is a word of the smaller code. Words are reordered on the way in and out, since points
 * in a geometric run need only constant multipliers.
 *
 * <p>An element outside the alphabet needs no check of its own. If the symbols that such a result
 * projects to were a codeword, the larger code would have two within reach.
 */
final class SubcodeDecoder {
  private static final String ORDER = "where each power of alpha, and then 0, lies in the word.";

  private final Pipeline pipeline;
  private final Embedding embedding;
  private final Blocks blocks;
  private final Stores stores;
  private final ReedMuller code;
  private final Supercode supercode;
  private final WordShape word;
  private final CoreOptions options;

  SubcodeDecoder(Pipeline pipeline, ReedMuller code, CoreOptions options) {
    this.pipeline = pipeline;
    this.code = code;
    supercode = new Supercode(code);
    this.options = options;
    embedding = new Embedding(pipeline, supercode.subfield());
    blocks = new Blocks(pipeline);
    stores = new Stores(pipeline, code.length());
    word = new WordShape(code.length(), supercode.reedSolomon().dimension(), 1);
  }

  Candidate decode(Stream input) {
    OuterCode outer = new OuterCode(pipeline, supercode.reedSolomon());
    Correction decoded = decodeInPowerOrder(outer, input);
    Framing framing = decoded.framing();
    Signal symbols = embedding.project(outer.complete(framing, decoded.corrected()));
    Burst codeword = inWordOrder(framing, symbols);
    return checked(codeword, received(input, codeword), framing, decoded.status());
  }

  private @Nullable Signal received(Stream input, Burst codeword) {
    if (options.onFailure() != CoreOptions.OnFailure.PASSTHROUGH) {
      return null;
    }
    Fields arriving = Fields.of("data", input.data());
    return stores
        .beats(
            "received",
            "the word, in case it fails.",
            input.framing(),
            arriving,
            codeword.framing())
        .get("data");
  }

  private Correction decodeInPowerOrder(OuterCode outer, Stream input) {
    Framing in = input.framing();
    Signal earlyTlast =
        blocks.hold(
            "early_tlast_hold",
            in.ends(),
            input.earlyTlast(),
            input.earlyTlast().time(),
            word.length());
    // The table is read a cycle before the word, so the word is written a cycle late.
    int time = Math.max(input.data().time(), in.time() + 1);
    Framing out = blocks.frame("power_counter", in.ends(), time + word.length() - 2, word, 1);
    Signal place = stores.table("power_place", ORDER, supercode.positions(), out, out.time());
    Fields reordered =
        stores.reorder(
            "by_power",
            "the word in the order of the powers of alpha.",
            place.width(),
            in.valid(),
            new Addresses(in.position(), time),
            input.beat(),
            in.ends(),
            new Addresses(place, place.time()));
    Signal elements = embedding.embed(reordered.get("data"));
    Stream words =
        new Stream(out, reordered.and("data", elements), Fields.of("early_tlast", earlyTlast));
    return outer.decode(words, word.length(), options);
  }

  private Burst inWordOrder(Framing in, Signal symbols) {
    Signal place = stores.table("word_place", ORDER, supercode.positions(), in, symbols.time());
    Signal start = in.ends();
    Framing out = blocks.frame("word_counter", start, place.time() + word.length() - 1, word, 1);
    Fields reordered =
        stores.reorder(
            "by_position",
            "the word back in its own order.",
            place.width(),
            in.valid(),
            new Addresses(place, place.time()),
            Fields.of("data", symbols),
            start,
            new Addresses(out.position(), out.time()));
    return new Burst(start, out, reordered.get("data"));
  }

  /** Adds the test of the degree to {@code status}, which follows the word framed by {@code in}. */
  private Candidate checked(Burst codeword, @Nullable Signal received, Framing in, Status status) {
    Transforms transforms = new Transforms(pipeline, code);
    Burst all = transforms.interpolate("coefficients", codeword);
    Signal slot = transforms.slots("slot", all);
    Value above = transforms.isAboveTheOrder(slot);
    String zero = Syntax.number(all.data().width(), 0);
    Value stray = onTime -> above.text(onTime) + " && " + onTime.apply(all.data()) + " != " + zero;
    Status kept = stores.status("outer_status", in, status, all.framing());
    Status checked = checkDegree(all.framing(), stray, slot.time(), kept);
    return new Candidate(
        codeword, received, new Candidate.Coefficients(all, slot), all.framing(), checked);
  }

  /** Reads {@code faulty} for each beat from {@code time} on. */
  private Status checkDegree(Framing framing, Value faulty, int time, Status status) {
    Signal failed =
        pipeline
            .add(
                "degree_check",
                "reedmuller/degree_check",
                "Fail a word with a term of too high a degree.")
            .unproved()
            .at(time)
            .in("valid", framing.valid())
            .in("last", framing.last())
            .in("fault", faulty)
            .at(time + word.length() - 1)
            .in("failed", status.failed())
            .out("failed", 1, 1);
    return new Status(failed, status.errors());
  }
}
