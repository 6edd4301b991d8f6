package fecgen.hdlgen.family.ag;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.Design;
import fecgen.hdlgen.design.Designer;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.model.internal.family.ag.CurveCode;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.Families;
import java.util.List;

/** The hardware for a code on any curve. The model's limits keep it within the hardware's. */
public final class CurveDesigner implements Designer {
  private final String prefix;

  /** {@code prefix} starts the default names of its cores. */
  public CurveDesigner(String prefix) {
    this.prefix = prefix;
  }

  @Override
  public List<String> options() {
    return List.of("--erasures");
  }

  @Override
  public Design design(Layers layers, CoreOptions options) {
    CurveCode code = (CurveCode) layers.base();
    CurveLayout layout = new CurveLayout(code);
    Pipeline encoder = new Pipeline(code.field(), 1);
    Pipeline decoder = new Pipeline(code.field(), 1);
    new CurveEncoder(new CurveBlocks(encoder, layout), code).build();
    new CurveDecoder(new CurveBlocks(decoder, layout), code, options).build();
    int q = code.field().order();
    return new Design(
        "%s_%s_%s_%s".formatted(prefix, code.length(), code.dimension(), q),
        "%s (%s,%s) over GF(%s)"
            .formatted(Families.of(layers).title(), code.length(), code.dimension(), q),
        encoder,
        decoder);
  }
}
