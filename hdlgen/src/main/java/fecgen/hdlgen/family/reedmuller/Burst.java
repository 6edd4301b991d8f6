package fecgen.hdlgen.family.reedmuller;

import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Signal;

/** Words with no gap inside them. {@code start} is the pulse from which they were framed. */
record Burst(Signal start, Framing framing, Signal data) {
  Burst with(Signal other) {
    return new Burst(start, framing, other);
  }
}
