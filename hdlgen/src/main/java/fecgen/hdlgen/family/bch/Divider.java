package fecgen.hdlgen.family.bch;

import fecgen.hdlgen.algebraic.Division;
import fecgen.hdlgen.algebraic.Lfsr;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Polynomial;
import fecgen.model.internal.family.bch.BchCode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Connects blocks that divide by the code's generator polynomial, in the code's own alphabet. */
record Divider(Pipeline pipeline, BchCode code) {
  private static final String CHECKS = "Work out the check symbols.";

  /** {@code rows} reduce the bits that a beat pushes out of the register. */
  public record BinaryLfsr(WordShape word, List<String> rows) {}

  /** The word with the right check symbols; {@code depth} codewords are interleaved in it. */
  Signal complete(Framing framing, Signal data, int depth) {
    if (code.field().order() > 2 || depth > 1) {
      Division division = new Division(code.field(), code.generatorPolynomial());
      return new Lfsr(division, framing.word(), depth, false)
          .addTo(pipeline, "checks", CHECKS, framing, data);
    }
    boolean straddles = framing.word().straddles();
    return binary("checks", "bch/encoder_lfsr", CHECKS, framing, data)
        .in("is_check", framing.check())
        .in("last", straddles ? framing.last() : null)
        .out("data", data.width(), straddles ? 2 : 1);
  }

  /** Of a binary word with zeros in its spare lanes, for the one cycle after its last beat. */
  Signal remainder(Framing framing, Signal data) {
    WordShape word = framing.word();
    return binary(
            "binary_remainder", "bch/remainder_lfsr", "Divide by the generator.", framing, data)
        .in("last", framing.last())
        .out("data", word.checks(), word.beats());
  }

  private Block binary(String name, String template, String purpose, Framing framing, Signal data) {
    return pipeline
        .add(name, template, purpose, new BinaryLfsr(framing.word(), rows()))
        .unproved()
        .at(data.time())
        .in("valid", framing.valid())
        .in("data", data);
  }

  /** For each lane, x^(n - k + the lanes after it) modulo the generator, highest power in bit 0. */
  private List<String> rows() {
    Polynomial generator = code.generatorPolynomial();
    int checks = generator.degree();
    BigInteger taps = BigInteger.ZERO;
    for (int bit = 0; bit < checks; bit++) {
      taps = generator.coefficient(checks - 1 - bit) == 1 ? taps.setBit(bit) : taps;
    }
    List<String> rows = new ArrayList<>();
    for (BigInteger row = taps; rows.size() < pipeline.lanes(); ) {
      rows.add(Syntax.hex(checks, row));
      row = row.testBit(0) ? row.shiftRight(1).xor(taps) : row.shiftRight(1);
    }
    Collections.reverse(rows);
    return rows;
  }
}
