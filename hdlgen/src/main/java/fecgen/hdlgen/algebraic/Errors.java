package fecgen.hdlgen.algebraic;

import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Signal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The suspect positions of a word, beat by beat.
 *
 * @param change what to add at each root in the message, unless they are bits to flip
 */
public record Errors(Solution solution, Framing framing, Signal root, @Nullable Signal change) {
  public Signal values() {
    return Objects.requireNonNull(change, "bits have no error values");
  }
}
