package fecgen.model.internal.stimulus;

import fecgen.model.Code;
import fecgen.model.Received;
import fecgen.model.internal.family.ag.CurveCode;
import fecgen.model.internal.family.bch.BchCode;
import fecgen.model.internal.family.concatenated.Concatenated;
import fecgen.model.internal.family.concatenated.Hqc;
import fecgen.model.internal.family.reedmuller.Hadamard;
import fecgen.model.internal.family.reedmuller.ReedMuller;
import fecgen.model.internal.layout.DualBasisMap;
import fecgen.model.internal.layout.Layers;
import fecgen.model.rs.ReedSolomon;
import java.util.List;
import java.util.Random;

/** Words that reach corners of a code's decoder which random errors rarely do. */
public final class RareWords {
  private RareWords() {}

  /** An interleaved word has one such codeword among zero codewords. */
  public static List<RareWord> of(Code code, Random random, boolean erasures) {
    Layers layers = Layers.of(code);
    return ofFamily(layers.base(), random, erasures).stream()
        .map(rare -> new RareWord(rare.kind(), laidOut(rare.word(), layers, random)))
        .toList();
  }

  private static List<RareWord> ofFamily(Code base, Random random, boolean erasures) {
    if (base instanceof ReedSolomon code) {
      return RsRareWords.of(code, random, erasures);
    } else if (base instanceof BchCode code) {
      return new BchWords(code, random).words(erasures);
    } else if (base instanceof ReedMuller code) {
      return new ReedMullerWords(code, random).ofReedMuller(code, erasures);
    } else if (base instanceof Hadamard code) {
      return new ReedMullerWords(code, random).ofHadamard(erasures);
    } else if (base instanceof CurveCode code) {
      return new CurveWords(code, random).all(erasures);
    } else if (base instanceof Concatenated code) {
      return new ConcatenatedWords(code, random, erasures).words();
    }
    return base instanceof Hqc code ? HqcWords.all(code, random, erasures) : List.of();
  }

  private static Received laidOut(Received word, Layers layers, Random random) {
    int depth = layers.interleave();
    int[] written = layers.dualBasis() ? DualBasisMap.toDual(word.symbols()) : word.symbols();
    int[] symbols = new int[written.length * depth];
    boolean[] erased = new boolean[symbols.length];
    int codeword = random.nextInt(depth);
    for (int i = 0; i < written.length; i++) {
      symbols[i * depth + codeword] = written[i];
      erased[i * depth + codeword] = word.isErased(i);
    }
    return Received.of(symbols, erased);
  }
}
