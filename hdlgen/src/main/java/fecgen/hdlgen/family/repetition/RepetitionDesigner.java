package fecgen.hdlgen.family.repetition;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.Design;
import fecgen.hdlgen.design.Designer;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Memories;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Stream;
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
    Stream in = ports.input(word, k, false);
    Signal taken = in.framing().inMessage();
    Signal whole =
        blocks
            .count("message_counter", "Wait for the whole message.", taken, in.data().time(), k)
            .wraps()
            .after(k - 1);
    Framing framing = blocks.frame("output_counter", whole, whole.time(), word, 1);
    Signal next = groupEnds(pipeline, "copy_counter", framing, framing.time());
    String contents = "each symbol until its last copy is sent.";
    Fields sent =
        new Memories(pipeline).fifo("message", contents, taken, in.beat(), next, k, 2 * k);
    ports.output(framing, sent.get("data"));
  }

  /** One pass over the word votes, and a second counts the copies that were outvoted. */
  private static void decode(Pipeline pipeline, WordShape word, CoreOptions options) {
    Ports ports = new Ports(pipeline, false);
    Blocks blocks = new Blocks(pipeline);
    Stream in = ports.input(word, word.beats(), options.erasures());
    Block voter = voter(pipeline, in);
    Signal voted = voter.control("done", 1);
    Signal first = voter.out("first", pipeline.beatBits(), 1);
    Signal leader = voter.out("leader", pipeline.beatBits(), 1);
    Votes votes = new Votes(new Memories(pipeline), voted, word.dimension());

    int lastVote = voted.time() + word.beats() - 1;
    Signal ends = in.framing().ends();
    Signal early =
        blocks.hold("early_tlast_hold", ends, in.earlyTlast(), lastVote + 1, word.beats());
    Framing framing = blocks.frame("recount_counter", ends, lastVote, word, 1);
    Signal next = groupEnds(pipeline, "recount_copy_counter", framing, framing.time());
    Signal codeword = votes.keep("codeword", "each vote for the recount.", leader, next);
    Fields stored = votes.memories().keepWord(in, false, framing, framing.time() + 1, word.beats());
    Status status = blocks.checkDistance(framing, stored, codeword, early, copies(word));

    boolean whole = options.emitsCodeword();
    Signal sends = framing.inMessage();
    Signal data =
        whole ? codeword : votes.keep("message", "each vote for the output.", leader, sends);
    if (options.passesThrough()) {
      Signal received =
          whole
              ? stored.get("data")
              : votes.keep("uncorrected", "each group's first copy.", first, sends);
      WordOutcome outcome = WordOutcome.of(pipeline, framing, status, 1, 0);
      status = outcome.status();
      data = outcome.passFailuresThrough(pipeline, received, data);
      framing = blocks.frame("output_counter", outcome.known(), data.time() - 1, word, 1);
    }
    ports.output(framing, data, status, !whole);
  }

  /** FIFOs that take a symbol as each of a word's k votes is done. */
  private record Votes(Memories memories, Signal done, int k) {
    Signal keep(String name, String contents, Signal symbol, Signal read) {
      return memories
          .fifo(name, contents, done, Fields.of("data", symbol), read, k, k + 2)
          .get("data");
    }
  }

  public record Voter(int copies, boolean erasures) {}

  private static Block voter(Pipeline pipeline, Stream in) {
    Signal ends = groupEnds(pipeline, "copy_counter", in.framing(), in.data().time());
    var values = new Voter(copies(in.framing().word()), in.erased() != null);
    return pipeline
        .add("voter", "repetition/voter", "Vote on each symbol.", values)
        .unproved()
        .at(ends.time())
        .in("valid", in.framing().valid())
        .in("ends", ends)
        .in("erased", in.erased())
        .in("data", in.data());
  }

  private static Signal groupEnds(Pipeline pipeline, String name, Framing framing, int time) {
    return new Blocks(pipeline)
        .count(name, "Count each symbol's copies.", framing.valid(), time, copies(framing.word()))
        .wraps();
  }

  private static int copies(WordShape word) {
    return word.length() / word.dimension();
  }
}
