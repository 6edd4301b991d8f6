package fecgen.hdlgen.pipeline;

import fecgen.hdlgen.proof.Obligation;
import java.util.List;

/** Takes a word of {@code depth} interleaved codewords apart, and puts it together again. */
public record Interleaver(Pipeline pipeline, WordShape codeword, int depth) {
  /** The codewords one after another, each with the word's own fields. */
  public Stream split(Stream in) {
    if (depth == 1) {
      return in;
    }
    Blocks blocks = new Blocks(pipeline);
    // The last codeword needs them latest, so the first has only one codeword's time to spare.
    Fields held =
        in.word()
            .map(
                (name, field) ->
                    blocks.hold(
                        name + "_hold",
                        in.framing().ends(),
                        field,
                        field.time(),
                        codeword.beats()));
    Block ram =
        transpose(
            "deinterleaver", "split", in.framing().valid(), in.beat(), codeword.length(), depth);
    return leaving(ram, in.beat(), codeword.length() * depth, codeword, depth, held);
  }

  /** The interleaved word. If {@code messageOnly}, its check symbols are of no use. */
  public Stream merge(Stream in, boolean messageOnly) {
    if (depth == 1) {
      return in;
    }
    Signal valid = messageOnly ? in.framing().inMessage() : in.framing().valid();
    int columns = messageOnly ? codeword.dimension() : codeword.length();
    Block ram = transpose("interleaver", "merged", valid, in.beat(), depth, columns);
    int span = (depth - 1) * codeword.length() + columns;
    return leaving(ram, in.beat(), span, codeword.interleaved(depth), 1, in.word());
  }

  private Block transpose(
      String name, String property, Value valid, Fields beat, int rows, int columns) {
    Block.Source source =
        (tools, suffix) ->
            tools
                .lib()
                .shared("stream/block_interleaver")
                .with("WIDTH", beat.width())
                .with("ROWS", rows)
                .with("COLUMNS", columns);
    return pipeline
        .add(name, "Write the word by rows, and read it by columns.", source)
        .proving(List.of(new Obligation.Interleaver(property, "u_" + name, rows * columns)))
        .at(beat.time())
        .in("valid", valid)
        .in("data", beat);
  }

  /** The RAM's output, which starts once a word has taken {@code span} cycles to come in. */
  private Stream leaving(
      Block ram, Fields beat, int span, WordShape shape, int codewords, Fields word) {
    Signal start = ram.control("start", span);
    Framing framing =
        new Blocks(pipeline).frame(ram.name() + "_counter", start, start.time(), shape, codewords);
    return new Stream(framing, ram.out("data", beat, span + 1), word);
  }
}
