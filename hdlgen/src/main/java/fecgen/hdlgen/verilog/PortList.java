package fecgen.hdlgen.verilog;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a module's ports, and sets them in columns. */
final class PortList {
  private static final Pattern PORT =
      Pattern.compile("  (input|output) (wire|reg) (\\[\\S+\\] |)(\\w+,?)( //.*|)");

  private PortList() {}

  static List<VerilogModule.Port> read(List<String> lines) {
    return lines.stream()
        .map(PORT::matcher)
        .filter(Matcher::matches)
        .map(
            port ->
                new VerilogModule.Port(
                    port.group(4).replace(",", ""),
                    port.group(1).equals("output"),
                    port.group(3).strip()))
        .toList();
  }

  static void align(List<String> lines) {
    int rangeWidth = 0;
    int nameWidth = 0;
    for (String line : lines) {
      Matcher port = PORT.matcher(line);
      if (port.matches()) {
        rangeWidth = Math.max(rangeWidth, port.group(3).length());
        if (!port.group(5).isEmpty()) {
          nameWidth = Math.max(nameWidth, port.group(4).length());
        }
      }
    }
    for (int i = 0; i < lines.size(); i++) {
      Matcher port = PORT.matcher(lines.get(i));
      if (port.matches()) {
        String kind = pad(port.group(1), 7) + pad(port.group(2), 5);
        String name = pad(port.group(3), rangeWidth) + pad(port.group(4), nameWidth + 1);
        lines.set(i, ("  " + kind + name + port.group(5)).stripTrailing());
      }
    }
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
