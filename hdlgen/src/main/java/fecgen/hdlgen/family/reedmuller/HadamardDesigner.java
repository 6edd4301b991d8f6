package fecgen.hdlgen.family.reedmuller;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.Design;
import fecgen.hdlgen.design.Designer;
import fecgen.model.internal.layout.Layers;
import java.util.List;

/** The hardware for a Hadamard code. */
public final class HadamardDesigner implements Designer {
  @Override
  public List<String> options() {
    return List.of("--erasures");
  }

  @Override
  public Design design(Layers layers, CoreOptions options) {
    int n = layers.base().length();
    int k = layers.base().dimension();
    FirstOrder cores = new FirstOrder(k, false);
    return new Design(
        "hadamard_%s_%s_2".formatted(n, k),
        "the (%s,%s) Hadamard code".formatted(n, k),
        cores.encoder(),
        cores.decoder(options));
  }
}
