package fecgen.model.internal.family.hamming;

import fecgen.model.Decoder;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.algebra.LinearSystem;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decodes a Hamming code: one error's syndrome is its value times its position's column. */
record SyndromeDecoder(Hamming code) implements Decoder {
  @Override
  public Decoding decode(Received received) {
    int[] word = Symbols.read(code, received);
    int[] erased = IntStream.range(0, word.length).filter(received::isErased).toArray();
    int spare = code.distance() - 1 - erased.length;
    Optional<Decoding> found = spare < 0 ? Optional.empty() : withNoError(word, erased);
    if (found.isEmpty() && spare >= 2) {
      found = withOneError(word);
      // Only SECDED has room for an erasure beside the error, and its other value is 1.
      if (found.isEmpty() && erased.length == 1) {
        word[erased[0]] = 1;
        found = withOneError(word);
      }
    }
    return found.orElseGet(Decoding.Failed::new);
  }

  /** Fewer than d columns are independent, so any solution weights the syndrome by 1. */
  private Optional<Decoding> withNoError(int[] word, int[] erased) {
    int[] syndrome = code.syndrome(word);
    int[][] equations = new int[syndrome.length][erased.length + 1];
    for (int row = 0; row < syndrome.length; row++) {
      for (int i = 0; i < erased.length; i++) {
        equations[row][i] = code.column(erased[i])[row];
      }
      equations[row][erased.length] = syndrome[row];
    }
    return LinearSystem.nonzeroSolution(code.field(), equations, erased.length + 1)
        .map(
            values -> {
              int[] codeword = word.clone();
              for (int i = 0; i < erased.length; i++) {
                codeword[erased[i]] = values[i];
              }
              return corrected(codeword, 0);
            });
  }

  /** For a word whose syndrome is not 0. */
  private Optional<Decoding> withOneError(int[] word) {
    Field field = code.field();
    int[] syndrome = code.syndrome(word);
    int error = Arrays.stream(syndrome).reduce(0, (lower, higher) -> higher == 0 ? lower : higher);
    int position =
        code.positionOf(Arrays.stream(syndrome).map(row -> field.divide(row, error)).toArray());
    if (position < 0) {
      return Optional.empty();
    }
    int[] codeword = word.clone();
    codeword[position] = field.subtract(word[position], error);
    return Optional.of(corrected(codeword, 1));
  }

  private Decoding corrected(int[] codeword, int errors) {
    return new Decoding.Corrected(code.messageOf(codeword), codeword, errors);
  }
}
