package fecgen.hdlgen.primitive;

import java.util.List;
import java.util.function.IntFunction;

/**
 * A table of constants. Its contents are not a Verilog parameter, since a table can have a million
 * bits, and so each has a module of its own.
 *
 * @param contents what it holds, as the end of a sentence
 * @param addresses those that are in use
 * @param entries the Verilog for each of them
 */
public record Rom(
    String contents,
    int addressBits,
    int width,
    List<Integer> addresses,
    IntFunction<String> entries) {
  private static final int LARGEST_CASE_STATEMENT = 1024;

  public boolean isFull() {
    return addresses.size() == 1 << addressBits;
  }

  public boolean isLarge() {
    return addresses.size() > LARGEST_CASE_STATEMENT;
  }
}
