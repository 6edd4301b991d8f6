package fecgen.hdlgen;

import fecgen.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The choices that shape a core's files, but not its hardware.
 *
 * @param only the one side to write, or null for both
 * @param timescale such as "1ns/1ps", or null for none
 * @param notice the user's text for the top of each Verilog file, or null
 */
public record Packaging(@Nullable Role only, @Nullable String timescale, @Nullable String notice) {
  public static final Packaging PLAIN = new Packaging(null, null, null);

  private static final Pattern TIME = Pattern.compile("1(0{0,2})([fpnum]?)s");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\n\\r\\f]]");

  public Packaging {
    if (timescale != null) {
      timescale = checkedTimescale(timescale.replace(" ", ""));
    }
    if (notice != null && (notice.isBlank() || CONTROL.matcher(notice).find())) {
      throw new InvalidInputException("--header needs a file of plain text, and not an empty one.");
    }
  }

  private static String checkedTimescale(String text) {
    String[] parts = text.split("/", -1);
    if (parts.length != 2 || exponent(parts[1]) < 0 || exponent(parts[0]) < exponent(parts[1])) {
      throw new InvalidInputException(
          "--timescale needs a unit and a precision no coarser than it, as in 1ns/1ps. Each is 1, 10 or 100 of s, ms, us, ns, ps or fs.");
    }
    return text;
  }

  /** A time's power of ten, in femtoseconds, or -1 if it is none. */
  private static int exponent(String time) {
    Matcher parts = TIME.matcher(time);
    return parts.matches()
        ? parts.group(1).length() + 3 * List.of("f", "p", "n", "u", "m", "").indexOf(parts.group(2))
        : -1;
  }

  public List<Role> roles() {
    return only == null ? List.of(Role.values()) : List.of(only);
  }

  /** The folder keeps the notice, so that its command works wherever it is. */
  public static String noticeFile(Core core) {
    return core.name() + ".notice";
  }

  /** The command that writes the folder again, from inside it. */
  public String command(Core core) {
    List<String> words = new ArrayList<>(core.flags());
    if (only != null) {
      words.add("--only " + only);
    }
    if (timescale != null) {
      words.add("--timescale " + timescale);
    }
    if (notice != null) {
      words.add("--header " + noticeFile(core));
    }
    return "fecgen generate " + String.join(" ", words) + " --out .";
  }

  /** A Verilog file, with the notice and the time scale above it. */
  public String applyTo(String verilog) {
    return (notice == null ? "" : comment(notice) + "\n")
        + (timescale == null ? "" : "`timescale " + timescale + "\n\n")
        + verilog;
  }

  private static String comment(String text) {
    List<String> lines = List.of(text.stripTrailing().split("\\R", -1));
    boolean isComment = lines.stream().allMatch(line -> line.isBlank() || line.startsWith("//"));
    StringBuilder comment = new StringBuilder();
    for (String line : lines) {
      String words = isComment ? line.replaceFirst("^// ?", "") : line;
      String guard = CoreName.startsDirective(words.strip()) ? "> " : "";
      comment.append(("// " + guard + words).stripTrailing()).append('\n');
    }
    return comment.toString();
  }
}
