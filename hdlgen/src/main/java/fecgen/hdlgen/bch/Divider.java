package fecgen.hdlgen.bch;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.rs.Division;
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

  /** The word with the right check symbols; {@code depth} codewords are interleaved in it. */
  Signal complete(Framing framing, Signal data, int depth) {
    if (code.field().order() == 2 && depth == 1) {
      boolean straddles = framing.word().straddles();
      Block encoder =
          framed("codeword", "bch/binary_encoder", CHECKS, framing, data)
              .with("rows", rows())
              .in("check", framing.check());
      if (straddles) {
        encoder.in("last", framing.last());
      }
      return encoder.in("data", data).result("data", data.width(), straddles ? 2 : 1);
    }
    Division division = new Division(code.field(), code.generatorPolynomial());
    if (pipeline.lanes() > 1) {
      return framed("codeword", "rs/wide_divider", CHECKS, framing, data)
          .with("division", division)
          .in("check", framing.check())
          .in("last", framing.last())
          .in("data", data)
          .result("data", data.width(), 2);
    }
    return framing
        .announceTo(pipeline.add("codeword", "rs/divider", CHECKS).resets(), data.time())
        .with("division", division)
        .with("depth", depth)
        .in("check", framing.check())
        .in("data", data)
        .result("data", data.width(), 1);
  }

  /** Of a binary word with zeros in its spare lanes, for the one cycle after its last beat. */
  Signal remainder(Framing framing, Signal data) {
    WordShape word = framing.word();
    return framed("remainder", "bch/binary_remainder", "Divide by the generator.", framing, data)
        .with("rows", rows())
        .in("last", framing.last())
        .in("data", data)
        .result("remainder", word.checks(), word.beats());
  }

  private Block framed(String name, String template, String purpose, Framing framing, Signal data) {
    return pipeline
        .add(name, template, purpose)
        .resets()
        .with("word", framing.word())
        .at(data.time())
        .in("valid", framing.valid());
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
      String digits = row.toString(16);
      rows.add(checks + "'h" + "0".repeat(Syntax.ceilDiv(checks, 4) - digits.length()) + digits);
      row = row.testBit(0) ? row.shiftRight(1).xor(taps) : row.shiftRight(1);
    }
    Collections.reverse(rows);
    return rows;
  }
}
