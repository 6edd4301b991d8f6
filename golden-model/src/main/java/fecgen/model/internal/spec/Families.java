package fecgen.model.internal.spec;

import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.Received;
import fecgen.model.internal.layout.DualBasisMap;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.option.Spelling;
import fecgen.model.internal.stimulus.RareWord;
import java.util.List;
import java.util.Random;

/** The families of codes. */
public final class Families {
  private static final List<Family<?>> ALL =
      List.of(
          new RsFamily(),
          new RepetitionFamily(),
          new HammingFamily(),
          new BchFamily(),
          new ReedMullerFamily(),
          new HadamardFamily(),
          new HermitianFamily(),
          new GarciaStichtenothFamily(),
          new ConcatenatedFamily(),
          new HqcFamily());

  private Families() {}

  public static List<Family<?>> all() {
    return ALL;
  }

  public static List<String> names() {
    return ALL.stream().map(Family::name).toList();
  }

  /** The family of that name, in either case. A mistyped name is refused with a suggestion. */
  public static Family<?> named(String name) {
    for (Family<?> family : ALL) {
      if (family.name().equalsIgnoreCase(name.strip())) {
        return family;
      }
    }
    throw new InvalidInputException(
        "there is no --code '%s'. %s".formatted(name, Spelling.suggest(name, names())));
  }

  /** The family of a code that is neither interleaved nor in another basis. */
  @SuppressWarnings("unchecked") // type() has just vouched for the code
  public static Family<Code> of(Code base) {
    for (Family<?> family : ALL) {
      if (family.type().isInstance(base)) {
        return (Family<Code>) family;
      }
    }
    throw new InvalidInputException(base + " belongs to none of fecgen's families of codes.");
  }

  /** {@link Family#rareWords} for any code. An interleaved word has one among zero codewords. */
  public static List<RareWord> rareWords(Code code, Random random, boolean erasures) {
    Layers layers = Layers.of(code);
    int depth = layers.interleave();
    return layers.family().rareWords(layers.base(), random, erasures).stream()
        .map(
            rare -> {
              int[] own = rare.word().symbols();
              int[] written = layers.dualBasis() ? DualBasisMap.toDual(own) : own;
              int[] symbols = new int[code.length()];
              boolean[] erased = new boolean[code.length()];
              int codeword = random.nextInt(depth);
              for (int i = 0; i < own.length; i++) {
                symbols[i * depth + codeword] = written[i];
                erased[i * depth + codeword] = rare.word().isErased(i);
              }
              return new RareWord(rare.kind(), Received.of(symbols, erased));
            })
        .toList();
  }
}
