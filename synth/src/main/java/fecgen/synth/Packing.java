package fecgen.synth;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.delivery.Delivery;
import fecgen.hdlgen.port.Side;
import fecgen.tools.Progress;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import fecgen.tools.ToolFailedException;
import java.io.IOException;
import java.util.List;

/** What a design takes of an iCE40 HX8K. Placing would add nothing to it, and take far longer. */
public record Packing(Usage logicCells, Usage blockRams) {
  public static Packing of(Core core, Side side) throws IOException {
    try (var work = new Workspace(Progress.NONE)) {
      work.add(Delivery.files(core));
      List<String> sources = core.rtl().keySet().stream().map(file -> "rtl/" + file).toList();
      Yosys.synthesize(work, Family.ICE40, side.top(), sources, "yosys", List.of());
      work.run(
          "packing " + side.top(),
          Subprocess.of(Tool.NEXTPNR_ICE40)
              .arguments("--hx8k", "--package", "ct256", "--pack-only")
              .arguments("--json", Yosys.netlistOf(side.top())),
          "nextpnr");
      List<Usage> usage = Placement.usageIn(work.log("nextpnr"));
      return new Packing(find(usage, Placement.LOGIC_CELLS), find(usage, Placement.BLOCK_RAMS));
    }
  }

  private static Usage find(List<Usage> usage, String resource) {
    return usage.stream()
        .filter(use -> use.resource().equals(resource))
        .findFirst()
        .orElseThrow(() -> new ToolFailedException("nextpnr", "counted no " + resource, null));
  }

  public boolean fits() {
    return logicCells.fits() && blockRams.fits();
  }
}
