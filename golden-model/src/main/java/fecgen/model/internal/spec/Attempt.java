package fecgen.model.internal.spec;

import fecgen.model.Code;
import fecgen.model.Received;
import fecgen.model.internal.layout.DualBasisCode;
import fecgen.model.internal.layout.DualBasisMap;
import fecgen.model.internal.layout.InterleavedCode;

/** Predicts what the hardware emits for a word that fails, as it corrects before it knows that. */
public final class Attempt {
  private Attempt() {}

  /** {@link Family#attempt} for any code. Each codeword of an interleaved word has its own. */
  public static int[] of(Code code, Received received, boolean whole, boolean earlyTlast) {
    if (code instanceof InterleavedCode interleaved) {
      return InterleavedCode.merge(
          interleaved.split(received).stream()
              .map(word -> of(interleaved.inner(), word, whole, earlyTlast))
              .toList());
    }
    if (code instanceof DualBasisCode dual) {
      return DualBasisMap.toDual(of(dual.inner(), dual.conventional(received), whole, earlyTlast));
    }
    return Families.of(code).attempt(code, received, whole, earlyTlast);
  }
}
