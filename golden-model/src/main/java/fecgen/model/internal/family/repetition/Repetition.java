package fecgen.model.internal.family.repetition;

import fecgen.model.Code;
import fecgen.model.Decoder;
import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.CheckedDecoder;
import fecgen.model.internal.Symbols;
import java.util.stream.IntStream;

/** Each of the message's symbols, {@code copies} times in a row. */
public record Repetition(Field field, int dimension, int copies) implements Code {
  @Override
  public int length() {
    return dimension * copies;
  }

  @Override
  public int distance() {
    return copies;
  }

  @Override
  public int[] encode(int[] message) {
    Symbols.requireMessage(this, message);
    return IntStream.range(0, length()).map(i -> message[i / copies]).toArray();
  }

  @Override
  public int[] messageOf(int[] word) {
    Symbols.requireWord(this, word);
    return IntStream.range(0, dimension).map(i -> word[i * copies]).toArray();
  }

  @Override
  public Decoder decoder() {
    return new CheckedDecoder(this, this::votes);
  }

  /** Boyer and Moore's vote, which finds each group's majority whenever it has one. */
  public int[] votes(Received received) {
    int[] word = Symbols.readAsSent(this, received);
    int[] leaders = new int[dimension];
    for (int group = 0; group < dimension; group++) {
      int lead = 0;
      for (int i = group * copies; i < (group + 1) * copies; i++) {
        if (lead == 0) {
          leaders[group] = word[i];
        }
        if (!received.isErased(i)) {
          lead += word[i] == leaders[group] ? 1 : -1;
        }
      }
    }
    return leaders;
  }

  @Override
  public String toString() {
    return "Repetition(%s,%s) over GF(%s)".formatted(length(), dimension, field.order());
  }
}
