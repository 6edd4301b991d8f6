package fecgen.synth.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.zip.CRC32;

/**
 * Tells one core from another.
 *
 * @param checksum the CRC-32 of its options, joined by spaces
 * @param text those options, cut short if they are long, as a list of points can be
 */
public record Identity(int checksum, String text) {
  public static final int PROTOCOL = 1;
  static final int LONGEST_TEXT = 120;

  private static final String CUT = "...";

  /** The text reaches Verilog on the way out and a terminal on the way in. */
  public Identity {
    text = text.replaceAll("[^\\w ,.:^+-]", "?");
  }

  public static Identity of(List<String> options) {
    String text = String.join(" ", options);
    var crc = new CRC32();
    crc.update(text.getBytes(UTF_8));
    boolean fits = text.length() <= LONGEST_TEXT;
    return new Identity(
        (int) crc.getValue(), fits ? text : text.substring(0, LONGEST_TEXT - CUT.length()) + CUT);
  }

  /** Whether the text is that of the checksum, as far as one can tell. */
  boolean isWhole() {
    return (text.length() == LONGEST_TEXT && text.endsWith(CUT)) || equals(of(List.of(text)));
  }

  @Override
  public String toString() {
    return text.endsWith(CUT) ? "%s (checksum %08x)".formatted(text, checksum) : text;
  }
}
