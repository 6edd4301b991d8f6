package fecgen.model.internal.family.concatenated;

import fecgen.model.Code;
import fecgen.model.Decoder;
import fecgen.model.field.Field;
import fecgen.model.internal.Symbols;
import fecgen.model.rs.ReedSolomon;

/** The binary code that sends each symbol of an outer codeword as a block of the inner code. */
public record Concatenated(ReedSolomon outer, InnerCode inner) implements Code {
  @Override
  public Field field() {
    return inner.bits().field();
  }

  @Override
  public int length() {
    return outer.length() * inner.length();
  }

  @Override
  public int dimension() {
    return outer.dimension() * inner.symbolBits();
  }

  @Override
  public int distance() {
    return outer.distance() * inner.bits().distance();
  }

  @Override
  public int[] encode(int[] message) {
    Symbols.requireMessage(this, message);
    return inner.blocks(outer.encode(inner.symbolsOf(message)));
  }

  @Override
  public int[] messageOf(int[] word) {
    Symbols.requireWord(this, word);
    return inner.bitsOf(outer.messageOf(inner.spelt(word)));
  }

  @Override
  public Decoder decoder() {
    return new GmdDecoder(this);
  }

  @Override
  public String toString() {
    return "Concatenated(%s,%s) over GF(2): %s, then %s"
        .formatted(length(), dimension(), outer, inner.bits());
  }
}
