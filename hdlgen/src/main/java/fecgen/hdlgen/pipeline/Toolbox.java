package fecgen.hdlgen.pipeline;

import fecgen.hdlgen.field.FieldUnits;
import fecgen.hdlgen.primitive.Primitives;
import fecgen.hdlgen.verilog.Library;
import fecgen.hdlgen.verilog.VerilogModule;
import fecgen.model.field.Field;

/** What every block's template sees, besides the block's own record. */
public record Toolbox(Library library, Primitives lib, FieldUnits gf, int lanes) {
  public static Toolbox of(Library library, Field field, int lanes) {
    return new Toolbox(library, new Primitives(library), new FieldUnits(field, library), lanes);
  }

  static Toolbox of(Library library, Pipeline pipeline) {
    return of(library, pipeline.field(), pipeline.lanes());
  }

  public VerilogModule render(String suffix, String template, Object values) {
    return library.add(suffix, template, values, this);
  }
}
