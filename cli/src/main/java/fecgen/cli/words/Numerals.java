package fecgen.cli.words;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** The ways that people and programs spell a symbol. */
final class Numerals {
  static final int NOT_A_NUMBER = -1;

  /** Stands for every number that is negative or beyond all alphabets. */
  static final int OUT_OF_RANGE = 1 << 24;

  // A bare "1e2" is left out: it is as likely to be hex.
  private static final Pattern REAL =
      Pattern.compile("[+-]?\\d{1,30}(\\.\\d{0,30}([eE][+-]?\\d{1,2})?|[eE][+-]\\d{1,2})?");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d?\\.000");

  private Numerals() {}

  /** Decimal, 0x hex, 0b binary, or a whole number saved as a real one, such as 3.0 or 3.00e+00. */
  static int parse(String text) {
    int radix = hasHexPrefix(text) ? 16 : text.startsWith("0b") ? 2 : 10;
    int value = digits(radix == 10 ? text : text.substring(2), radix);
    if (value != NOT_A_NUMBER || !REAL.matcher(text).matches()) {
      return value;
    }
    BigDecimal real = new BigDecimal(text);
    if (real.stripTrailingZeros().scale() > 0) {
      return NOT_A_NUMBER;
    }
    return real.signum() < 0 ? OUT_OF_RANGE : real.min(BigDecimal.valueOf(OUT_OF_RANGE)).intValue();
  }

  /** Whether "2.000" could be the symbol 2000 as well as 2. */
  static boolean mayBeThousands(String text, int value, int alphabet) {
    return value * 1000L < alphabet && text.endsWith(".000") && THOUSANDS.matcher(text).matches();
  }

  static String nameOf(int radix) {
    return switch (radix) {
      case 2 -> "binary";
      case 8 -> "base-8";
      case 16 -> "hex";
      default -> "decimal";
    };
  }

  static boolean hasHexPrefix(String text) {
    return text.startsWith("0x") || text.startsWith("0X");
  }

  static int digits(String text, int radix) {
    int value = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = Character.digit(text.charAt(i), radix);
      if (digit < 0) {
        return NOT_A_NUMBER;
      }
      value = Math.min(value * radix + digit, OUT_OF_RANGE);
    }
    return text.isEmpty() ? NOT_A_NUMBER : value;
  }
}
