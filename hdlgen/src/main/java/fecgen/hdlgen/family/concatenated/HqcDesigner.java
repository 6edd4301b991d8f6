package fecgen.hdlgen.family.concatenated;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.Design;
import fecgen.hdlgen.design.Designer;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.model.internal.family.concatenated.Hqc;
import fecgen.model.internal.family.concatenated.HqcInner;
import fecgen.model.internal.layout.Layers;
import java.util.List;

/** The hardware for HQC's codes. */
public final class HqcDesigner implements Designer {
  @Override
  public List<String> options() {
    return List.of("--erasures", "--optimize", "--solver");
  }

  @Override
  public Design design(Layers layers, CoreOptions options) {
    Hqc code = (Hqc) layers.base();
    Arrangement arrangement =
        new Arrangement(code.outer(), code.inner(), Rows.of(code.inner(), HqcInner.POINTS), true);
    Pipeline encoder = new Pipeline(code.field(), 1);
    Pipeline decoder = new Pipeline(code.field(), 1);
    new Encoder(encoder, arrangement).build();
    new HqcDecoder(decoder, arrangement, options).build();
    String title =
        "the binary (%s,%s) code of HQC-%2$s, with no side-channel protection claimed"
            .formatted(code.length(), code.dimension());
    return new Design("hqc_" + code.dimension(), title, encoder, decoder);
  }
}
