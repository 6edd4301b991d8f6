package fecgen.hdlgen.family.reedmuller;

import static java.util.stream.Collectors.joining;

import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A product of variables over GF(2), as Verilog writes it. Bit j of the number stands for x_j. */
public record BinaryMonomial(int number) {
  public record Polynomial(
      List<BinaryMonomial> terms, int variables, boolean varies, boolean adds) {}

  /**
   * Connects a block that evaluates a polynomial at each position, and adds {@code addend}, which
   * comes a cycle after the framing.
   */
  static Signal evaluate(
      Pipeline pipeline,
      String name,
      List<BinaryMonomial> terms,
      Signal coefficients,
      Framing framing,
      @Nullable Signal addend) {
    boolean varies = terms.stream().anyMatch(term -> term.number() != 0);
    String purpose = addend == null ? "Evaluate at each position." : "Add these terms' values.";
    var values = new Polynomial(terms, framing.position().width(), varies, addend != null);
    return pipeline
        .add(name, "reedmuller/polynomial", purpose, values)
        .unproved()
        .at(framing.time())
        .in("coefficients", coefficients.holding(1))
        .in("position", varies ? framing.position() : null)
        .at(framing.time() + 1)
        .in("addend", addend)
        .out("data", 1, 0);
  }

  private IntStream variables() {
    return IntStream.range(0, Integer.SIZE).filter(j -> (number >> j & 1) == 1);
  }

  public String name() {
    return number == 0 ? "constant" : variables().mapToObj(j -> "x" + j).collect(joining("_"));
  }

  public String product(String point) {
    return number == 0
        ? "1'b1"
        : variables().mapToObj(j -> point + "[" + j + "]").collect(joining(" && "));
  }

  /** The bits of a history that differ from the newest only in these variables. */
  public String corners(String history) {
    return IntStream.rangeClosed(0, number)
        .filter(back -> (back & ~number) == 0)
        .mapToObj(back -> history + "[" + back + "]")
        .collect(joining(", "));
  }
}
