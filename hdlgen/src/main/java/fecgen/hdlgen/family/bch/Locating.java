package fecgen.hdlgen.family.bch;

import fecgen.hdlgen.algebraic.Errors;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordShape;

/** The part of the decoder that works in the field of the roots, as the parent code's does. */
interface Locating {
  /** How the input must be framed. */
  WordShape inputShape();

  /** The least cycles from one word to the next. */
  int period();

  /** Any error values are in the code's own alphabet. */
  Errors find(Stream in);
}
