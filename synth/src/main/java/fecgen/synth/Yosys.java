package fecgen.synth;

import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.util.Collection;
import java.util.List;

/** The synthesis step. */
public final class Yosys {
  private Yosys() {}

  /**
   * Maps {@code top} to {@code TOP.netlist.json} in the workspace, and measures it. The {@code
   * options} go to the family's synthesis command.
   */
  public static Area synthesize(
      Workspace work,
      Family family,
      String top,
      Collection<String> sources,
      String logName,
      List<String> options)
      throws IOException {
    String netlist = netlistOf(top);
    work.run(
        "synthesizing " + top,
        Subprocess.of(Tool.YOSYS)
            .arguments("-p", family.script(top, netlist, options))
            .arguments(List.copyOf(sources)),
        logName);
    try (Reader text = Files.newBufferedReader(work.resolve(netlist))) {
      return Netlist.measure(text, top, family);
    }
  }

  public static String netlistOf(String top) {
    return top + ".netlist.json";
  }
}
