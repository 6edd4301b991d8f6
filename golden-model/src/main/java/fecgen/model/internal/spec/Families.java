package fecgen.model.internal.spec;

import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Spelling;
import java.util.List;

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
        "there is no %s '%s'. %s".formatted(Option.CODE, name, Spelling.suggest(name, names())));
  }

  public static Family<Code> of(Code code) {
    return of(Layers.of(code));
  }

  /** The family of the base, which is the code that its methods take. */
  @SuppressWarnings("unchecked") // owns() has just vouched for the code
  public static Family<Code> of(Layers layers) {
    Code base = layers.base();
    for (Family<?> family : ALL) {
      if (family.owns(base)) {
        return (Family<Code>) family;
      }
    }
    throw new InvalidInputException(base + " belongs to none of fecgen's families of codes.");
  }
}
