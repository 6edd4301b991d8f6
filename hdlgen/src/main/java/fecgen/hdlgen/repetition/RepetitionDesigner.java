package fecgen.hdlgen.repetition;

import fecgen.hdlgen.CoreOptions;
import fecgen.hdlgen.Designer;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Design;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.WordOutcome;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.model.Code;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import java.util.List;

/** The hardware for a repetition code. */
public final class RepetitionDesigner implements Designer {
  private static final int MOST_COPIES = 2 * MOST_ERRORS + 2;

  @Override
  public List<String> options() {
    return List.of("--erasures");
  }

  @Override
  public Design design(Layers layers, CoreOptions options) {
    Code code = layers.base();
    WordShape word = new WordShape(code.length(), code.dimension(), 1);
    if (copies(word) > MOST_COPIES) {
      throw new Refusal(
          "n/k = %s, but the hardware's limit is %s copies".formatted(copies(word), MOST_COPIES),
          Option.N.set(MOST_COPIES * word.dimension()));
    }
    Pipeline encoder = new Pipeline(code.field(), 1);
    Pipeline decoder = new Pipeline(code.field(), 1);
    encode(encoder, word);
    decode(decoder, word, options);
    Object[] size = {word.length(), word.dimension(), code.field().order()};
    return new Design(
        "repetition_%s_%s_%s".formatted(size),
        "the (%s,%s) repetition code over GF(%s)".formatted(size),
        encoder,
        decoder);
  }

  private static void encode(Pipeline pipeline, WordShape word) {
    Ports ports = new Ports(pipeline, false);
    Blocks blocks = new Blocks(pipeline);
    int k = word.dimension();
    Ports.Input input = ports.input(word, k, false);
    Signal taken = input.framing().inMessage();
    Signal whole =
        groups(pipeline, "intake", "Wait for the whole message.", taken, input.data().time(), k)
            .control("ends", k - 1);
    Framing framing = blocks.scan("scan", whole, whole.time(), word, 1);
    Signal next = groupEnds(pipeline, "copies", framing, framing.time());
    ports.output(
        framing,
        blocks.queue(
            "message",
            "each symbol until its last copy is sent.",
            taken,
            input.data(),
            next,
            next.time(),
            k,
            2 * k));
  }

  /** One pass over the word votes, and a second counts the copies that were outvoted. */
  private static void decode(Pipeline pipeline, WordShape word, CoreOptions options) {
    Ports ports = new Ports(pipeline, false);
    Blocks blocks = new Blocks(pipeline);
    Ports.Input input = ports.input(word, word.beats(), options.erasures());
    Signal erased = options.erasures() ? input.erased() : null;
    Block voter = voter(pipeline, input, options.erasures());
    Signal voted = voter.control("done", 1);
    Signal first = voter.out("first", pipeline.beatBits(), 1);
    Signal leader = voter.out("leader", pipeline.beatBits(), 1);

    int lastVote = voted.time() + word.beats() - 1;
    Signal ends = input.framing().ends();
    Signal earlyTlast =
        blocks.hold("word_early_tlast", ends, input.earlyTlast(), lastVote + 1, word.beats());
    Framing framing = blocks.scan("scan", ends, lastVote, word, 1);
    int time = framing.time();
    int waiting = word.dimension() + 2;
    Signal next = groupEnds(pipeline, "recount", framing, time);
    Signal codeword =
        blocks.queue(
            "codeword",
            "each vote for the recount.",
            voted,
            leader,
            next,
            time,
            word.dimension(),
            waiting);
    Blocks.Stored stored =
        blocks.buffer(input.framing(), input.data(), erased, false, framing, time + 1);
    Status status =
        blocks.verdict(
            framing,
            stored.data(),
            erased == null ? null : stored.erased(),
            codeword,
            earlyTlast,
            copies(word));

    boolean whole = options.output() == CoreOptions.Output.CODEWORD;
    Signal sends = framing.inMessage();
    Signal data =
        whole
            ? codeword
            : blocks.queue(
                "message",
                "each vote for the output.",
                voted,
                leader,
                sends,
                time,
                word.dimension(),
                waiting);
    if (options.onFailure() == CoreOptions.OnFailure.PASSTHROUGH) {
      Signal received =
          whole
              ? stored.data()
              : blocks.queue(
                  "uncorrected",
                  "each group's first copy.",
                  voted,
                  first,
                  sends,
                  time,
                  word.dimension(),
                  waiting);
      WordOutcome outcome = WordOutcome.of(pipeline, framing, status, 1, 0);
      status = outcome.status();
      data = outcome.passFailuresThrough(pipeline, received, data);
      framing = blocks.scan("chosen_scan", outcome.known(), data.time() - 1, word, 1);
    }
    ports.output(framing, data, status, !whole);
  }

  private static Block voter(Pipeline pipeline, Ports.Input input, boolean erasures) {
    Signal ends = groupEnds(pipeline, "copies", input.framing(), input.data().time());
    Block voter =
        pipeline
            .add("voter", "repetition/voter", "Vote on each symbol.")
            .resets()
            .with("copies", copies(input.framing().word()))
            .with("erasures", erasures)
            .at(ends.time())
            .in("valid", input.framing().valid())
            .in("ends", ends);
    return (erasures ? voter.in("erased", input.erased()) : voter).in("data", input.data());
  }

  private static Signal groupEnds(Pipeline pipeline, String name, Framing framing, int time) {
    int copies = copies(framing.word());
    return groups(pipeline, name, "Count each symbol's copies.", framing.valid(), time, copies)
        .control("ends", 0);
  }

  private static Block groups(
      Pipeline pipeline, String name, String purpose, Signal valid, int time, int size) {
    return pipeline
        .add(name, "repetition/groups", purpose)
        .resets()
        .with("size", size)
        .at(time)
        .in("valid", valid);
  }

  private static int copies(WordShape word) {
    return word.length() / word.dimension();
  }
}
