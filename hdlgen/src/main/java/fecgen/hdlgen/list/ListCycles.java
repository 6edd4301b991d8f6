package fecgen.hdlgen.list;

import fecgen.hdlgen.field.Inverter;
import fecgen.model.internal.list.ListPlan;
import fecgen.model.internal.list.Monomials;
import fecgen.model.rs.ReedSolomon;

/**
 * The most cycles that each step of the list decoder can take with no stalls. The small constants
 * are the depths of the templates' pipelines and the cycles that their pulses take to pass on.
 */
public final class ListCycles {
  private final ReedSolomon code;
  private final ListPlan plan;
  private final Monomials terms;
  private final int symbolsOut;
  private final long entries;

  ListCycles(ReedSolomon code, ListPlan plan, int symbolsOut) {
    this.code = code;
    this.plan = plan;
    this.symbolsOut = symbolsOut;
    terms = plan.monomials();
    entries = plan.listSize();
  }

  public long input() {
    return code.length() + 2L;
  }

  /** The same for every word: a sweep for each constraint, one to finish, and one to hand over. */
  public long interpolation() {
    long sweep = terms.count() + 6;
    long pivot = entries + 3 + Inverter.latency(code.field());
    return (plan.constraints() + 1) * (sweep + pivot) + sweep;
  }

  /** The tree of roots is k deep, and no level has more nodes than the list has entries. */
  public long factoring() {
    long scan = terms.count() + 7;
    long search = code.field().order() + entries + 3;
    long shift = 2;
    for (int row = 1; row <= entries; row++) {
      shift += (long) row * terms.rowLength(row) + 5;
    }
    long retreat = 3;
    return code.dimension() + 1 + entries * code.dimension() * (scan + search + shift + retreat);
  }

  public long checking() {
    long copy = code.isSystematic() ? 0 : code.dimension();
    return entries * (copy + (long) code.length() * code.dimension() + 7);
  }

  public long output() {
    return entries * packet() + 2;
  }

  /** From a word's first beat in to the next word's. */
  public long word() {
    return input() + interpolation() + factoring() + checking() + output();
  }

  /** From the end of the search to the first beat out. */
  long outputLatency() {
    return packet() - symbolsOut + 1;
  }

  private long packet() {
    return entries * (code.dimension() + 1) + 7 + symbolsOut;
  }
}
