package fecgen.hdlgen.serial;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where an instruction finds or puts its elements: an address, and how that moves.
 *
 * @param element where it starts in the vector of that name, for the listing; null if that is no
 *     vector
 */
public record Operand(String name, @Nullable Integer element, int address, Set<Mode> modes) {
  /** The bits of an operand's program word, the lowest first. */
  public enum Mode {
    /** The loop index is added to the address. */
    INDEXED,
    /** It is one codeword of an interleaved word. */
    INTERLEAVED,
    /** The address goes up with each element. */
    VECTOR,
    /** It is in the other half of the memory while q is the pivot. */
    BY_PIVOT,
    /** It is not in RAM: x is 1, y is in the ROM, z is 0, and a result is dropped. */
    FIXED
  }

  static final Operand ONE = new Operand("1", null, 0, Set.of(Mode.FIXED));
  static final Operand NOTHING = new Operand("", null, 0, Set.of(Mode.FIXED));

  static Operand vector(String name, int address) {
    return new Operand(name, 0, address, Set.of(Mode.VECTOR));
  }

  static Operand scalar(String name, int address) {
    return new Operand(name, null, address, Set.of());
  }

  /** The same vector, from a later element on. */
  Operand from(int offset) {
    return new Operand(name, element == null ? null : element + offset, address + offset, modes);
  }

  /** Its first element alone. */
  Operand first() {
    Set<Mode> fewer = copy();
    fewer.remove(Mode.VECTOR);
    return new Operand(name, element, address, fewer);
  }

  /** The element that the loop index picks. */
  Operand indexed() {
    return first().with(Mode.INDEXED);
  }

  Operand with(Mode mode) {
    Set<Mode> more = copy();
    more.add(mode);
    return new Operand(name, element, address, more);
  }

  /** The same place, as that element of another vector. */
  Operand called(String other, int start) {
    return new Operand(other, start, address, modes);
  }

  private Set<Mode> copy() {
    Set<Mode> all = EnumSet.noneOf(Mode.class);
    all.addAll(modes);
    return all;
  }

  /** As the program's listing shows it, with j for the loop index and i for the element. */
  @Override
  public String toString() {
    if (element == null) {
      return name;
    }
    String index =
        (modes.contains(Mode.VECTOR) ? "+i" : "") + (modes.contains(Mode.INDEXED) ? "+j" : "");
    return "%s[%s]"
        .formatted(
            name, (index + (element > 0 || index.isEmpty() ? "+" + element : "")).substring(1));
  }
}
