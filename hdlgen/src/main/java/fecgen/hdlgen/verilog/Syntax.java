package fecgen.hdlgen.verilog;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Small pieces of Verilog. Templates know it as $v. */
public final class Syntax {
  /** Starts a new line of Verilog, which is indented as far as the one that holds this. */
  public static final String NEXT_LINE = "\f";

  private static final int LONGEST_HEX_LITERAL = 256;
  private static final int LONGEST_BINARY_LITERAL = 24;

  /** The bits that hold every value up to {@code largest}; at least one. */
  public static int bitsFor(int largest) {
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(largest));
  }

  public static int ceilDiv(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }

  /** Velocity does arithmetic only in a method's arguments. */
  public static int of(int value) {
    return value;
  }

  public static int min(int a, int b) {
    return Math.min(a, b);
  }

  public static String range(int width) {
    return "[" + (width - 1) + ":0]";
  }

  public static String rangeOrScalar(int width) {
    return width == 1 ? "" : range(width);
  }

  public static String number(int width, Number value) {
    BigInteger exact =
        value instanceof Integer small
            ? BigInteger.valueOf(small)
            : new BigInteger(value.toString());
    if (exact.signum() < 0 || exact.bitLength() > width) {
      throw new IllegalStateException(value + " does not fit " + width + " bits");
    }
    return width + "'d" + exact;
  }

  public static String hex(int width, int value) {
    return hex(width, BigInteger.valueOf(value));
  }

  /** A literal of these bits, the first rightmost: in binary, or in hexadecimal if it is long. */
  public static String bits(List<Integer> bits) {
    BigInteger value = BigInteger.ZERO;
    for (int i = 0; i < bits.size(); i++) {
      value = bits.get(i) == 0 ? value : value.setBit(i);
    }
    boolean binary = bits.size() <= LONGEST_BINARY_LITERAL;
    String digits = value.toString(binary ? 2 : 16);
    int places = binary ? bits.size() : ceilDiv(bits.size(), 4);
    return bits.size() + (binary ? "'b" : "'h") + "0".repeat(places - digits.length()) + digits;
  }

  /** A constant of any width, in pieces if one would not fit a line. */
  public static String hex(int width, BigInteger value) {
    List<String> pieces = new ArrayList<>();
    for (int low = 0; low < width; low += LONGEST_HEX_LITERAL) {
      int bits = Math.min(LONGEST_HEX_LITERAL, width - low);
      String digits = value.shiftRight(low).mod(BigInteger.ONE.shiftLeft(bits)).toString(16);
      pieces.add(bits + "'h" + "0".repeat(ceilDiv(bits, 4) - digits.length()) + digits);
    }
    Collections.reverse(pieces);
    return concatenation(pieces);
  }

  public static String bit(boolean value) {
    return value ? "1'b1" : "1'b0";
  }

  public static String slice(String name, int low, int width) {
    return name + "[" + (low + width - 1) + ":" + low + "]";
  }

  /** Pads an expression with zeros. */
  public static String widen(String value, int width, int wider) {
    return placed(value, width, 0, wider);
  }

  public static List<Integer> upTo(int end) {
    return between(0, end);
  }

  /** Unlike Velocity's own ranges, this leaves out {@code end} and never counts down. */
  public static List<Integer> between(int start, int end) {
    return IntStream.range(start, end).boxed().toList();
  }

  /** {@code (name_0 ^ name_1) ^ (name_2 ^ name_3)}: synthesis tends to keep to the brackets. */
  public static String xorTree(String name, int count) {
    String tree = xorTree(name, 0, count);
    return count == 1 ? tree : tree.substring(1, tree.length() - 1);
  }

  private static String xorTree(String name, int from, int count) {
    if (count == 1) {
      return name + "_" + from;
    }
    int left = Integer.highestOneBit(count - 1);
    return "(" + xorTree(name, from, left) + " ^ " + xorTree(name, from + left, count - left) + ")";
  }

  /** For comments: "1 cycle", "2 cycles". */
  public static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  public static String commas(List<String> items) {
    return String.join(", ", items);
  }

  /** {@code {a, b}}, or {@code a} if it is alone. */
  public static String concatenation(List<String> parts) {
    return parts.size() == 1 ? parts.get(0) : "{" + commas(parts) + "}";
  }

  /** Places a value at bit {@code low} of a wider one, with zeros on either side. */
  public static String placed(String value, int width, int low, int wider) {
    List<String> parts = new ArrayList<>(List.of(value));
    if (low + width < wider) {
      parts.add(0, number(wider - low - width, 0));
    }
    if (low > 0) {
      parts.add(number(low, 0));
    }
    return concatenation(parts);
  }

  /** {@code name_2, name_1, name_0}, for a concatenation. */
  public static String list(String name, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> name + "_" + (count - 1 - i))
        .collect(joining(", "));
  }
}
