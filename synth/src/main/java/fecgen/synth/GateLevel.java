package fecgen.synth;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.port.Side;
import fecgen.tools.BuildCache;
import fecgen.tools.CacheKey;
import fecgen.tools.MissingToolException;
import fecgen.tools.Progress;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A core's iCE40 netlists, the ones that {@link DeviceFlow} places, as Verilog to simulate. */
public final class GateLevel {
  private static final String FILE = "netlist.v";

  /** With a net for each bit, a simulator sees no false loop through a bus. */
  private static final String TO_VERILOG = "splitnets; opt_clean -purge; write_verilog -noattr ";

  private GateLevel() {}

  /**
   * A file for each top, and one with the models of the cells.
   *
   * @param rtl the core's Verilog by file name, one char for each byte
   */
  public static SortedMap<String, String> of(
      Core core, SortedMap<String, String> rtl, Progress progress) {
    try {
      SortedMap<String, String> files = new TreeMap<>(Map.of("ice40_cells.v", cellModels()));
      for (Side side : List.of(core.encoder(), core.decoder())) {
        files.put(side.top() + ".v", netlist(side.top(), rtl, progress));
      }
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot make the netlist: " + e.getMessage(), e);
    }
  }

  /** Yosys's own models, so that a simulation owes nothing to fecgen's idea of the chip. */
  public static String cellModels() throws IOException {
    Path models =
        Tool.YOSYS.require().toRealPath().resolveSibling("../share/yosys/ice40/cells_sim.v");
    if (!Files.exists(models)) {
      throw new MissingToolException(
          Tool.YOSYS, models.normalize() + " is missing. Install the package yosys again.");
    }
    return "`define NO_ICE40_DEFAULT_ASSIGNMENTS\n" + Files.readString(models);
  }

  private static String netlist(String top, SortedMap<String, String> rtl, Progress progress)
      throws IOException {
    List<String> inputs =
        new ArrayList<>(List.of(Family.ICE40.script(top, FILE, List.of()), TO_VERILOG));
    inputs.add(Tool.YOSYS.require() + " " + Tool.YOSYS.version().orElse(""));
    rtl.forEach((name, text) -> inputs.addAll(List.of(name, text)));
    Path folder =
        BuildCache.standard()
            .get(CacheKey.of("netlist", inputs), into -> synthesize(top, rtl, into, progress));
    return Files.readString(folder.resolve(FILE), ISO_8859_1);
  }

  private static void synthesize(
      String top, SortedMap<String, String> rtl, Path into, Progress progress) throws IOException {
    try (var work = new Workspace(progress)) {
      Path folder = Files.createDirectory(work.resolve("rtl"));
      for (Map.Entry<String, String> file : rtl.entrySet()) {
        Files.writeString(folder.resolve(file.getKey()), file.getValue(), ISO_8859_1);
      }
      // A header is read where it is included.
      List<String> sources =
          rtl.keySet().stream().filter(name -> name.endsWith("v")).map("rtl/"::concat).toList();
      Yosys.synthesize(work, Family.ICE40, top, sources, "yosys", List.of());
      work.run(
          "writing the netlist of " + top,
          Subprocess.of(Tool.YOSYS).arguments("-p", TO_VERILOG + FILE, Yosys.netlistOf(top)),
          "yosys-export");
      Files.copy(work.resolve(FILE), into.resolve(FILE));
    }
  }
}
