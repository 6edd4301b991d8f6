package fecgen.model.internal.family.reedmuller;

import fecgen.model.Code;
import fecgen.model.Decoder;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.internal.Symbols;

/** Makes a decoder exact: it encodes a guess, and accepts it only if that lies within reach. */
record CheckedDecoder(Code code, Guesser guesser) implements Decoder {
  /** Gives the right message if 2e + s &lt; d, and any message if not. */
  interface Guesser {
    int[] guess(Received received);
  }

  @Override
  public Decoding decode(Received received) {
    int[] word = Symbols.read(code, received);
    int[] message = guesser.guess(received);
    int[] codeword = code.encode(message);
    int errors = 0;
    for (int i = 0; i < word.length; i++) {
      errors += word[i] == codeword[i] || received.isErased(i) ? 0 : 1;
    }
    return 2 * errors + received.erasures() < code.distance()
        ? new Decoding.Corrected(message, codeword, errors)
        : new Decoding.Failed();
  }
}
