package fecgen.hdlgen.family.reedmuller;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.family.reedmuller.Candidate.Coefficients;
import fecgen.hdlgen.family.reedmuller.Stores.Addresses;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.Value;
import fecgen.hdlgen.pipeline.WordOutcome;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.internal.family.reedmuller.ReedMuller;

/** Lays out a decoder: one of three ways to a candidate codeword, then what the options ask for. */
final class AnyOrderDecoder {
  private final ReedMuller code;
  private final CoreOptions options;
  private final Pipeline pipeline;
  private final Ports ports;
  private final Blocks blocks;
  private final Stores stores;
  private final Transforms transforms;
  private final WordShape word;
  private final boolean passesThrough;

  AnyOrderDecoder(ReedMuller code, CoreOptions options) {
    this.code = code;
    this.options = options;
    pipeline = new Pipeline(code.field(), 1);
    ports = new Ports(pipeline, false);
    blocks = new Blocks(pipeline);
    stores = new Stores(pipeline, code.length());
    transforms = new Transforms(pipeline, code);
    word = new WordShape(code.length(), code.dimension(), 1);
    passesThrough = options.passesThrough();
  }

  Pipeline build(Method method) {
    Candidate candidate = candidate(method);
    WordOutcome outcome = held(candidate);
    Status status = outcome.status();
    if (options.emitsCodeword()) {
      Burst chosen = choose(candidate, outcome);
      ports.output(chosen.framing(), chosen.data(), status, false);
    } else if (passesThrough) {
      Burst all = transforms.read("spelled", choose(candidate, outcome));
      Burst message = gather(new Coefficients(all, transforms.slots("spelled_slot", all)));
      Status kept = stores.status("status", candidate.judged(), status, message.framing());
      ports.output(message.framing(), message.data(), kept, false);
    } else {
      Burst message = gather(coefficients(candidate));
      ports.output(message.framing(), blankIfFailed(status, message.data()), status, false);
    }
    return pipeline;
  }

  private Candidate candidate(Method method) {
    Stream input = ports.input(word, word.length(), options.erasures());
    return switch (method) {
      case NONE -> asReceived(input);
      case SUPERCODE -> new SubcodeDecoder(pipeline, code, options).decode(input);
      default -> new MajorityLogic(pipeline, code).decode(input);
    };
  }

  /** Only an erasure or an early tlast can fail such a word. */
  private Candidate asReceived(Stream input) {
    Framing in = input.framing();
    Framing out = blocks.frame("word_counter", in.ends(), in.ends().time(), word, 1);
    Fields kept =
        stores.beats("word", "the word until it is complete.", in, Stores.arriving(input), out);
    Signal data = kept.get("data");
    Signal earlyTlast = kept.get("early_tlast").after(word.length() - 1);
    Status status = blocks.checkDistance(out, kept, data, earlyTlast, code.distance());
    return new Candidate(new Burst(in.ends(), out, data), data, null, out, status);
  }

  private WordOutcome held(Candidate candidate) {
    int mostErrors = (code.distance() - 1) / 2;
    return WordOutcome.of(pipeline, candidate.judged(), candidate.status(), 1, mostErrors);
  }

  /**
   * Holds the word back until its status is known, and then sends the version that this calls for.
   */
  private Burst choose(Candidate candidate, WordOutcome outcome) {
    Burst codeword = candidate.codeword();
    Signal start = candidate.judged().ends();
    int known = outcome.status().failed().time();
    Framing framing = blocks.frame("output_counter", start, known - 2, word, 1);
    Fields versions =
        Fields.of("corrected", codeword.data())
            .and("data", passesThrough ? candidate.received() : null);
    Fields kept =
        stores.beats(
            "waiting",
            "the word until its status is known.",
            codeword.framing(),
            versions,
            framing);
    Signal chosen =
        passesThrough
            ? outcome.passFailuresThrough(pipeline, kept.get("data"), kept.get("corrected"))
            : blankIfFailed(outcome.status(), kept.get("corrected"));
    return new Burst(start, framing, chosen);
  }

  private Signal blankIfFailed(Status status, Signal data) {
    // Every beat needs the flag, so none of its hold is to spare.
    Signal failed = status.failed().holding(1);
    int time = Math.max(failed.time(), data.time());
    return transforms.blank("failure_mask", "the symbols of a failed word.", failed, data, time);
  }

  private Coefficients coefficients(Candidate candidate) {
    if (candidate.coefficients() != null) {
      return candidate.coefficients();
    }
    Burst all = transforms.interpolate("coefficients", candidate.codeword());
    return new Coefficients(all, transforms.slots("slot", all));
  }

  private Burst gather(Coefficients coefficients) {
    Framing in = coefficients.stream().framing();
    Signal slot = coefficients.slot();
    int k = word.dimension();
    int complete = slot.time() + word.length() - 1;
    Framing out = blocks.frame("message_counter", in.ends(), complete, new WordShape(k, k, 1), 1);
    Signal position = out.position();
    Value address = onTime -> Syntax.widen(onTime.apply(position), position.width(), slot.width());
    Fields message =
        stores.reorder(
            "message",
            "the coefficients in the order of a message.",
            slot.width(),
            in.valid(),
            new Addresses(slot, slot.time()),
            Fields.of("data", coefficients.stream().data()),
            in.ends(),
            new Addresses(address, out.time()));
    return new Burst(in.ends(), out, message.get("data"));
  }
}
