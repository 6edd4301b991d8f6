package fecgen.model.internal.spec.option;

import fecgen.model.InvalidInputException;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Polynomials as text. One over GF(p) is also the integer whose base-p digits it has. */
public final class PolynomialText {
  private static final Pattern TERM =
      Pattern.compile(
          "\\s*(?<sign>[+-])?\\s*(?:(?<factor>\\d{1,9})\\s*(?:\\*\\s*(?=x))?)?"
              + "(?<x>x(?:\\s*(?:\\^|\\*\\*)\\s*(?<power>\\d{1,3}))?)?\\s*(?=[+-]|$)");

  private PolynomialText() {}

  /** Reads {@code 0x11d}, {@code 285} or {@code x^8+x^4+x^3+x^2+1} as a polynomial over GF(p). */
  public static int parse(String given, int p) {
    // TERM would try every way to share out a long run of blanks.
    String text = given.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    BigInteger value = NumberText.literal(text).orElseGet(() -> sumOfTerms(text, p));
    if (value.signum() < 0) {
      throw unreadable(text);
    }
    if (value.bitLength() >= Integer.SIZE) {
      throw new InvalidInputException(
          "%s is too large. For q = p^m its degree must be m."
              .formatted(Option.FIELD_POLY.set(NumberText.shown(text))));
    }
    return value.intValue();
  }

  private static BigInteger sumOfTerms(String text, int p) {
    BigInteger sum = BigInteger.ZERO;
    Set<Integer> powers = new HashSet<>();
    Matcher term = TERM.matcher(text);
    int at = 0;
    do {
      if (!term.region(at, text.length()).lookingAt()
          || (term.group("factor") == null && term.group("x") == null)) {
        throw unreadable(text);
      }
      int factor = numberOr1(term, "factor");
      int power = term.group("x") == null ? 0 : numberOr1(term, "power");
      if (factor >= p) {
        throw new InvalidInputException(
            "%s has the coefficient %s, but over GF(%s) they run from 0 to %s."
                .formatted(Option.FIELD_POLY.set(NumberText.shown(text)), factor, p, p - 1));
      }
      if (!powers.add(power)) {
        throw new InvalidInputException(
            "%s has two terms of degree %s. Give each once."
                .formatted(Option.FIELD_POLY.set(NumberText.shown(text)), power));
      }
      int digit = "-".equals(term.group("sign")) ? (p - factor) % p : factor;
      sum = sum.add(BigInteger.valueOf(p).pow(power).multiply(BigInteger.valueOf(digit)));
      at = term.end();
    } while (at < text.length());
    return sum;
  }

  private static int numberOr1(Matcher term, String group) {
    String digits = term.group(group);
    return digits == null ? 1 : Integer.parseInt(digits);
  }

  private static InvalidInputException unreadable(String text) {
    return new InvalidInputException(
        "%s '%s' is not a polynomial. Write it like 0x11d, 285 or x^8+x^4+x^3+x^2+1."
            .formatted(Option.FIELD_POLY, NumberText.shown(text)));
  }

  /** The integer as people quote it: hexadecimal over GF(2), else decimal. */
  public static String number(int polynomial, int p) {
    return p == 2 && polynomial >= 0
        ? "0x" + Integer.toHexString(polynomial)
        : Integer.toString(polynomial);
  }

  /** Both spellings, as in {@code 0x13 (x^4 + x + 1)}. */
  public static String describe(int polynomial, int p) {
    return number(polynomial, p) + (polynomial < p ? "" : " (" + format(polynomial, p) + ")");
  }

  public static String format(int polynomial, int p) {
    return format(
        IntStream.iterate(polynomial, rest -> rest > 0, rest -> rest / p)
            .map(rest -> rest % p)
            .toArray());
  }

  public static String format(int[] lowestFirst) {
    StringJoiner text = new StringJoiner(" + ").setEmptyValue("0");
    for (int i = lowestFirst.length - 1; i >= 0; i--) {
      if (lowestFirst[i] != 0) {
        String factor = lowestFirst[i] == 1 && i > 0 ? "" : Integer.toString(lowestFirst[i]);
        text.add(factor + (i == 0 ? "" : i == 1 ? "x" : "x^" + i));
      }
    }
    return text.toString();
  }
}
