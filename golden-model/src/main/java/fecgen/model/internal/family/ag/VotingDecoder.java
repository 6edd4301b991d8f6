package fecgen.model.internal.family.ag;

import fecgen.model.Decoder;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.CheckedDecoder;
import fecgen.model.internal.Symbols;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Berlekamp-Welch with majority voting, after Lee, Bras-Amorós and O'Sullivan.
 *
 * <p>It works down through the pole orders s. The <i>rest</i> of the word is the errors plus a
 * function of order at most s. Where s is the order of a message symbol, the {@link Locators} vote
 * on that symbol, and its term is taken out of the rest. While 2e + erasures &lt; n - s, the right
 * value has more than half the votes. In the end the rest is the errors alone.
 */
public record VotingDecoder(CurveCode code) implements Decoder {
  @Override
  public Decoding decode(Received received) {
    return decode(received, dissent -> {});
  }

  /** Reports the {@link Locators#dissent} of each vote. */
  public Decoding decode(Received received, IntConsumer dissent) {
    int[] word = Symbols.read(code, received);
    Field field = code.field();
    Locators locators = new Locators(code.curve(), code.tables());
    for (int point = 0; point < word.length; point++) {
      if (received.isErased(point)) {
        locators.erase(point);
      }
    }

    int[] rest = word.clone();
    int[] message = new int[code.dimension()];
    int unknown = message.length;
    for (int s = word.length + code.curve().poleOrders().highestLeast(); s >= 0; s--) {
      int[] discrepancies = locators.discrepancies(rest, s);
      if (s == code.messageOrders().get(unknown - 1)) {
        int symbol = locators.vote(discrepancies, s);
        dissent.accept(locators.dissent(discrepancies, s, symbol));
        message[--unknown] = symbol;
        code.tables().addTerm(rest, field.negate(symbol), s);
        Arrays.setAll(discrepancies, row -> field.subtract(discrepancies[row], symbol));
      }
      locators.update(discrepancies, s);
    }

    int[] codeword = new int[word.length];
    Arrays.setAll(codeword, point -> field.subtract(word[point], rest[point]));
    return CheckedDecoder.judge(code, received, word, message, codeword);
  }
}
