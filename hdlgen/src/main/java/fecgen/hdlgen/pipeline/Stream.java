package fecgen.hdlgen.pipeline;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Framed words inside a pipeline. FIFOs and interleavers carry whatever fields it has.
 *
 * @param beat the fields of each beat: "data", and "erased" if the core has erasures
 * @param word those of each word, timed by its last beat
 */
public record Stream(Framing framing, Fields beat, Fields word) {
  public Stream(Framing framing, Signal data) {
    this(framing, Fields.of("data", data), new Fields(Map.of()));
  }

  /** The symbols as they came. An erased one may be anything, even X. */
  public Signal data() {
    return beat.get("data");
  }

  public @Nullable Signal erased() {
    return beat.find("erased");
  }

  public Signal earlyTlast() {
    return word.get("early_tlast");
  }

  public Stream withData(Signal data) {
    return new Stream(framing, beat.and("data", data), word);
  }
}
