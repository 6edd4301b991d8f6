package fecgen.hdlgen.field;

import fecgen.hdlgen.verilog.Syntax;
import java.util.ArrayList;
import java.util.List;

/**
 * The plan for a number modulo a prime, with no multiplier: each slice of its bits gives a small
 * term that is congruent to its share, and the sum of the terms is brought below the prime.
 *
 * @param offset what the sum lacks, because some slices were inverted
 */
public record Residue(int prime, List<Slice> slices, int offset) {
  private static final int LUT_INPUTS = 4;

  /** How a slice becomes a term. */
  public enum Use {
    AS_IS,
    INVERTED,
    LOOKED_UP
  }

  /** Some bits of the number, from bit {@code low} up. */
  public record Slice(int low, int bits, Use use) {}

  /** A term or a sum, by its name in the Verilog. */
  public record Operand(String name, int largest) {
    public int bits() {
      return Syntax.bitsFor(largest);
    }
  }

  /** One adder of the tree that sums the terms. */
  public record Adder(Operand sum, Operand left, Operand right) {}

  /** For a digit times a constant. */
  static Residue ofMultiple(int prime) {
    return new Residue(prime, lookUps(0, Syntax.bitsFor(prime - 1)), 0);
  }

  /** For any number of {@code bits}. */
  static Residue of(int prime, int bits) {
    int digit = Syntax.bitsFor(prime - 1);
    if (bits <= LUT_INPUTS + 1) {
      return new Residue(prime, lookUps(0, bits), 0);
    }
    if (Integer.bitCount(prime + 1) == 1) {
      return periodic(prime, bits, digit, Use.AS_IS);
    }
    if (Integer.bitCount(prime - 1) == 1) {
      return periodic(prime, bits, digit - 1, Use.INVERTED);
    }
    List<Slice> slices = new ArrayList<>(List.of(new Slice(0, digit, Use.AS_IS)));
    slices.addAll(lookUps(digit, bits));
    return new Residue(prime, slices, 0);
  }

  /** Next to a power of 2, slices of {@code period} bits weigh 1, or 1 and -1 in turn. */
  private static Residue periodic(int prime, int bits, int period, Use everyOther) {
    List<Slice> slices = new ArrayList<>();
    int offset = 0;
    for (int low = 0; low < bits; low += period) {
      Use use = slices.size() % 2 == 0 ? Use.AS_IS : everyOther;
      int width = Math.min(period, bits - low);
      slices.add(new Slice(low, width, use));
      offset -= use == Use.INVERTED ? (1 << width) - 1 : 0;
    }
    return new Residue(prime, slices, Math.floorMod(offset, prime));
  }

  /** One bit left over joins the last slice, which costs less than another adder. */
  private static List<Slice> lookUps(int from, int to) {
    List<Slice> slices = new ArrayList<>();
    for (int low = from; low < to; ) {
      int width = to - low <= LUT_INPUTS + 1 ? to - low : LUT_INPUTS;
      slices.add(new Slice(low, width, Use.LOOKED_UP));
      low += width;
    }
    return slices;
  }

  public Operand term(int index) {
    Slice slice = slices.get(index);
    return new Operand(
        "term_" + index, slice.use() == Use.LOOKED_UP ? prime - 1 : (1 << slice.bits()) - 1);
  }

  /** They take pairs from the front and put their sums at the back: a balanced tree. */
  public List<Adder> adders() {
    List<Operand> waiting = new ArrayList<>();
    Syntax.upTo(slices.size()).forEach(i -> waiting.add(term(i)));
    List<Adder> adders = new ArrayList<>();
    while (waiting.size() > 1) {
      Operand left = waiting.remove(0);
      Operand right = waiting.remove(0);
      String name = waiting.isEmpty() ? "sum" : "sum_" + adders.size();
      Operand sum = new Operand(name, left.largest() + right.largest());
      adders.add(new Adder(sum, left, right));
      waiting.add(sum);
    }
    return adders;
  }

  public Operand sum() {
    List<Adder> adders = adders();
    return adders.isEmpty() ? term(0) : adders.get(adders.size() - 1).sum();
  }

  /** Whether to subtract the prime once may not be enough for the sum. */
  public boolean needsFold() {
    return offset != 0 || sum().largest() >= 2 * prime;
  }
}
