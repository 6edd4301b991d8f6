package fecgen.hdlgen.muller;

import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Signal;

/** Words with no gap inside them. {@code start} is the pulse from which they were framed. */
record Stream(Signal start, Framing framing, Signal data) {
  Stream with(Signal other) {
    return new Stream(start, framing, other);
  }
}
