package fecgen.model.internal.layout;

import static fecgen.model.internal.layout.DualBasisMap.fromDual;
import static fecgen.model.internal.layout.DualBasisMap.toDual;

import fecgen.model.Code;
import fecgen.model.Decoder;
import fecgen.model.Decoding;
import fecgen.model.InvalidInputException;
import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.rs.ReedSolomon;

/** A code whose symbols, in and out, are written in the CCSDS dual basis. */
public record DualBasisCode(ReedSolomon inner) implements Code {
  public DualBasisCode {
    if (inner.field().order() != 256 || inner.field().polynomial() != DualBasisMap.POLYNOMIAL) {
      throw new InvalidInputException(
          ("the CCSDS dual basis exists only for %s 256 %s 0x187."
                  + " Use that field, as %s ccsds does, or %s conventional.")
              .formatted(Option.Q, Option.FIELD_POLY, Option.PRESET, Option.BASIS));
    }
  }

  @Override
  public Field field() {
    return inner.field();
  }

  @Override
  public int length() {
    return inner.length();
  }

  @Override
  public int dimension() {
    return inner.dimension();
  }

  @Override
  public int distance() {
    return inner.distance();
  }

  @Override
  public int[] encode(int[] message) {
    Symbols.requireMessage(this, message);
    return toDual(inner.encode(fromDual(message)));
  }

  @Override
  public int[] messageOf(int[] word) {
    Symbols.requireWord(this, word);
    return toDual(inner.messageOf(fromDual(word)));
  }

  @Override
  public Decoder decoder() {
    return around(inner.decoder());
  }

  /** This code's decoder, given one of the inner code. */
  Decoder around(Decoder decoder) {
    return received ->
        decoder.decode(conventional(received)) instanceof Decoding.Corrected good
            ? new Decoding.Corrected(toDual(good.message()), toDual(good.codeword()), good.errors())
            : new Decoding.Failed();
  }

  public Received conventional(Received received) {
    return Received.of(fromDual(Symbols.readAsSent(this, received)), Symbols.erased(received));
  }

  @Override
  public String toString() {
    return inner + ", dual basis";
  }
}
