package fecgen.hdlgen.serial;

import java.util.List;

/**
 * Sets result = x * y + z for each of {@code length} elements.
 *
 * @param shrinks whether the loop index is taken off the length
 */
public record Instruction(
    Operand result, Operand x, Operand y, Operand z, int length, boolean shrinks, Action action) {
  /** The cycles that it takes besides one an element. The fetch hides the multiplier's latency. */
  static final int WORDS = 6;

  /** What it does besides. Each but the last two acts where the x in RAM is 0. */
  public enum Action {
    NONE,
    TEST_P,
    CHOOSE_PIVOT,
    COUNT_ERASURES,
    GATHER,
    SCATTER,
    JUDGE,
    SEND
  }

  static Instruction of(Operand result, Operand x, Operand y, Operand z, int length) {
    return new Instruction(result, x, y, z, length, false, Action.NONE);
  }

  static Instruction product(Operand result, Operand x, Operand y, int length) {
    return of(result, x, y, Operand.NOTHING, length);
  }

  /** Copies constants from the ROM. */
  static Instruction fill(Operand result, Operand constants, int length) {
    return product(result, Operand.ONE, constants, length);
  }

  /** Its vectors start at the element that the loop index picks, and end where they did. */
  Instruction fromIndex() {
    List<Operand> moved =
        List.of(result, x, y, z).stream()
            .map(
                it -> it.modes().contains(Operand.Mode.VECTOR) ? it.with(Operand.Mode.INDEXED) : it)
            .toList();
    return new Instruction(
        moved.get(0), moved.get(1), moved.get(2), moved.get(3), length, true, action);
  }

  Instruction shrinking() {
    return new Instruction(result, x, y, z, length, true, action);
  }

  Instruction doing(Action other) {
    return new Instruction(result, x, y, z, length, shrinks, other);
  }

  /** In the order of their program words. */
  public List<Operand> operands() {
    return List.of(x, y, z, result);
  }

  long cycles(int turns) {
    return (long) turns * (length + WORDS) - (shrinks ? (long) turns * (turns - 1) / 2 : 0);
  }

  /** A line of the listing. */
  @Override
  public String toString() {
    String assignment = shown(result) + " = " + sum();
    return switch (action) {
      case SEND -> "send " + x;
      case COUNT_ERASURES -> "count the erasures, for which %s is 0".formatted(x);
      case GATHER -> "where %s is 0, append %s to %s".formatted(x, y, result.name());
      case SCATTER -> "%s = the next of %s where it was 0, and 0 elsewhere".formatted(x, z.name());
      case NONE -> assignment;
      case TEST_P, CHOOSE_PIVOT, JUDGE -> assignment + ", with " + action;
    };
  }

  private String sum() {
    boolean plain = x.modes().contains(Operand.Mode.FIXED);
    String product = plain ? shown(y) : shown(x) + (y.name().equals("1") ? "" : " * " + shown(y));
    if (z.equals(Operand.NOTHING)) {
      return product;
    }
    return product.equals("0") ? shown(z) : product + " + " + shown(z);
  }

  private String shown(Operand operand) {
    return (length == 1 ? operand.first() : operand).toString();
  }
}
