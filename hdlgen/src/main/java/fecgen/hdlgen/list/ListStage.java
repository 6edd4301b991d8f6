package fecgen.hdlgen.list;

import fecgen.hdlgen.pipeline.Toolbox;
import fecgen.hdlgen.port.Timing;
import fecgen.hdlgen.proof.Obligation;
import fecgen.hdlgen.stage.Stage;
import fecgen.hdlgen.verilog.Library;
import fecgen.hdlgen.verilog.VerilogModule;
import java.util.List;

/** A stage of the list decoder, from the template of its name. */
record ListStage(String name, String purpose, Timing timing, ListSizes sizes) implements Stage {
  @Override
  public VerilogModule render(Library library, String side) {
    Toolbox tools = Toolbox.of(library, sizes.code().field(), 1);
    String template = "list/" + name + "_stage";
    return library.add(side + "_" + name, template, sizes, sizes.widths(), tools);
  }

  /** Its RAMs are working memories, not FIFOs, so only the stream rules apply. */
  @Override
  public List<Obligation> obligations() {
    return List.of();
  }
}
