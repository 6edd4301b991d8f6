package fecgen.hdlgen;

import fecgen.hdlgen.pipeline.Design;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.Family;
import java.util.List;

/** Hands a code to its family's designer. */
final class Designers {
  private static final List<String> OPTIONAL = List.of("--erasures", "--optimize", "--lanes");

  private Designers() {}

  static Design design(Layers layers, CoreOptions options) {
    Designer designer = of(layers.family());
    for (String flag : options.flags()) {
      if (OPTIONAL.contains(flag) && !designer.options().contains(flag)) {
        throw new InvalidInputException(
            "the hardware for --code %s has no %s. Leave it out."
                .formatted(layers.family().name(), flag));
      }
    }
    return designer.design(layers, options);
  }

  static Designer of(Family<?> family) {
    String name =
        family
            .getClass()
            .getName()
            .replace(Family.class.getPackageName(), Designer.class.getPackageName())
            .replaceFirst("Family$", "Designer");
    try {
      return Class.forName(name).asSubclass(Designer.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("--code " + family.name() + " has no " + name, e);
    }
  }
}
