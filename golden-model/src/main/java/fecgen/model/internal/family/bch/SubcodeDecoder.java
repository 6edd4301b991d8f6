package fecgen.model.internal.family.bch;

import fecgen.model.Decoder;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.algebra.Subfield;
import fecgen.model.internal.family.rs.StreamingDecoder;
import java.util.Arrays;

/** Decodes in the parent code, and accepts its codeword only if all of it lies in the alphabet. */
public record SubcodeDecoder(BchCode code) implements Decoder {
  @Override
  public Decoding decode(Received received) {
    Subfield subfield = code.subfield();
    if (!(code.parent().decoder().decode(embedded(received)) instanceof Decoding.Corrected found)
        || !Arrays.stream(found.codeword()).allMatch(subfield::contains)) {
      return new Decoding.Failed();
    }
    int[] codeword = Arrays.stream(found.codeword()).map(subfield::project).toArray();
    return new Decoding.Corrected(code.messageOf(codeword), codeword, found.errors());
  }

  /** The message that the hardware makes of a word before it knows whether the word is good. */
  public int[] attempt(Received received) {
    Received word = embedded(received);
    var parent = (StreamingDecoder) code.parent().decoder();
    int[] message =
        Arrays.stream(parent.attempt(word), 0, code.dimension())
            .map(code.subfield()::project)
            .toArray();
    if (code.field().order() == 2) {
      // A wrong bit needs no error value: it is flipped.
      int[] bits = word.symbols();
      for (int i : parent.suspects(word)) {
        if (i < message.length && !word.isErased(i)) {
          message[i] = bits[i] ^ 1;
        }
      }
    }
    return message;
  }

  private Received embedded(Received received) {
    int[] word = Symbols.readAsSent(code, received);
    Arrays.setAll(word, i -> code.subfield().embed(word[i]));
    return Received.of(word, Symbols.erased(received));
  }
}
