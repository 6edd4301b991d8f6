package fecgen.sim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import fecgen.formal.circuit.Aiger;
import fecgen.formal.circuit.Circuit;
import fecgen.hdlgen.Role;
import fecgen.sim.verilator.Rtl;
import fecgen.sim.verilator.Top;
import fecgen.tools.BuildCache;
import fecgen.tools.CacheKey;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One top with many faults from Yosys's {@code mutate}, each switched on by its number at the input
 * {@code mutant}. Number 0 is the top as it was generated.
 */
final class Mutants {
  /** The file from which a simulator reads the number, at each power-up. */
  static final String CHOICE = "mutant.hex";

  static final int NUMBER_BITS = 12;

  /** A second clock or an asynchronous input is no longer the synchronous circuit under test. */
  private static final Pattern NOT_LOGIC =
      Pattern.compile("-port (\\w*CLK|RD_EN|RD_ARST|RD_SRST) ");

  private static final Duration PATIENCE = Duration.ofMinutes(20);

  private final Top original;
  private final Path folder;
  private final List<String> commands;

  Mutants(Top original, int count, int seed) throws IOException {
    this.original = original;
    String listing =
        """
        read_verilog -defer %s
        hierarchy -top %s
        proc; flatten; opt_expr -keepdc; opt_clean; wreduce -keepdc; opt_clean; memory_collect
        setundef -zero
        rename -top mutated
        write_rtlil original.il
        mutate -list %d -seed %d -o all.ys
        """
            .formatted(
                String.join(" ", original.rtl().files().keySet()),
                original.side().top(),
                count + count / 2,
                seed);
    String mutating =
        """
        read_rtlil original.il
        script chosen.ys
        write_rtlil mutated.il
        splitnets -driver; opt_clean -purge
        write_verilog -noattr mutated.v
        """;
    List<String> inputs = new ArrayList<>(List.of(listing, mutating, Tool.YOSYS.version().get()));
    inputs.addAll(original.rtl().files().values());
    folder =
        BuildCache.standard()
            .get(CacheKey.of("mutants", inputs), into -> build(into, listing, mutating, count));
    commands = Files.readAllLines(folder.resolve("chosen.ys"));
  }

  private void build(Path into, String listing, String mutating, int count) throws IOException {
    for (Map.Entry<String, String> file : original.rtl().files().entrySet()) {
      Files.writeString(into.resolve(file.getKey()), file.getValue(), ISO_8859_1);
    }
    yosys(into, listing);
    List<String> chosen = new ArrayList<>();
    for (String line : Files.readAllLines(into.resolve("all.ys"))) {
      if (chosen.size() < count && !NOT_LOGIC.matcher(line).find()) {
        String control = "mutate -ctrl mutant %d %d".formatted(NUMBER_BITS, chosen.size() + 1);
        chosen.add(line.replaceFirst("^mutate", control));
      }
    }
    Files.write(into.resolve("chosen.ys"), chosen);
    yosys(into, mutating);
  }

  private static void yosys(Path folder, String script) throws IOException {
    Files.writeString(folder.resolve("script.ys"), script);
    Subprocess.of(Tool.YOSYS)
        .directory(folder)
        .arguments("-q", "script.ys")
        .timeout(PATIENCE)
        .output();
  }

  Top original() {
    return original;
  }

  List<Integer> numbers() {
    return IntStream.rangeClosed(1, commands.size()).boxed().toList();
  }

  /** The fault as Yosys describes it, with its places in the Verilog. */
  String describe(int number) {
    return commands.get(number - 1).replaceFirst(".*? -mode ", "").replace(" -module mutated", "");
  }

  /** The netlist behind the original's name and ports, for the usual harness. */
  Top top() throws IOException {
    String wrapper =
        """
        module %s (%s);
          reg [%d:0] choice [0:0];
          initial $readmemh("%s", choice);
          mutated core (.mutant(choice[0]), %s);
        endmodule
        """
            .formatted(original.side().top(), ports(), NUMBER_BITS - 1, CHOICE, connections());
    String netlist = Files.readString(folder.resolve("mutated.v"), ISO_8859_1);
    Rtl rtl = original.rtl();
    return new Top(
        original.core(),
        original.role(),
        new Rtl(
            new TreeMap<>(Map.of("mutated.v", netlist, "wrapper.v", wrapper)),
            rtl.encoder(),
            rtl.decoder(),
            false,
            null));
  }

  /**
   * The netlist as gates, with its power-up state as inputs. It starts in reset, and its outputs
   * are what the ports promise: the handshakes from the first clock edge on, and the beat while it
   * is valid.
   */
  Circuit gates(Path work) throws IOException {
    boolean decodes = original.role() == Role.DECODER;
    String inputs =
        original.ports().keySet().stream()
            .filter(port -> !isOutput(port) && !port.equals("aresetn"))
            .map(port -> "input " + declared(port))
            .collect(joining(", "));
    String outputs =
        original.ports().keySet().stream()
            .filter(Mutants::isOutput)
            .map(port -> "wire " + declared(port) + ";")
            .collect(joining(" "));
    Files.writeString(
        work.resolve("watched.v"),
        """
        module watched (%s, input [%d:0] mutant, input reset, output [%d:0] seen);
          reg started = 0;
          always @(posedge aclk) started <= 1'b1;
          wire aresetn = started && !reset;
          %s
          mutated core (.mutant(mutant), %s);
          wire [%3$d:0] beat = m_axis_tvalid ? {%s m_axis_tlast, m_axis_tdata, 2'b10} : 0;
          assign seen = started ? beat | s_axis_tready : 0;
        endmodule
        """
            .formatted(
                inputs,
                NUMBER_BITS - 1,
                original.side().busBits() + (decodes ? 18 : 2),
                outputs,
                connections(),
                decodes ? "m_axis_tuser," : ""));
    Files.copy(folder.resolve("mutated.il"), work.resolve("mutated.il"));
    yosys(
        work,
        """
        read_rtlil mutated.il; read_verilog watched.v
        hierarchy -top watched; proc; flatten; memory_map; opt_expr -keepdc; opt_clean -purge
        techmap; setundef -undriven -zero; aigmap; opt_clean -purge
        write_aiger -ascii -zinit -symbols -no-startoffset -vmap watched.map watched.aag
        """);
    return Aiger.read(work.resolve("watched.aag"), work.resolve("watched.map"));
  }

  private String ports() {
    return original.ports().keySet().stream()
        .map(port -> (isOutput(port) ? "output " : "input ") + declared(port))
        .collect(joining(", "));
  }

  private String connections() {
    return original.ports().keySet().stream()
        .map(port -> "." + port + "(" + port + ")")
        .collect(joining(", "));
  }

  private String declared(String port) {
    return "[" + (original.ports().get(port) - 1) + ":0] " + port;
  }

  private static boolean isOutput(String port) {
    return port.startsWith("m_") != port.endsWith("tready");
  }
}
