package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.field.FieldUnits;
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
  /** A block RAM has few bits an entry, so with fewer entries it saves too few registers. */
  private static final int LEAST_DEPTH_IN_RAM = 5;

  /** Less would not pay for the RAM's addresses. */
  private static final int LEAST_BITS_IN_RAM = 128;

  /** A wider state would take most of a small FPGA's RAMs, for a few entries of each. */
  private static final int WIDEST_SHALLOW_RAM = 128;

  private static final int LEAST_DEPTH_ALL_IN_RAM = 16;

  /** The symbols that wait for the taps' products, at one lane. */
  public int partialSums() {
    return Math.max(0, division.taps() - 1);
  }

  /** The state of one codeword at one lane, apart from the feedback symbol. */
  public int bitsBesideFeedback() {
    return partialSums() * symbolBits() + (division.isExtended() ? symbolBits() + 1 : 0);
  }

  /** Whether the codewords that wait for their turn do so in a RAM. */
  public boolean inRam() {
    int bits = (depth - 1) * (bitsBesideFeedback() + symbolBits());
    return depth >= LEAST_DEPTH_IN_RAM && bits >= LEAST_BITS_IN_RAM;
  }

  /** How much of each codeword's state that RAM takes. The rest waits in registers. */
  public int bitsInRam() {
    int bits = bitsBesideFeedback() + symbolBits();
    return depth >= LEAST_DEPTH_ALL_IN_RAM ? bits : Math.min(bits, WIDEST_SHALLOW_RAM);
  }

  /** Beside a RAM, a tap's LUT takes two of these, a partial sum and the flag that masks it. */
  public SubsetSums subsets() {
    int multipliers = inRam() && !division.isExtended() ? division.taps() : 0;
    return new SubsetSums(division.field(), 2, multipliers);
  }

  private int symbolBits() {
    return FieldUnits.widthIn(division.field());
  }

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
