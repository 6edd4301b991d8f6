package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.WordShape;

/**
 * Divides by a generator polynomial, to give a codeword or the remainder of a received word.
 *
 * @param depth the codewords that are interleaved in the stream
 */
public record Lfsr(Division division, WordShape word, int depth, boolean givesRemainder) {
  /** At several lanes the remainder comes side by side, timed as though with the last beat. */
  public Signal addTo(
      Pipeline pipeline, String name, String purpose, Framing framing, Signal data) {
    if (word.lanes() == 1) {
      Block lfsr = pipeline.add(name, "algebraic/encoder_lfsr", purpose, this).unproved();
      return framing
          .announceTo(lfsr, data.time())
          .in("is_check", framing.check())
          .in("data", data)
          .out("data", data.width(), 1);
    }
    return pipeline
        .add(name, "algebraic/parallel_lfsr", purpose, this)
        .unproved()
        .at(data.time())
        .in("valid", framing.valid())
        .in("is_check", framing.check())
        .in("last", framing.last())
        .in("data", data)
        .out("data", givesRemainder ? pipeline.elementBits(division.checks()) : data.width(), 2);
  }

  /** The remainder side by side, at one lane, for a code that is not extended. */
  Signal addWholeRemainder(Pipeline pipeline, String purpose, Framing framing, Signal data) {
    Block lfsr = pipeline.add("remainder", "algebraic/remainder_lfsr", purpose, this).unproved();
    return framing
        .announceTo(lfsr, data.time())
        .in("last", framing.last())
        .in("data", data)
        .out("data", pipeline.elementBits(division.checks()), 1);
  }
}
