package fecgen.hdlgen.verilog;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Small pieces of Verilog. Templates know it as $v. */
public final class Syntax {
  private static final int LONGEST_BINARY_LITERAL = 24;

  /** The bits that hold every value up to {@code largest}; at least one. */
  public static int bitsFor(int largest) {
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(largest));
  }

  public static int ceilDiv(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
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
    String digits = Integer.toHexString(value);
    return width + "'h" + "0".repeat(ceilDiv(width, 4) - digits.length()) + digits;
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

  public static String bit(boolean value) {
    return value ? "1'b1" : "1'b0";
  }

  public static String slice(String name, int low, int width) {
    return name + "[" + (low + width - 1) + ":" + low + "]";
  }

  /** Pads an expression with zeros. */
  public static String widen(String value, int width, int wider) {
    return width == wider ? value : "{" + number(wider - width, 0) + ", " + value + "}";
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

  /** {@code {in_a, in_b}}, or {@code in_a} if it is alone. */
  public static String joined(String prefix, Collection<String> names) {
    String list = names.stream().map(name -> prefix + name).collect(joining(", "));
    return names.size() == 1 ? list : "{" + list + "}";
  }

  /** {@code name_2, name_1, name_0}, for a concatenation. */
  public static String list(String name, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> name + "_" + (count - 1 - i))
        .collect(joining(", "));
  }
}
