package fecgen.hdlgen;

import fecgen.hdlgen.bch.BchDesigner;
import fecgen.hdlgen.concatenated.ConcatenatedDesigner;
import fecgen.hdlgen.concatenated.HqcDesigner;
import fecgen.hdlgen.curve.GarciaStichtenothDesigner;
import fecgen.hdlgen.curve.HermitianDesigner;
import fecgen.hdlgen.hamming.HammingDesigner;
import fecgen.hdlgen.muller.HadamardDesigner;
import fecgen.hdlgen.muller.ReedMullerDesigner;
import fecgen.hdlgen.pipeline.Design;
import fecgen.hdlgen.repetition.RepetitionDesigner;
import fecgen.hdlgen.rs.RsDesigner;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.Families;
import fecgen.model.internal.spec.Family;
import java.util.List;

/** Hands a code to its family's designer. */
final class Designers {
  private static final List<String> OPTIONAL = List.of("--erasures", "--optimize", "--lanes");

  private Designers() {}

  static Design design(Layers layers, CoreOptions options) {
    Designer designer = of(Families.of(layers));
    for (String flag : options.flags()) {
      if (OPTIONAL.contains(flag) && !designer.options().contains(flag)) {
        throw new InvalidInputException(
            "the hardware for --code %s has no %s. Leave it out."
                .formatted(Families.of(layers).name(), flag));
      }
    }
    return designer.design(layers, options);
  }

  static Designer of(Family<?> family) {
    return switch (family.name()) {
      case "rs" -> new RsDesigner();
      case "repetition" -> new RepetitionDesigner();
      case "hamming" -> new HammingDesigner();
      case "bch" -> new BchDesigner();
      case "reed-muller" -> new ReedMullerDesigner();
      case "hadamard" -> new HadamardDesigner();
      case "hermitian" -> new HermitianDesigner();
      case "garcia-stichtenoth" -> new GarciaStichtenothDesigner();
      case "concatenated" -> new ConcatenatedDesigner();
      case "hqc" -> new HqcDesigner();
      default -> throw new IllegalStateException(family.name() + " has no designer");
    };
  }
}
