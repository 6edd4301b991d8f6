package fecgen.hdlgen.syndrome;

import fecgen.hdlgen.pipeline.WordShape;
import fecgen.model.field.Field;
import fecgen.model.rs.ReedSolomon;

/**
 * What a syndrome decoder must solve for a systematic Reed-Solomon code, or for a binary code
 * within one.
 *
 * <p>Position i has the locator X_i, which is {@code ratio} times the next one, and the point 1 /
 * X_i, and syndrome j is the sum of c_i * X_i^(firstRoot + j). An extended code's roots are taken
 * backwards. Its last symbol then has a part in syndrome 0 alone, as though its locator were 0.
 *
 * @param word how the words arrive; it may have more check symbols than the code
 * @param onlyFlips whether an error needs no value
 */
public record KeyEquation(ReedSolomon code, WordShape word, boolean erasures, boolean onlyFlips) {
  public Field field() {
    return code.field();
  }

  public int syndromes() {
    return code.length() - code.dimension();
  }

  public boolean isExtended() {
    return code.length() == field().order();
  }

  /** Whether the odd syndromes alone decide, as they do for the roots 1 to 2t of a binary word. */
  public boolean isBinary() {
    return onlyFlips && !isExtended() && code.firstRoot() == 1 && syndromes() % 2 == 0;
  }

  int ratio() {
    return field().power(field().generator(), isExtended() ? -code.rootStep() : code.rootStep());
  }

  int firstRoot() {
    return isExtended() ? 1 - code.firstRoot() - syndromes() : code.firstRoot();
  }

  int root(int syndrome) {
    return field().power(ratio(), firstRoot() + syndrome);
  }

  /** It is 1 in the last beat's middle lane. */
  int point(int position) {
    return field().power(ratio(), position - (word.beats() - 1) * word.lanes() - middleLane());
  }

  /**
   * Whether the point before the first is the last, as in a code of full length. A search can then
   * start there, at 1.
   */
  boolean searchesLastFirst() {
    return word.lanes() == 1 && !isExtended() && point(-1) == 1 && word.beats() > 2;
  }

  /** Powers count from this lane, which keeps those of the others small. */
  int middleLane() {
    return word.lanes() / 2;
  }

  /** Where a search starts. */
  int firstPoint() {
    return point(searchesLastFirst() ? -1 : middleLane());
  }
}
