package fecgen.hdlgen.verilog;

import java.util.List;

/** Breaks long lines: comments between words, code at its loosest operator. */
final class LineWrapper {
  private static final int WIDTH = 100;
  private static final List<String> OPERATORS =
      List.of(" if (", " : ", " ? ", " || ", " && ", " | ", " ^ ", " + ");

  private LineWrapper() {}

  static void wrap(String line, StringBuilder out) {
    if (line.length() <= WIDTH) {
      out.append(line).append('\n');
      return;
    }
    String body = line.stripLeading();
    String indent = line.substring(0, line.length() - body.length());
    int comment = body.indexOf("// ");
    if (comment == 0) {
      wrapComment(indent + "// ", body.substring(3), out);
    } else if (comment > 0) {
      wrap(indent + body.substring(comment), out);
      wrap(indent + body.substring(0, comment).stripTrailing(), out);
    } else {
      wrapCode(indent, body, out);
    }
  }

  private static void wrapComment(String lead, String text, StringBuilder out) {
    int room = WIDTH - lead.length();
    int from = 0;
    while (text.length() - from > room) {
      int end = text.lastIndexOf(' ', from + room);
      end = end > from ? end : text.indexOf(' ', from + 1);
      if (end < 0) {
        break;
      }
      out.append(lead).append(text, from, end).append('\n');
      from = end + 1;
    }
    out.append(lead).append(text, from, text.length()).append('\n');
  }

  private static void wrapCode(String indent, String code, StringBuilder out) {
    String lead = indent;
    int from = 0;
    while (lead.length() + code.length() - from > WIDTH) {
      int end = bestBreak(code, from, from + WIDTH - lead.length());
      if (end < 0) {
        break;
      }
      out.append(lead).append(code, from, end).append('\n');
      from = end + 1;
      lead = indent + "    ";
    }
    out.append(lead).append(code, from, code.length()).append('\n');
  }

  /** The last space that suits a break among those in the fewest brackets, or -1. */
  private static int bestBreak(String code, int from, int limit) {
    int best = -1;
    int bestCost = Integer.MAX_VALUE;
    int depth = 0;
    for (int i = from; i <= limit; i++) {
      char c = code.charAt(i);
      depth += "({[".indexOf(c) >= 0 ? 1 : ")}]".indexOf(c) >= 0 ? -1 : 0;
      int binding = c == ' ' && i > from + (limit - from) / 5 ? binding(code, i) : -1;
      int cost = depth * 2 * OPERATORS.size() + binding;
      if (binding >= 0 && cost <= bestCost) {
        best = i;
        bestCost = cost;
      }
    }
    return best;
  }

  private static int binding(String code, int space) {
    if (code.charAt(space - 1) == ',') {
      return 0;
    }
    for (int i = 0; i < OPERATORS.size(); i++) {
      if (code.startsWith(OPERATORS.get(i), space)) {
        return i + 1;
      }
    }
    return -1;
  }
}
