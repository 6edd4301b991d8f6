package fecgen.model.internal;

import fecgen.model.Code;
import fecgen.model.Decoding;
import fecgen.model.InvalidInputException;
import fecgen.model.Received;
import java.util.Arrays;

/**
 * Codes a short block with a full-size coder, model or RTL: {@code padding} zeros go in front of it
 * and are never sent.
 */
public record Shortening(int padding) {
  /** Whether zeros in front of a message are zeros in front of its codeword. */
  public static boolean supports(Code code) {
    Layers layers = Layers.of(code);
    return layers.family().shortens(layers.base());
  }

  /** For a message of 1 to k symbols. */
  public static Shortening ofMessage(Code code, int symbols) {
    return of(code, symbols, code.dimension(), "message");
  }

  /** For a word of n-k+1 to n symbols. */
  public static Shortening ofWord(Code code, int symbols) {
    return of(code, symbols, code.length(), "word");
  }

  private static Shortening of(Code code, int symbols, int full, String noun) {
    if (symbols != full && !supports(code)) {
      throw new InvalidInputException(
          "%s symbols, but a %s of this code has %s, and only the systematic form can be shortened."
              .formatted(symbols, noun, full));
    }
    int least = full - code.dimension() + 1;
    if (symbols < least || symbols > full) {
      throw new InvalidInputException(
          "%s symbols, but even a shortened %s of this code has %s to %s."
              .formatted(symbols, noun, least, full));
    }
    return new Shortening(full - symbols);
  }

  /** The message or word at full size. */
  public int[] pad(int[] symbols) {
    int[] full = new int[padding + symbols.length];
    System.arraycopy(symbols, 0, full, padding, symbols.length);
    return full;
  }

  public Received pad(Received received) {
    boolean[] erased = new boolean[padding + received.length()];
    System.arraycopy(Symbols.erased(received), 0, erased, padding, received.length());
    return Received.of(pad(received.symbols()), erased);
  }

  /** Whether a decoded message or codeword still has its zeros. If not, the word has failed. */
  public boolean isIntact(int[] full) {
    return Arrays.stream(full, 0, padding).allMatch(symbol -> symbol == 0);
  }

  /** The message or word without the padding. */
  public int[] strip(int[] full) {
    return Arrays.copyOfRange(full, padding, full.length);
  }

  /** The short word's outcome, given the padded word's. */
  public Decoding strip(Decoding full) {
    return full instanceof Decoding.Corrected good && isIntact(good.message())
        ? new Decoding.Corrected(strip(good.message()), strip(good.codeword()), good.errors())
        : new Decoding.Failed();
  }
}
