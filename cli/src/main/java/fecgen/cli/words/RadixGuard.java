package fecgen.cli.words;

import static fecgen.cli.words.TextSource.quote;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Stops numbers from being read as decimal under a heading that speaks of another radix. */
final class RadixGuard {
  private static final Map<Integer, Pattern> MENTIONS =
      Map.of(
          16, mention("hex|hexadecimal|readmemh|(radix|base)\\W{0,3}16"),
          8, mention("octal|(radix|base)\\W{0,3}8"),
          2, mention("bin|binary|readmemb|(radix|base)\\W{0,3}2"));

  private final TextInput input;
  private String heading = "";
  private int radix;
  private boolean onlyNotes;

  RadixGuard(TextInput input) {
    this.input = input;
  }

  private static Pattern mention(String words) {
    return Pattern.compile("(?i)(?<![a-z.])(" + words + ")(?![a-z0-9])");
  }

  /** A comment is the user's own business, so it earns only a note. */
  void hearComment(String text) {
    if (radix == 0) {
      hear(text);
      onlyNotes = true;
    }
  }

  void hear(String text) {
    if (text.toLowerCase(Locale.ROOT).matches("(?s).*(?<![a-z])decimal.*")) {
      return;
    }
    for (int candidate : List.of(2, 8, 16)) {
      Matcher mention = Objects.requireNonNull(MENTIONS.get(candidate)).matcher(text);
      if (!input.hex() && mention.find()) {
        radix = candidate;
        heading = mention.group();
        onlyNotes = false;
      }
    }
  }

  /**
   * Refuses cells that would be other symbols in the heading's radix, until some prove it wrong.
   */
  void check(List<String> cells) {
    if (radix == 0) {
      return;
    }
    List<String> bare = cells.stream().filter(cell -> cell.matches("\\d+")).toList();
    if (bare.stream()
        .map(cell -> Numerals.digits(cell, radix))
        .anyMatch(value -> !input.shape().holds(value))) {
      radix = 0;
    } else if (bare.stream()
        .anyMatch(cell -> Numerals.digits(cell, radix) != Numerals.digits(cell, 10))) {
      if (onlyNotes) {
        input.note(
            "a comment says %s, but the numbers are read as decimal.".formatted(quote(heading)));
        radix = 0;
        return;
      }
      throw input.error(
          "a heading says %s, but these numbers would be read as decimal. %s if they are %s; if not, take that word out of the heading."
              .formatted(
                  quote(heading),
                  radix == 16 ? "Add --format hex" : "Write them in decimal",
                  Numerals.nameOf(radix)));
    }
  }
}
