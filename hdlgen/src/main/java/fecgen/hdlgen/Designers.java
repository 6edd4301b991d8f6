package fecgen.hdlgen;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.Design;
import fecgen.hdlgen.design.Designer;
import fecgen.hdlgen.family.ag.CurveDesigner;
import fecgen.hdlgen.family.bch.BchDesigner;
import fecgen.hdlgen.family.concatenated.ConcatenatedDesigner;
import fecgen.hdlgen.family.concatenated.HqcDesigner;
import fecgen.hdlgen.family.hamming.HammingDesigner;
import fecgen.hdlgen.family.reedmuller.HadamardDesigner;
import fecgen.hdlgen.family.reedmuller.ReedMullerDesigner;
import fecgen.hdlgen.family.repetition.RepetitionDesigner;
import fecgen.hdlgen.family.rs.RsDesigner;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.Families;
import fecgen.model.internal.spec.Family;
import java.util.List;

/** Hands a code to its family's designer. */
final class Designers {
  private static final List<String> OPTIONAL =
      List.of("--erasures", "--optimize", "--lanes", "--solver", "--max-cycles");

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
      case "hermitian" -> new CurveDesigner("hermitian");
      case "garcia-stichtenoth" -> new CurveDesigner("tower");
      case "concatenated" -> new ConcatenatedDesigner();
      case "hqc" -> new HqcDesigner();
      default -> throw new IllegalStateException(family.name() + " has no designer");
    };
  }
}
