package fecgen.model.internal.layout;

import fecgen.model.Code;
import fecgen.model.Decoder;
import fecgen.model.Decoding;
import fecgen.model.InvalidInputException;
import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import java.util.ArrayList;
import java.util.List;

/** Several codewords sent as one word: symbol i of codeword j is symbol i·depth + j. */
public record InterleavedCode(Code inner, int depth) implements Code {
  private static final int MAX_DEPTH = 256;
  private static final int MAX_LENGTH = 1 << 20;

  public static Code of(Code code, int depth) {
    if (depth < 1 || depth > MAX_DEPTH) {
      throw new InvalidInputException(
          "%s is out of range. Choose a depth from 1 to the limit of %s."
              .formatted(Option.INTERLEAVE.set(depth), MAX_DEPTH));
    }
    if (code instanceof InterleavedCode interleaved) {
      return of(interleaved.inner, interleaved.depth * depth);
    }
    if ((long) code.length() * depth > MAX_LENGTH) {
      throw new Refusal(
          "%s makes a word of %s symbols, past the limit of %s"
              .formatted(Option.INTERLEAVE.set(depth), (long) code.length() * depth, MAX_LENGTH),
          Option.INTERLEAVE.set(MAX_LENGTH / code.length()));
    }
    return depth == 1 ? code : new InterleavedCode(code, depth);
  }

  @Override
  public Field field() {
    return inner.field();
  }

  @Override
  public int length() {
    return inner.length() * depth;
  }

  @Override
  public int dimension() {
    return inner.dimension() * depth;
  }

  @Override
  public int distance() {
    return inner.distance();
  }

  @Override
  public int[] encode(int[] message) {
    Symbols.requireMessage(this, message);
    return merge(split(message).stream().map(inner::encode).toList());
  }

  @Override
  public int[] messageOf(int[] word) {
    Symbols.requireWord(this, word);
    return merge(split(word).stream().map(inner::messageOf).toList());
  }

  @Override
  public Decoder decoder() {
    return received -> decode(inner.decoder(), received);
  }

  /** This code's decoder, given one of the inner code. */
  Decoder around(Decoder decoder) {
    return received -> decode(decoder, received);
  }

  private Decoding decode(Decoder decoder, Received received) {
    List<int[]> messages = new ArrayList<>();
    List<int[]> codewords = new ArrayList<>();
    int errors = 0;
    for (Received word : split(received)) {
      if (!(decoder.decode(word) instanceof Decoding.Corrected good)) {
        return new Decoding.Failed();
      }
      messages.add(good.message());
      codewords.add(good.codeword());
      errors += good.errors();
    }
    return new Decoding.Corrected(merge(messages), merge(codewords), errors);
  }

  public List<Received> split(Received received) {
    List<Received> words = new ArrayList<>();
    for (int[] symbols : split(Symbols.readAsSent(this, received))) {
      boolean[] erased = new boolean[symbols.length];
      for (int i = 0; i < erased.length; i++) {
        erased[i] = received.isErased(i * depth + words.size());
      }
      words.add(Received.of(symbols, erased));
    }
    return words;
  }

  private List<int[]> split(int[] symbols) {
    List<int[]> parts = new ArrayList<>();
    for (int j = 0; j < depth; j++) {
      int[] part = new int[symbols.length / depth];
      for (int i = 0; i < part.length; i++) {
        part[i] = symbols[i * depth + j];
      }
      parts.add(part);
    }
    return parts;
  }

  public static int[] merge(List<int[]> parts) {
    int depth = parts.size();
    int[] symbols = new int[depth * parts.get(0).length];
    for (int j = 0; j < depth; j++) {
      int[] part = parts.get(j);
      for (int i = 0; i < part.length; i++) {
        symbols[i * depth + j] = part[i];
      }
    }
    return symbols;
  }

  @Override
  public String toString() {
    return inner + ", interleaved " + depth + " deep";
  }
}
