package fecgen.hdlgen;

import fecgen.model.InvalidInputException;
import java.util.regex.Pattern;

/** The rule for a core's name, which reaches Verilog, file names, makefiles and scripts. */
public final class CoreName {
  private static final int LONGEST = 64;
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*");

  private static final Pattern DIRECTIVE =
      Pattern.compile("(?i)(verilator|synopsys|synthesis|pragma|cadence|ambit).*");

  private CoreName() {}

  /** Whether tools would take a comment that starts with this text for a directive. */
  static boolean startsDirective(String text) {
    return DIRECTIVE.matcher(text).matches();
  }

  /** The valid name that is most like some other program's name for a thing. */
  public static String like(String text) {
    String name = text.replaceAll("[^A-Za-z0-9]+", "_").replaceFirst("^_", "");
    if (!name.matches("[A-Za-z].*") || startsDirective(name)) {
      name = "fec_" + name;
    }
    return name.substring(0, Math.min(name.length(), LONGEST)).replaceFirst("_$", "");
  }

  static String checked(String name) {
    if (name.length() > LONGEST) {
      throw new InvalidInputException(
          "--name has %s characters, but the limit is %s.".formatted(name.length(), LONGEST));
    }
    if (!IDENTIFIER.matcher(name).matches()) {
      throw new InvalidInputException(
          ("--name '%s' is not a safe Verilog identifier. Start with a letter, and use letters,"
                  + " digits and single underscores between them, as in uplink_rs.")
              .formatted(name.replaceAll("\\p{Cntrl}", "?")));
    }
    // Each file starts with a comment that starts with the name.
    if (startsDirective(name)) {
      throw new InvalidInputException(
          "--name '%s' would make tools read comments as directives. Try my_%s."
              .formatted(name, name));
    }
    return name;
  }
}
