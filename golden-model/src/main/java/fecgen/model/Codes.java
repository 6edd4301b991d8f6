package fecgen.model;

import fecgen.model.internal.layout.DualBasisCode;
import fecgen.model.internal.layout.InterleavedCode;
import fecgen.model.internal.spec.CodeOptions;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.rs.ReedSolomon;

/** Standard codes, and codes built from other codes. */
public final class Codes {
  private Codes() {}

  /** The code that {@code --code family --n n --k k --q q} names, such as {@code bch}, 15, 5, 2. */
  public static Code of(String family, int n, int k, int q) {
    return CodeOptions.of(family, n, k, q).toCode();
  }

  /**
   * The code that {@code --outer} and {@code --inner} name, such as {@code rs:15,9,16} and {@code
   * hamming:8,4,2}.
   */
  public static Code concatenated(String outer, String inner) {
    return CodeOptions.NONE.with(Option.OUTER, outer).with(Option.INNER, inner).toCode();
  }

  /** A standard's code, such as {@code dvb} or {@code ccsds}. */
  public static Code preset(String name) {
    return CodeOptions.NONE.with(Option.PRESET, name).toCode();
  }

  /** A standard's code at another size, or at the size that the standard leaves to its user. */
  public static Code preset(String name, int n, int k) {
    return CodeOptions.NONE.with(Option.PRESET, name).with(Option.N, n).with(Option.K, k).toCode();
  }

  /**
   * The code whose word holds {@code depth} codewords, symbol i of codeword j at i·depth + j. Each
   * is decoded on its own: the word fails if any fails, and their errors add up.
   */
  public static Code interleaved(Code code, int depth) {
    return InterleavedCode.of(code, depth);
  }

  /** The same code, with all symbols in and out in the CCSDS dual basis. */
  public static Code inDualBasis(ReedSolomon code) {
    return new DualBasisCode(code);
  }
}
