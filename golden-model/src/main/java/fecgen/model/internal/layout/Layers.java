package fecgen.model.internal.layout;

import fecgen.model.Code;
import fecgen.model.Decoder;
import fecgen.model.rs.ReedSolomon;

/** A code taken apart: one of a family's own, perhaps in the dual basis, perhaps interleaved. */
public record Layers(Code base, int interleave, boolean dualBasis) {
  public static Layers of(Code code) {
    if (code instanceof InterleavedCode interleaved) {
      Layers inner = of(interleaved.inner());
      return new Layers(inner.base, interleaved.depth(), inner.dualBasis);
    }
    if (code instanceof DualBasisCode dual) {
      return new Layers(dual.inner(), 1, true);
    }
    return new Layers(code, 1, false);
  }

  /** The base, for callers that know it to be Reed-Solomon. */
  public ReedSolomon reedSolomon() {
    return (ReedSolomon) base;
  }

  public Code toCode() {
    return InterleavedCode.of(dualBasis ? new DualBasisCode(reedSolomon()) : base, interleave);
  }

  /** A decoder of the whole code, which hands each codeword to a decoder of the base. */
  public Decoder decoder(Decoder ofBase) {
    Decoder each = dualBasis ? new DualBasisCode(reedSolomon()).around(ofBase) : ofBase;
    return toCode() instanceof InterleavedCode interleaved ? interleaved.around(each) : each;
  }
}
