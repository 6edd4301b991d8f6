package fecgen.hdlgen.pipeline;

import fecgen.hdlgen.verilog.Library;
import java.util.Map;

/** Delays inside a block, as lines of Verilog. Templates know it as $delays. */
public final class Delays {
  private final Library library;

  Delays(Library library) {
    this.library = library;
  }

  public String line(String instance, String in, String out, int width, int cycles, boolean inRam) {
    DelayKind kind = inRam ? DelayKind.RAM : DelayKind.REGISTERS;
    return instance(kind, ".WIDTH(" + width + "), ", instance, in, out, cycles);
  }

  public String flag(String instance, String in, String out, int cycles) {
    return instance(DelayKind.FLAG, "", instance, in, out, cycles);
  }

  /** Drives {@code out} with enable and a flag that follows {@code in} by one cycle. */
  public String strobe(String instance, String in, String out) {
    return String.join(
        "\n",
        library.add("strobe", "stream/strobe", Map.of()) + " " + instance + " (",
        "    .clk(clk), .enable(enable), .enable_next(enable_next),",
        "    .in_value(%s), .out_value(%s)".formatted(in, out),
        "  );");
  }

  private String instance(
      DelayKind kind, String width, String instance, String in, String out, int cycles) {
    if (cycles == 0) {
      return "assign " + out + " = " + in + ";";
    }
    String module = library.add(kind.module(), kind.template(), Map.of());
    String reset = kind.resets() ? ".reset(reset), " : "";
    return String.join(
        "\n",
        "%s #(%s.DEPTH(%s)) %s (".formatted(module, width, cycles, instance),
        "    .clk(clk), " + reset + ".enable(enable),",
        "    .in_value(%s), .out_value(%s)".formatted(in, out),
        "  );");
  }
}
