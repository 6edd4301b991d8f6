package fecgen.hdlgen.field;

import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.ArrayList;
import java.util.List;

/** The multiplications that raise an element to the power q - 2, which inverts it. */
public final class InverseChain {
  /** What a step multiplies by, after its squarings. */
  public enum Factor {
    NOTHING,
    OPERAND,
    ITSELF
  }

  /** A step that reaches {@code exponent}; {@code columns} is the matrix of its squarings. */
  public record Step(int exponent, int squarings, List<Integer> columns, Factor times) {}

  private final Field field;
  private final List<Step> steps = new ArrayList<>();
  private int exponent = 1;

  InverseChain(Field field) {
    this.field = field;
    if (field.characteristic() == 2) {
      itohTsujii();
    } else {
      squareAndMultiply();
    }
  }

  public List<Step> steps() {
    return steps;
  }

  public int lastUseOfOperand() {
    return steps.stream().map(Step::times).toList().lastIndexOf(Factor.OPERAND);
  }

  /** Grows a run of ones in the exponent to m - 1, then doubles it. */
  private void itohTsujii() {
    int ones = field.degree() - 1;
    for (int bit = Syntax.bitsFor(ones) - 2; bit >= 0; bit--) {
      add(ones >> (bit + 1), Factor.ITSELF);
      if ((ones >> bit & 1) == 1) {
        add(1, Factor.OPERAND);
      }
    }
    add(1, Factor.NOTHING);
  }

  private void squareAndMultiply() {
    int target = field.order() - 2;
    for (int bit = Syntax.bitsFor(target) - 2; bit >= 0; bit--) {
      add(0, Factor.ITSELF);
      if ((target >> bit & 1) == 1) {
        add(0, Factor.OPERAND);
      }
    }
  }

  private void add(int squarings, Factor times) {
    int added = times == Factor.ITSELF ? exponent : times == Factor.OPERAND ? 1 : 0;
    exponent = (exponent << squarings) + added;
    List<Integer> columns =
        Syntax.upTo(squarings == 0 ? 0 : field.degree()).stream()
            .map(bit -> field.power(1 << bit, 1L << squarings))
            .toList();
    steps.add(new Step(exponent, squarings, columns, times));
  }
}
