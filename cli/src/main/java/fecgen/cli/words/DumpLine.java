package fecgen.cli.words;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A line of xxd, od or hexdump, cut into its columns.
 *
 * @param marked whether a colon or such a column shows that it is a dump
 * @param pitch the characters that each group takes, with the blanks before it
 * @param characters xxd's column of characters
 */
record DumpLine(
    String address,
    List<String> groups,
    boolean xxd,
    boolean marked,
    int pitch,
    String characters) {
  private static final Pattern XXD =
      Pattern.compile("(\\p{XDigit}{7,12}): (\\p{XDigit}.*?)(  .*)?");
  private static final Pattern OD =
      Pattern.compile("(\\p{XDigit}{6,12})( [ \\p{XDigit}]*)?(\\|.*\\||>.*<)?");

  /** How a dump spells its bytes: in a radix, so many to a group, the low one first. */
  record Style(int radix, int bytes) {}

  static Optional<DumpLine> of(String text) {
    String line = text.strip();
    Matcher xxd = XXD.matcher(line);
    if (xxd.matches()) {
      return Optional.of(
          new DumpLine(
              xxd.group(1),
              split(xxd.group(2)),
              true,
              true,
              0,
              Objects.requireNonNullElse(xxd.group(3), "").strip()));
    }
    Matcher od = OD.matcher(line);
    if (!od.matches()) {
      return Optional.empty();
    }
    String groups = Objects.requireNonNullElse(od.group(2), "").stripTrailing();
    return Optional.of(
        new DumpLine(
            od.group(1),
            split(groups),
            false,
            od.group(3) != null,
            groups.length() / Math.max(1, split(groups).size()),
            ""));
  }

  private static List<String> split(String groups) {
    return groups.isBlank() ? List.of() : List.of(groups.strip().split(" +", -1));
  }

  /** Whether its address stands out, as the first of a row of padded symbols does not. */
  boolean mayStartDump() {
    return marked
        || (!groups.isEmpty()
            && groups.stream().allMatch(group -> group.length() != address.length()));
  }

  /** Whether the line after it, if there is one, shows that it starts a dump. */
  boolean isConfirmedBy(List<String> next) {
    return next.isEmpty()
        ? groups.size() >= 4 && isSingleSpaced() && all("..")
        : next.get(0).equals("*") || of(next.get(0)).filter(this::isFollowedBy).isPresent();
  }

  /** A last group may be partly padding. */
  private boolean isFollowedBy(DumpLine next) {
    boolean even = pitch > groups.stream().mapToInt(String::length).max().orElse(0);
    // A line of few groups starts a dump only if it is all of it.
    boolean isWhole = addressIn(16) == 0 && next.groups.isEmpty() && pitch > 2;
    return even
        && (groups.size() >= 4 || isWhole)
        && next.address.length() == address.length()
        && IntStream.of(8, 10, 16)
            .mapToLong(radix -> next.addressIn(radix) - addressIn(radix))
            .anyMatch(
                step ->
                    IntStream.of(1, 2, 4)
                        .anyMatch(
                            bytes -> step > 0 && (step + bytes - 1) / bytes == groups.size()));
  }

  /** -1 if it has digits outside the radix. */
  long addressIn(int radix) {
    return address.chars().allMatch(digit -> Character.digit(digit, radix) >= 0)
        ? Long.parseLong(address, radix)
        : -1;
  }

  /** Empty if the groups could be read in two ways, or in none. */
  Optional<Style> style() {
    if (xxd) {
      // Longer groups may be binary, or have their low byte first.
      return all("(..){1,2}") ? Optional.of(new Style(16, 1)) : Optional.empty();
    }
    if (all("..") && (isSingleSpaced() || address.length() == 8 || !all("[1-9]\\d"))) {
      return Optional.of(new Style(16, 1));
    }
    if (isSingleSpaced() && (all("....") || all("[01][0-7]{5}"))) {
      return Optional.of(new Style(all("....") ? 16 : 8, 2));
    }
    if (isSingleSpaced() && all("[0-3][0-7]{2}")) {
      return all("[1-3]..") ? Optional.empty() : Optional.of(new Style(8, 1));
    }
    return pitch == 4 && all("0|[1-9]\\d{0,2}") && !all("..")
        ? Optional.of(new Style(10, 1))
        : Optional.empty();
  }

  boolean isSingleSpaced() {
    return groups.stream().allMatch(group -> group.length() == pitch - 1);
  }

  /** Whether xxd's characters show these bytes with each pair swapped, as -e prints them. */
  boolean isSwapped(byte[] bytes) {
    StringBuilder straight = new StringBuilder();
    StringBuilder swapped = new StringBuilder();
    for (int i = 0; i < bytes.length; i++) {
      straight.append(shown(bytes[i]));
      swapped.append(shown(bytes[Math.min(i ^ 1, bytes.length - 1)]));
    }
    return characters.equals(swapped.toString().strip())
        && !characters.equals(straight.toString().strip());
  }

  private static char shown(byte value) {
    return value >= ' ' && value < 0x7f ? (char) value : '.';
  }

  private boolean all(String pattern) {
    return groups.stream().allMatch(Pattern.compile(pattern).asMatchPredicate());
  }
}
