package fecgen.cli.coding;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.SolverChoice;
import fecgen.model.Code;
import fecgen.model.Decoder;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.internal.LongStep;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.Families;
import fecgen.model.rs.ListDecoder;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Codes words with the golden model, on every processor. */
final class ModelEngine implements Engine {
  private static final Answer FAILED = new Answer(true, new int[0], 0);

  private final Code code;
  private final long workOnAWord;
  private final boolean emitsCodeword;
  private final Optional<Decoder> chosenDecoder;
  private final Optional<ListDecoder> listDecoder;

  ModelEngine(Code code, CoreOptions options) {
    this.code = code;
    Layers layers = Layers.of(code);
    this.workOnAWord = Families.of(layers).work(layers.base()) * layers.interleave();
    this.emitsCodeword = options.output() == CoreOptions.Output.CODEWORD;
    this.chosenDecoder = SolverChoice.decoder(code, options);
    this.listDecoder = Optional.ofNullable(options.list()).map(list -> list.decoder(code));
  }

  @Override
  public List<int[]> encode(List<int[]> messages) {
    return each("encoding", messages, code::encode);
  }

  @Override
  public List<Answer> decode(List<Received> words) {
    Decoder decoder = chosenDecoder.orElseGet(code::decoder);
    return each("decoding", words, word -> answerOf(decoder.decode(word)));
  }

  @Override
  public Optional<ListDecoder> listDecoder() {
    return listDecoder;
  }

  @Override
  public List<List<Answer>> list(List<Received> words) {
    ListDecoder decoder = listDecoder.orElseThrow();
    return each(
        "decoding", words, word -> decoder.decode(word).stream().map(this::answerOf).toList());
  }

  private <T, R> List<R> each(String doing, List<T> words, Function<T, R> coder) {
    // Quick words go unlisted, or the processors would queue to count them.
    long work = listDecoder.isPresent() ? Integer.MAX_VALUE : workOnAWord;
    try (var step = LongStep.begin(doing + " a batch of words", words.size(), work)) {
      return words.parallelStream()
          .map(
              word -> {
                R result = coder.apply(word);
                step.advance();
                return result;
              })
          .toList();
    }
  }

  private Answer answerOf(Decoding decoding) {
    return decoding instanceof Decoding.Corrected corrected
        ? new Answer(
            false, emitsCodeword ? corrected.codeword() : corrected.message(), corrected.errors())
        : FAILED;
  }

  @Override
  public void close() {}
}
