package fecgen.hdlgen.field;

import fecgen.hdlgen.proof.Obligation;
import fecgen.hdlgen.verilog.Syntax;
import java.util.Locale;

/** The combinational units of a field. Their names are those of their modules and their proofs. */
enum Operation {
  ADD("y = a + b."),
  SUB("y + b = a."),
  MUL("y = a * b."),
  SCALE("y = a * c, for each constant c that is a power of x."),
  EXPAND("y is a * b, not yet reduced."),
  ADD_EXPANDED("y is a + b, not yet reduced."),
  REDUCE("y is b, reduced."),
  PREPARE("y is the rows b * x^i."),
  MUL_PREPARED("Given b's rows, y = a * b."),
  PARTIALS("Given b's rows, y's parts add up to a * b."),
  TOTAL("y is the sum of b's parts.");

  private final String statement;

  Operation(String statement) {
    this.statement = statement;
  }

  String statement(boolean binary) {
    return this == SCALE && !binary ? "y = a * c, for some constants c." : statement;
  }

  /** Its ports, given the bits of an element and of an unreduced product. */
  Obligation.Shape shape(int width, int expanded, int constants) {
    int partials = Syntax.ceilDiv(width, 2) * width;
    return switch (this) {
      case ADD, SUB, MUL, MUL_PREPARED -> new Obligation.Shape(width, width, width, 1, 0);
      case SCALE -> new Obligation.Shape(width, 0, constants * width, 1, 0);
      case EXPAND -> new Obligation.Shape(width, width, expanded, 1, 0);
      case ADD_EXPANDED -> new Obligation.Shape(width, expanded, expanded, 1, 0);
      case REDUCE -> new Obligation.Shape(0, expanded, width, 1, 0);
      case PREPARE -> new Obligation.Shape(0, width, width * width, 1, 0);
      case PARTIALS -> new Obligation.Shape(width, width, partials, 1, 0);
      case TOTAL -> new Obligation.Shape(0, partials, width, 1, 0);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
