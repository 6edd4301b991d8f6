package fecgen.model.internal.family.concatenated;

import fecgen.model.Decoder;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.internal.CheckedDecoder;
import fecgen.model.internal.LongStep;
import fecgen.model.internal.Symbols;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Forney's generalised minimum distance decoding. The inner decoder guesses each symbol with some
 * confidence, and the outer decoder tries again and again with more of the doubtful ones erased.
 *
 * <p>A block with e errors and s erasures adds at most (2e + s) / d to the outer decoder's own 2e +
 * s, averaged over the d thresholds. So if the word is within reach, some threshold succeeds.
 */
record GmdDecoder(Concatenated code) implements Decoder {
  /** The confidence is the inner distance less the guess's 2e + s, or 0 if there is no guess. */
  record Guess(int symbol, int confidence) {}

  @Override
  public Decoding decode(Received received) {
    int[] word = Symbols.read(code, received);
    Guess[] guesses = guesses(received);
    // A threshold that no guess has would only repeat the trial before it.
    int[] thresholds =
        IntStream.concat(IntStream.of(0), Arrays.stream(guesses).mapToInt(Guess::confidence))
            .distinct()
            .sorted()
            .toArray();
    try (var step =
        LongStep.begin(
            "trying the outer decoder",
            thresholds.length,
            (long) guesses.length * code.outer().distance())) {
      for (int threshold : thresholds) {
        if (trial(guesses, threshold) instanceof Decoding.Corrected candidate) {
          int[] codeword = code.inner().blocks(candidate.codeword());
          int[] message = code.inner().bitsOf(candidate.message());
          Decoding decoding = CheckedDecoder.judge(code, received, word, message, codeword);
          if (decoding instanceof Decoding.Corrected) {
            return decoding;
          }
        }
        step.advance();
      }
    }
    return new Decoding.Failed();
  }

  Guess[] guesses(Received received) {
    InnerCode inner = code.inner();
    Decoder decoder = inner.bits().decoder();
    int[] word = received.symbols();
    boolean[] erased = Symbols.erased(received);
    Guess[] guesses = new Guess[code.outer().length()];
    for (int i = 0; i < guesses.length; i++) {
      Received block = Received.of(inner.blockAt(word, i), inner.blockAt(erased, i));
      guesses[i] =
          decoder.decode(block) instanceof Decoding.Corrected near
              ? new Guess(
                  inner.symbolsOf(near.message())[0],
                  inner.bits().distance() - 2 * near.errors() - block.erasures())
              : new Guess(0, 0);
    }
    return guesses;
  }

  /** The outer decoder's result when it trusts only the guesses above a threshold. */
  Decoding trial(Guess[] guesses, int threshold) {
    int[] symbols = new int[guesses.length];
    boolean[] erased = new boolean[guesses.length];
    for (int i = 0; i < guesses.length; i++) {
      symbols[i] = guesses[i].symbol();
      erased[i] = guesses[i].confidence() <= threshold;
    }
    return code.outer().decoder().decode(Received.of(symbols, erased));
  }
}
