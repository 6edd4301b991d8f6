package fecgen.model.internal.spec.option;

import fecgen.model.InvalidInputException;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whole numbers as users type them: {@code 256}, {@code 0x100}, {@code 0b101} or {@code 2^8}. */
public final class NumberText {
  private static final int LONGEST_SHOWN = 100;
  private static final Pattern POWER =
      Pattern.compile("(\\d{1,9})\\s*(?:\\^|\\*\\*)\\s*(\\d{1,3})");

  private NumberText() {}

  public static int parse(Option option, String given) {
    String text = given.strip().toLowerCase(Locale.ROOT);
    BigInteger value =
        literal(text)
            .or(() -> power(text))
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "%s: '%s' is not a whole number. Write it like 16, 0x10 or 2^4."
                            .formatted(option, shown(given))));
    if (value.bitLength() >= Integer.SIZE) {
      throw new InvalidInputException(
          "%s: %s is far out of range. The limit of q and n is %s."
              .formatted(option, shown(text), Sizes.LONGEST));
    }
    return value.intValue();
  }

  /** The user's text, short and safe to print. */
  static String shown(String text) {
    String start = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    return start.replaceAll("\\p{C}", "?");
  }

  /** The value of a decimal, hexadecimal or binary number in lower case. */
  static Optional<BigInteger> literal(String text) {
    if (text.matches("[+-]?\\d+")) {
      return Optional.of(new BigInteger(text));
    }
    if (text.matches("0x[0-9a-f]+|0b[01]+")) {
      return Optional.of(new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 2));
    }
    return Optional.empty();
  }

  private static Optional<BigInteger> power(String text) {
    Matcher power = POWER.matcher(text);
    return power.matches()
        ? Optional.of(new BigInteger(power.group(1)).pow(Integer.parseInt(power.group(2))))
        : Optional.empty();
  }
}
