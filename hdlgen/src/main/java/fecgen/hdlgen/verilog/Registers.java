package fecgen.hdlgen.verilog;

/**
 * Every register that reset clears is written here, in one form. Templates know it as $reg. Such a
 * register is control state: an upset in it would last, so this is the place to triplicate.
 */
public final class Registers {
  /** One that changes under the clock enable. */
  public static String control(String name, String resetValue, String next) {
    return control(name, resetValue, next, "enable");
  }

  /** One that changes while {@code when} holds, or in every cycle if that is empty. */
  public static String control(String name, String resetValue, String next, String when) {
    return String.join(
        Syntax.NEXT_LINE,
        "always @(posedge clk)",
        "  if (reset) " + name + " <= " + resetValue + ";",
        "  else " + (when.isEmpty() ? "" : "if (" + when + ") ") + name + " <= " + next + ";");
  }
}
