package fecgen.hdlgen.pipeline;

import fecgen.hdlgen.verilog.Syntax;

/** How a word of message symbols and then check symbols falls into beats. */
public record WordShape(int length, int dimension, int lanes) {
  /** The word that {@code depth} of these make when interleaved. */
  public WordShape interleaved(int depth) {
    return new WordShape(length * depth, dimension * depth, lanes);
  }

  public int checks() {
    return length - dimension;
  }

  public int beats() {
    return Syntax.ceilDiv(length, lanes);
  }

  public int messageBeats() {
    return Syntax.ceilDiv(dimension, lanes);
  }

  public int firstCheckBeat() {
    return dimension / lanes;
  }

  public int checkBeats() {
    return beats() - firstCheckBeat();
  }

  public int positionBits() {
    return Syntax.bitsFor(beats() - 1);
  }

  /** Whether one beat holds both message and check symbols. */
  public boolean straddles() {
    return messageLanes() > 0;
  }

  /** The message symbols in the first beat with check symbols. */
  public int messageLanes() {
    return dimension % lanes;
  }

  public int spareLanes() {
    return beats() * lanes - length;
  }

  public int lanesInLastBeat() {
    return lanes - spareLanes();
  }

  /** Verilog for a bit a lane: high, but for the spare lanes while {@code last} is. */
  public String usedLanes(String last) {
    return "{{%s{!%s}}, {%s{1'b1}}}".formatted(spareLanes(), last, lanesInLastBeat());
  }
}
