package fecgen.hdlgen.serial;

import fecgen.hdlgen.verilog.Syntax;

/**
 * Where a serial core keeps things. The memory has two halves, so that one address bit tells the
 * solver's candidates p and q apart:
 *
 * <pre>
 *   | scalar | root vector | ... word    | p: discrepancies | E | N | 0 |
 *   | scalar | root vector | ... scratch | q: discrepancies | E | N | 0 |
 * </pre>
 *
 * <p>The scratch codeword ends in q's discrepancies, which start as its remainder. A word of one
 * codeword likewise lends its check symbols' place to p.
 *
 * @param degree the most that E can have; 0 in an encoder
 * @param workspace what else is needed at times, from the polynomials' place on
 */
public record MemoryMap(int length, int dimension, int depth, int degree, int workspace) {
  public int checks() {
    return length - dimension;
  }

  /** The offsets below this are all that the y operand can read. */
  private int shortEntries() {
    return 1 + degree;
  }

  private int rows() {
    int before = Math.max(depth == 1 ? dimension : length * depth, degree == 0 ? 0 : checks() + 1);
    return shortEntries() + before;
  }

  /** Those of E and N together. */
  int coefficients() {
    return 2 * degree + 1;
  }

  /** The address bits within a half. */
  public int offsetBits() {
    int after = Math.max(workspace, degree == 0 ? 0 : coefficients() + 1);
    return Syntax.bitsFor(rows() + checks() + after - 1);
  }

  public int shortBits() {
    return Syntax.bitsFor(shortEntries() - 1);
  }

  public int entriesForY() {
    return 1 << shortBits();
  }

  public int wordAddress() {
    return depth == 1 ? rows() - dimension : shortEntries();
  }

  Operand wholeWord() {
    return Operand.vector("word", wordAddress());
  }

  /** The codeword in hand, from this position on. */
  Operand word(int position) {
    Operand from =
        Operand.vector("word", wordAddress() + position * depth).called("word", position);
    return depth == 1 ? from : from.with(Operand.Mode.INTERLEAVED);
  }

  Operand scratch() {
    return in(1, "scratch", rows() - dimension);
  }

  /** Longer than the check symbols by one, and free while the solver runs. */
  Operand temporary() {
    return in(1, "temp", rows() - checks() - 1);
  }

  Operand scalar(int half, String name) {
    return Operand.scalar(name, half << offsetBits());
  }

  Operand rootVector(int half, String name) {
    return in(half, name, 1);
  }

  Operand row(int half, String name) {
    return in(half, name, rows());
  }

  Operand polynomials(int half, String name) {
    return in(half, name, rows() + checks());
  }

  private Operand in(int half, String name, int offset) {
    return Operand.vector(name, (half << offsetBits()) + offset);
  }
}
