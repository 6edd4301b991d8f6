package fecgen.model.internal;

import fecgen.model.Code;
import fecgen.model.Decoder;
import fecgen.model.Decoding;
import fecgen.model.Received;

/** Makes a decoder exact: it encodes a guess, and accepts it only if that lies within reach. */
public record CheckedDecoder(Code code, Guesser guesser) implements Decoder {
  /** Gives the right message if 2e + s &lt; d, and any message if not. */
  public interface Guesser {
    int[] guess(Received received);
  }

  @Override
  public Decoding decode(Received received) {

    int[] word = Symbols.read(code, received);
    int[] message = guesser.guess(received);
    return judge(code, received, word, message, code.encode(message));
  }

  /** Accepts a codeword only if 2e + s &lt; d. The {@code word} is the received symbols. */
  public static Decoding judge(
      Code code, Received received, int[] word, int[] message, int[] codeword) {
    int errors = 0;
    for (int i = 0; i < word.length; i++) {
      errors += word[i] == codeword[i] || received.isErased(i) ? 0 : 1;
    }
    return 2 * errors + received.erasures() < code.distance()
        ? new Decoding.Corrected(message, codeword, errors)
        : new Decoding.Failed();
  }
}
