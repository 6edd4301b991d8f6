package fecgen.hdlgen.verilog;

/** The width of one kind of counter or address, as templates write it. */
public record Width(int bits) {
  public static Width upTo(long largest) {
    return new Width(Syntax.bitsFor(Math.toIntExact(largest)));
  }

  public String getRange() {
    return Syntax.range(bits);
  }

  /** A constant of this width. */
  public String of(Number value) {
    return Syntax.number(bits, value);
  }
}
