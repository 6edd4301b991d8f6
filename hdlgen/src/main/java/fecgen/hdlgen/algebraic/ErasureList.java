package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.WordShape;

/**
 * Lists the points of up to {@code size} erased symbols, for a solver.
 *
 * @param listsChecks whether that takes in check symbols, which otherwise get a flag each
 */
public record ErasureList(WordShape word, int size, boolean inFifo, boolean listsChecks) {
  /** The block is left timed at the first beat. */
  public Block addTo(Pipeline pipeline, Framing framing, Signal erased, Signal point, int time) {
    Block list =
        pipeline
            .add("erasure_list", "algebraic/erasure_list", "List the erasures.", this)
            .unproved();
    return framing
        .announceTo(list, time)
        .in("is_check", listsChecks ? null : framing.check())
        .in("last", framing.last())
        .in("erased", erased)
        .in("point", point);
  }
}
